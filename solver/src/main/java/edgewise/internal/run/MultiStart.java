package edgewise.internal.run;

import edgewise.internal.evaluation.Evaluator;
import edgewise.internal.iteration.Driver;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.search.Ending;
import edgewise.internal.search.LocalSearch;
import edgewise.internal.search.SearchContext;
import edgewise.internal.search.Starts;
import edgewise.internal.space.FeasiblePoint;
import edgewise.problem.Point;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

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

  /** Returns the ending of the search that found the best point; empty if no point had a value. */
  Optional<Ending> run(FeasiblePoint origin) {
    Evaluator evaluator = context.evaluator();
    Starts starts = new Starts(context, origin);
    evaluator.history().best().map(driver::resume).or(starts::first).ifPresent(this::searchFrom);
    for (int k = 1; k < context.options().starts() && goesOn(); k++) {
      starts.random().ifPresent(this::searchFrom);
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

  private boolean goesOn() {
    return !driver.isStopped()
        && context.problem().space().dimension() > 0
        && best.filter(ending -> ending.cause() == Ending.Cause.DIVERGED).isEmpty();
  }
}
