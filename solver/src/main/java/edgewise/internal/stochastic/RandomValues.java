package edgewise.internal.stochastic;

import static edgewise.internal.tuning.RegressionTuning.CONFIRMING_SHARE;
import static edgewise.internal.tuning.RegressionTuning.MOST_CONFIRMING;

import edgewise.internal.evaluation.Evaluator;
import edgewise.internal.evaluation.StopCause;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.search.SearchContext;
import edgewise.internal.work.Stopped;
import java.util.Collections;
import java.util.Comparator;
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
 * <p>On a grid the regression cannot look closer than one move. If it needs to, a {@link
 * GridFinish} goes on.
 */
public final class RandomValues {
  // A search that ends early is confirmed by this share of what it spent, and at least this often.
  private static final double SHARE_OF_SPENT = 0.25;
  private static final int LEAST_CONFIRMING = 30;

  private final SearchContext context;
  private final Evaluator evaluator;
  private final Optional<GridMoves> grid;
  private final Responses responses;
  private final Sampler sampler;
  private final RandomGenerator random;
  private final int confirming;

  public RandomValues(SearchContext context, Optional<GridMoves> grid) {
    this.context = context;
    this.grid = grid;
    evaluator = context.evaluator();
    responses = new Responses(evaluator.formulas().study());
    sampler =
        grid.isPresent()
            ? new Sampler(context, context.problem().space())
            : Sampler.continuous(context, context.problem());
    random = new SplittableRandom(context.options().seed());
    confirming =
        (int) Math.max(2, Math.min(MOST_CONFIRMING, CONFIRMING_SHARE * evaluator.maxEvaluations()));
  }

  /** Searches from a first start and up to a number of others, which share the budget evenly. */
  public Belief run(EvaluatedPoint first, int others, Supplier<Optional<EvaluatedPoint>> starts) {
    Searched best = searchFrom(first, others);
    for (int later = others - 1; later >= 0 && goesOn(best); later--) {
      Optional<EvaluatedPoint> start = starts.get().filter(RandomValues::canStartAt);
      best = start.isPresent() ? better(best, searchFrom(start.get(), later)) : best;
    }
    Belief belief = confirm(best);
    while (belief.cause() == Belief.Cause.TARGET && !isOnTarget(belief)) {
      best = proceed(best.search(), confirming);
      belief = confirm(best);
    }
    // A cache from other options may hold values that this run never came to.
    evaluator.takeStored();
    return best.site().catchUp() ? belief(best.site(), Belief.Cause.SPENT) : belief;
  }

  /** Whether a point's value is one that can be regressed. */
  public static boolean canStartAt(EvaluatedPoint start) {
    return !Sampler.usable(start.evaluation()).isFailure();
  }

  /** Leaves their shares of the budget to a number of later searches. */
  private Searched searchFrom(EvaluatedPoint start, int later) {
    long shares = (long) Math.max(0, evaluator.remaining() - confirming) * later / (later + 1);

    Site site = new Site(context, sampler, responses, start.evaluation(), grid, random);
    return proceed(new RegressionSearch(context, site), confirming + (int) shares);
  }

  /** A run that is stopped amid its own work still has a centre with repeats. */
  private Searched proceed(RegressionSearch search, int reserve) {
    try {
      Belief.Cause cause = search.run(reserve);
      return needsGridFinish(search.site(), cause)
          ? new GridFinish(context, grid.orElseThrow(), search).run(reserve)
          : new Searched(search, cause);
    } catch (Stopped stopped) {
      evaluator.halt(stopped.wasInterrupted() ? StopCause.INTERRUPT : StopCause.TIME);
      return new Searched(search, Belief.Cause.SPENT);
    }
  }

  /** Steps that are rounded to a grid seldom come to rest on a nonlinear constraint. */
  private boolean needsGridFinish(Site site, Belief.Cause cause) {
    return switch (cause) {
      case ON_GRID -> true;
      case CONVERGED, ROUGH, SPENT -> grid.isPresent() && !site.missed(site.centre()).isEmpty();
      default -> false;
    };
  }

  private boolean goesOn(Searched best) {
    return !context.driver().isStopped()
        && sampler.space().dimension() > 0
        && evaluator.remaining() > confirming
        && best.cause() != Belief.Cause.DIVERGED
        && best.cause() != Belief.Cause.TARGET;
  }

  private Searched better(Searched incumbent, Searched candidate) {
    Comparator<Site> order =
        Comparator.<Site>comparingInt(site -> site.missed(site.centre()).size())
            .thenComparingDouble(site -> site.centre().mean(responses::objective));
    return order.compare(candidate.site(), incumbent.site()) < 0 ? candidate : incumbent;
  }

  /** If the run must stop first, the repeats of the search itself have to do. */
  private Belief confirm(Searched searched) {
    Site site = searched.site();
    site.moveTo(site.centre());
    evaluator.finishAll();
    double wanted =
        searched.cause() == Belief.Cause.SPENT
            ? evaluator.remaining()
            : Math.min(
                confirming,
                Math.max(LEAST_CONFIRMING, SHARE_OF_SPENT * evaluator.history().used()));
    Repeats fresh = new Repeats(site.centre().location());
    int times = (int) Math.max(0, Math.min(wanted, evaluator.remaining()));
    site.sampler().evaluateAll(Collections.nCopies(times, fresh.location())).forEach(fresh::add);
    site.moveTo(fresh.count() >= 2 ? fresh : site.centre());
    return belief(
        site,
        fresh.count() == 0 && fresh.failures() > 0 ? Belief.Cause.FAILURES : searched.cause());
  }

  private Belief belief(Site site, Belief.Cause cause) {
    Scatter noise = site.noise(site.centre(), responses::objective);
    return new Belief(
        cause,
        site.centre().average(),
        site.centre().count(),
        noise.freedom() > 0 ? OptionalDouble.of(noise.deviation()) : OptionalDouble.empty(),
        site.missed(site.centre()),
        site.radius());
  }

  private boolean isOnTarget(Belief belief) {
    double target = responses.minimized(context.options().target().orElseThrow());
    return belief.missed().isEmpty() && responses.objective(belief.mean()) <= target;
  }
}
