package edgewise.internal.run;

import edgewise.internal.evaluation.Evaluator;
import edgewise.internal.evidence.Resolution;
import edgewise.internal.iteration.Driver;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.search.Ending;
import edgewise.internal.search.LocalSearch;
import edgewise.internal.search.SearchContext;
import edgewise.internal.search.Starts;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.tuning.VerdictTuning;
import edgewise.problem.Point;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The local searches of one run, which share a history and a budget. */
final class MultiStart {
  private final SearchContext context;
  private final Driver driver;
  private final LocalSearch search;
  private Optional<Ending> best = Optional.empty();

  MultiStart(SearchContext context, LocalSearch search) {
    this.context = context;
    this.search = search;
    driver = context.driver();
  }

  /**
   * Returns the ending of the search that found the best point; empty if no point had a value.
   *
   * @param isFresh false if the origin is where earlier work ended, and so is likely to be optimal
   */
  Optional<Ending> run(FeasiblePoint origin, boolean isFresh) {
    Evaluator evaluator = context.evaluator();
    Starts starts = new Starts(context, origin);
    Optional<EvaluatedPoint> first =
        evaluator.history().best().map(driver::resume).or(starts::first);
    first.ifPresent(this::searchFrom);
    if (goesOn() && isFresh && first.filter(this::mayBeNoOptimum).isPresent()) {
      bestSample(starts).map(driver::resume).ifPresent(this::searchFrom);
    }
    for (int k = 1; k < context.options().starts() && goesOn(); k++) {
      evaluator.history().furtherStart(() -> starts.random().ifPresent(this::searchFrom));
    }
    followLateResults();
    // A journal from other options may hold a better point, and the verdict is about the best.
    evaluator.adoptStored().map(driver::resume).ifPresent(this::searchFrom);
    followLateResults();
    return best;
  }

  /** Waits for what an asynchronous run has under way, and searches on from any better point. */
  private void followLateResults() {
    Evaluator evaluator = context.evaluator();
    Set<Point> followed = new HashSet<>();
    while (evaluator.isAsync()) {
      evaluator.finishAll();
      Optional<Evaluation> late =
          evaluator
              .history()
              .best()
              .filter(this::isBest)
              .filter(found -> followed.add(found.point()));
      if (late.isEmpty()) {
        return;
      }
      searchFrom(driver.resume(late.get()));
    }
  }

  private boolean isBest(Evaluation found) {
    return best.filter(old -> !context.merit().prefers(found, old.best().evaluation())).isEmpty();
  }

  private void searchFrom(EvaluatedPoint start) {
    Ending ending = search.from(start);
    while (ending.cause() == Ending.Cause.OVERTAKEN) {
      ending = search.from(driver.resume(context.evaluator().history().best().orElseThrow()));
    }
    if (isBest(ending.best().evaluation())) {
      best = Optional.of(ending);
    }
  }

  /**
   * Whether nothing improved on the start, which no slope holds in place either. It may then be a
   * saddle or on a plateau, and polls cannot tell. The same doubt holds where the nonlinear
   * constraints are still missed.
   */
  private boolean mayBeNoOptimum(EvaluatedPoint start) {
    Ending ending = best.orElseThrow();
    double gain = -context.merit().change(start.evaluation(), ending.best().evaluation());
    Resolution resolution = context.resolutionAt(start.evaluation());
    long holding =
        ending.optimality().stream()
            .flatMap(found -> found.multipliers().values().stream())
            .filter(price -> price > 0)
            .count();
    return !context.merit().isSatisfied(ending.best().evaluation())
        || (gain <= resolution.negligibleGain() && holding < context.problem().space().dimension());
  }

  private Optional<Evaluation> bestSample(Starts starts) {
    return context
        .merit()
        .best(
            Stream.generate(starts::random)
                .limit(VerdictTuning.ESCAPE_SAMPLES + context.problem().space().dimension())
                .flatMap(Optional::stream)
                .map(EvaluatedPoint::evaluation));
  }

  private boolean goesOn() {
    return !driver.isStopped()
        && context.problem().space().dimension() > 0
        && best.filter(ending -> ending.cause() == Ending.Cause.DIVERGED).isEmpty();
  }
}
