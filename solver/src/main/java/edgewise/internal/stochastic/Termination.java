package edgewise.internal.stochastic;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.search.Divergence;
import edgewise.internal.search.SearchContext;
import edgewise.internal.tuning.RegressionTuning;
import edgewise.run.Options;
import java.util.Optional;
import java.util.OptionalDouble;

/** Decides after each iteration whether a search is over. */
final class Termination {
  // A model is as good as exact if it misses the values by less than this share of their spread.
  private static final double SMOOTH = 0.03;
  // The search gives up after this many failures in a row for each dimension.
  private static final int FAILURES_PER_DIMENSION = 10;
  // One model can agree with the last by luck, so this many must.
  private static final int CALM_ITERATIONS = 2;
  // The neighbours on a grid race after so many iterations without gain that wanted shorter steps.
  private static final int CRAMPED_ITERATIONS = 3;

  private final Options options;
  private final Site site;
  private final Divergence divergence;
  private int calm;
  private int cramped;

  Termination(SearchContext context, Site site) {
    this.site = site;
    options = context.options();
    divergence = new Divergence(context.problem().region(), site.centre().location().point());
  }

  /** Takes the iteration's fit, and whether the grid is too coarse for the next ellipsoid. */
  Optional<Belief.Cause> after(LocalFit fit, Reshaping reshaping, Trend trend, boolean isCramped) {
    calm =
        (trend == Trend.UNCLEAR && isCalm(fit, reshaping)) || isRanked(fit, reshaping, trend)
            ? calm + 1
            : 0;
    cramped =
        isCramped && trend != Trend.GOOD && (fit.lacksFit() || !reshaping.wantsToGrow())
            ? cramped + 1
            : 0;
    if (site.sampler().failuresInARow()
        >= FAILURES_PER_DIMENSION * (site.ellipsoid().dimension() + 1)) {
      return Optional.of(Belief.Cause.FAILURES);
    }
    if (divergence.showsAt(site.centre().location().point()) || site.isRunningOut()) {
      return Optional.of(Belief.Cause.DIVERGED);
    }
    if (reachesTarget(fit)) {
      return Optional.of(Belief.Cause.TARGET);
    }
    if (cramped >= CRAMPED_ITERATIONS || (isCramped && calm >= CALM_ITERATIONS)) {
      return Optional.of(Belief.Cause.ON_GRID);
    }
    boolean isFinest = site.ellipsoid().longest() <= options.stepTolerance();
    if (isFinest && fit.isBlind()) {
      return Optional.of(Belief.Cause.FAILURES);
    }
    if (isFinest) {
      boolean isSmooth =
          fit.isTested() && (!fit.lacksFit() || fit.misfit() <= SMOOTH * fit.spread());
      boolean isShort = Vectors.norm(fit.step()) < RegressionTuning.SHORT_STEP;
      return Optional.of(isSmooth && isShort ? settled(fit) : Belief.Cause.ROUGH);
    }
    return calm >= CALM_ITERATIONS ? Optional.of(settled(fit)) : Optional.empty();
  }

  private Belief.Cause settled(LocalFit fit) {
    if (fit.endsAtWall()) {
      return Belief.Cause.AT_WALL;
    }
    if (!fit.showsTrend()) {
      return Belief.Cause.FLAT;
    }
    return site.isCoarse() ? Belief.Cause.ON_GRID : Belief.Cause.CONVERGED;
  }

  /** Whether the model fits, looks far enough, and leaves little to gain. */
  private boolean isCalm(LocalFit fit, Reshaping reshaping) {
    double tolerance =
        options.valueTolerance() > 0
            ? options.valueTolerance()
            : RegressionTuning.LEFT_TO_GAIN * fit.noise();

    return fit.isTested()
        && fit.fitsWell()
        && isSeen(fit, reshaping)
        && !reshaping.isTooThick()
        && Math.abs(fit.surface().valueAt(fit.step())) <= RegressionTuning.SIGNIFICANT * tolerance
        && fit.leftToGain() <= tolerance;
  }

  /** Whether a rival has far less left to gain than its lag, or than the noise. */
  private boolean isRanked(LocalFit fit, Reshaping reshaping, Trend trend) {
    OptionalDouble lag = site.lag();
    return lag.isPresent()
        && trend != Trend.POOR
        && (trend == Trend.UNCLEAR || Vectors.norm(fit.step()) < RegressionTuning.SHORT_STEP)
        && isSeen(fit, reshaping)
        && RegressionTuning.SIGNIFICANT * (Math.abs(fit.gain(fit.step())) + fit.leftToGain())
            <= Math.max(lag.getAsDouble(), fit.noise());
  }

  private static boolean isSeen(LocalFit fit, Reshaping reshaping) {
    return fit.spread() > RegressionTuning.SIGNIFICANT * fit.noise() || !reshaping.wantsToGrow();
  }

  private boolean reachesTarget(LocalFit fit) {
    Repeats centre = site.centre();
    Responses responses = site.responses();
    double error = RegressionTuning.SIGNIFICANT * fit.noise() / Math.sqrt(centre.count());
    return options.target().stream()
            .anyMatch(
                target -> centre.mean(responses::objective) + error <= responses.minimized(target))
        && site.missed(centre).isEmpty();
  }
}
