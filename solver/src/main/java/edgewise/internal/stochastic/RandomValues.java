package edgewise.internal.stochastic;

import static edgewise.internal.tuning.RegressionTuning.CONFIRMING_SHARE;
import static edgewise.internal.tuning.RegressionTuning.MOST_CONFIRMING;

import edgewise.internal.evaluation.Evaluator;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.search.SearchContext;
import edgewise.internal.space.Space;
import edgewise.internal.trace.Reporter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Optimizes the mean of random values: a {@link RegressionSearch} from each start, and then fresh
 * repeats of the point that is believed best. The values that chose that point would flatter it, so
 * only the fresh ones estimate its mean.
 *
 * <p>On a grid the regression cannot look closer than one move. If it needs to, the neighbours
 * {@link Race}, and the continuous variables then get a search of their own.
 */
public final class RandomValues {
  // A search that ends early is confirmed by this share of what it spent, and at least this often.
  private static final double SHARE_OF_SPENT = 0.25;
  private static final int LEAST_CONFIRMING = 30;

  private final SearchContext context;
  private final Evaluator evaluator;
  private final Optional<GridMoves> grid;
  private final Reporter events;
  private final Responses responses;
  private final Sampler sampler;
  private final RandomGenerator random;
  private final int confirming;

  private record Searched(RegressionSearch search, Belief.Cause cause) {}

  public RandomValues(SearchContext context, Optional<GridMoves> grid, Reporter events) {
    this.context = context;
    this.grid = grid;
    this.events = events;
    evaluator = context.evaluator();
    responses = new Responses(evaluator.formulas().study());
    sampler = new Sampler(context, context.problem().space());
    random = new SplittableRandom(context.options().seed());
    confirming =
        (int) Math.max(2, Math.min(MOST_CONFIRMING, CONFIRMING_SHARE * evaluator.maxEvaluations()));
  }

  /** Searches from a first start and up to a number of others, which share the budget evenly. */
  public Belief run(EvaluatedPoint first, int others, Supplier<Optional<EvaluatedPoint>> starts) {
    Searched best = searchFrom(first, others);
    for (int left = others - 1; left >= 0 && goesOn(best); left--) {
      int later = left;
      Searched incumbent = best;
      best =
          starts
              .get()
              .map(start -> searchFrom(start, later))
              .filter(s -> isBetter(s, incumbent))
              .orElse(best);
    }
    Belief belief = confirm(best);
    while (belief.cause() == Belief.Cause.TARGET && !isOnTarget(belief)) {
      best = proceed(best.search(), confirming);
      belief = confirm(best);
    }
    return belief;
  }

  /** Leaves their shares of the budget to a number of later searches. */
  private Searched searchFrom(EvaluatedPoint start, int later) {
    int reserve =
        confirming + (int) ((long) (evaluator.remaining() - confirming) * later / (later + 1));
    return proceed(search(sampler, start, grid.map(GridMoves::moves).orElse(List.of())), reserve);
  }

  private RegressionSearch search(Sampler in, EvaluatedPoint start, List<double[]> moves) {
    return new RegressionSearch(context, in, responses, start, moves, random, events);
  }

  private Searched proceed(RegressionSearch search, int reserve) {
    Belief.Cause cause = search.run(reserve);
    return cause == Belief.Cause.ON_GRID
        ? finishOnGrid(search, reserve)
        : new Searched(search, cause);
  }

  private Searched finishOnGrid(RegressionSearch search, int reserve) {
    GridMoves neighbours = grid.orElseThrow();
    boolean isMixed = neighbours.sliceAt(search.centre().location().point()).isPresent();
    boolean isDecided = search.race(isMixed ? (reserve + evaluator.remaining()) / 2 : reserve);
    Belief.Cause cause = isDecided ? Belief.Cause.ON_GRID : Belief.Cause.SPENT;
    Evaluation winner = search.centre().average().evaluation();
    Optional<Space> slice = neighbours.sliceAt(winner.point());
    if (slice.isEmpty()) {
      return new Searched(search, cause);
    }
    EvaluatedPoint start = new EvaluatedPoint(slice.get().locate(winner.point()), winner);
    RegressionSearch continuous = search(new Sampler(context, slice.get()), start, List.of());
    Belief.Cause last = continuous.run(reserve);
    return new Searched(continuous, last == Belief.Cause.CONVERGED ? cause : last);
  }

  private boolean goesOn(Searched best) {
    return !context.driver().isStopped()
        && sampler.space().dimension() > 0
        && evaluator.remaining() > confirming
        && best.cause() != Belief.Cause.DIVERGED
        && best.cause() != Belief.Cause.TARGET;
  }

  private boolean isBetter(Searched candidate, Searched incumbent) {
    Comparator<RegressionSearch> order =
        Comparator.<RegressionSearch>comparingInt(search -> search.missed(search.centre()).size())
            .thenComparingDouble(search -> search.centre().mean(responses::objective));
    return order.compare(candidate.search(), incumbent.search()) < 0;
  }

  /** If the run must stop first, the repeats of the search itself have to do. */
  private Belief confirm(Searched searched) {
    RegressionSearch search = searched.search();
    evaluator.believe(search.centre().average().evaluation());
    evaluator.finishAll();
    double wanted =
        searched.cause() == Belief.Cause.SPENT
            ? evaluator.remaining()
            : Math.min(
                confirming,
                Math.max(LEAST_CONFIRMING, SHARE_OF_SPENT * evaluator.history().used()));
    Repeats fresh = new Repeats(search.centre().location());
    int times = (int) Math.max(0, Math.min(wanted, evaluator.remaining()));
    sampler.evaluateAll(Collections.nCopies(times, fresh.location())).forEach(fresh::add);
    Repeats counted = fresh.count() >= 2 ? fresh : search.centre();
    EvaluatedPoint mean = counted.average();
    evaluator.believe(mean.evaluation());
    Scatter noise = search.noise(counted, responses::objective);
    return new Belief(
        fresh.count() == 0 && fresh.failures() > 0 ? Belief.Cause.FAILURES : searched.cause(),
        mean,
        counted.count(),
        noise.freedom() > 0 ? OptionalDouble.of(noise.deviation()) : OptionalDouble.empty(),
        search.missed(counted),
        search.radius());
  }

  private boolean isOnTarget(Belief belief) {
    double target = responses.minimized(context.options().target().orElseThrow());
    return belief.missed().isEmpty() && responses.objective(belief.point().evaluation()) <= target;
  }
}
