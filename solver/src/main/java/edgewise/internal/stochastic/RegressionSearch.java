package edgewise.internal.stochastic;

import static edgewise.internal.tuning.RegressionTuning.BATCH_GROWTH;
import static edgewise.internal.tuning.RegressionTuning.COEFFICIENT_SHARE;
import static edgewise.internal.tuning.RegressionTuning.DISCOVERY;
import static edgewise.internal.tuning.RegressionTuning.LONGEST_AXIS;
import static edgewise.internal.tuning.RegressionTuning.POINTS_PER_DIMENSION;
import static edgewise.internal.tuning.RegressionTuning.REPEAT_SHARE;
import static edgewise.internal.tuning.RegressionTuning.SIGNIFICANT;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.search.SearchContext;
import edgewise.internal.tuning.ModelTuning;
import edgewise.problem.NonlinearConstraint;
import edgewise.run.Event;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A trust-region method for the mean of random values. Each iteration samples an ellipsoid around
 * the centre, regresses a quadratic on all values near it, and repeats the model's minimizer. That
 * becomes the centre unless it is clearly worse, so no lucky value is ever followed.
 */
final class RegressionSearch {
  // Each step towards a nonlinear constraint gains several digits, and is repeated once.
  private static final int RESTORING = 12;
  // A lack of fit below this many noise deviations takes many values to locate.
  private static final double SLIGHT_MISFIT = 1.5;

  // A step may add this share of a constraint's median change in the ellipsoid to its violation.
  private static final double OVERSHOOT = 0.3;

  private final SearchContext context;
  private final Site site;
  private final Responses responses;
  private final Termination termination;
  private final int leastBatch;
  private double batch;

  RegressionSearch(SearchContext context, Site site) {
    this.context = context;
    this.site = site;
    responses = site.responses();
    termination = new Termination(context, site);
    int dimension = site.ellipsoid().dimension();
    leastBatch =
        (int)
            Math.max(
                POINTS_PER_DIMENSION * (dimension + 1),
                COEFFICIENT_SHARE * Surface.size(dimension));
    batch = leastBatch;
  }

  Site site() {
    return site;
  }

  /**
   * Searches until no more than a number of the run's evaluations remain. It can be called again.
   */
  Belief.Cause run(int reserve) {
    if (site.ellipsoid().dimension() == 0) {
      return Belief.Cause.CONVERGED;
    }
    int restoring = responses.constraints().isEmpty() ? 0 : Math.min(RESTORING, reserve);
    Optional<Belief.Cause> cause = Optional.empty();
    while (cause.isEmpty()) {
      int available = context.evaluator().remaining() - reserve - restoring - repeatsOfStep() - 1;
      // The last batch takes all that is left, which would be too little for another.
      int points = available < batch + leastBatch ? available : (int) batch;
      cause = points < 2 ? Optional.of(Belief.Cause.SPENT) : iterate(points);
    }
    restore(Math.max(reserve, context.evaluator().remaining() - restoring));
    return cause.get();
  }

  /** Does the same, but only until it is clear enough how its site compares with another. */
  Belief.Cause runAgainst(Site leader, int reserve) {
    site.challenge(leader);
    return run(reserve);
  }

  private Optional<Belief.Cause> iterate(int points) {
    site.sample(points);
    if (context.driver().isStopped()) {
      return Optional.of(Belief.Cause.SPENT);
    }
    LocalFit fit = site.fit();
    Reshaping reshaping =
        new Reshaping(site, fit, LONGEST_AXIS * context.problem().firstStep().size());
    double[] step = discovery(fit).orElse(fit.step());
    Repeats before = site.centre();
    Optional<Repeats> end = site.tryStep(step, repeatsOfStep());
    boolean isHeld = end.filter(reached -> site.isHeldByGrid(fit, reached)).isPresent();
    Trend trend = end.map(reached -> judge(fit, reached)).orElse(Trend.POOR);
    boolean isCramped = site.reshape(reshaping.next(trend, Vectors.norm(step))) || isHeld;
    boolean isSeen = !fit.isBlind() && (!fit.fitsWell() || !reshaping.wantsToGrow());
    if (trend == Trend.UNCLEAR && isSeen && fit.misfit() < SLIGHT_MISFIT * fit.noise()) {
      batch *= BATCH_GROWTH;
    } else if (trend == Trend.GOOD) {
      batch = leastBatch;
    }
    report(!site.centre().equals(before));
    return termination.after(fit, reshaping, trend, isCramped);
  }

  /** Steps to where the models meet the nonlinear constraints, while some are clearly missed. */
  private void restore(int reserve) {
    boolean moves = true;
    while (moves
        && context.evaluator().remaining() >= reserve + 2
        && !context.driver().isStopped()
        && !site.missed(site.centre()).isEmpty()) {
      Optional<Repeats> nearer =
          site.tryStep(site.fit().restoration(), 2)
              .filter(end -> responses.violation(end) < responses.violation(site.centre()));
      nearer.ifPresent(site::moveTo);
      moves = nearer.isPresent();
    }
  }

  /** The step to a point whose values are far better than the model's best, if there is one. */
  private Optional<double[]> discovery(LocalFit fit) {
    ToDoubleFunction<Regression.Sample> mean =
        sample -> sample.repeats().mean(responses::objective);
    double promised = Math.min(0, fit.surface().valueAt(fit.step()));
    double bar = site.centre().mean(responses::objective) + promised - DISCOVERY * fit.noise();
    return fit.samples().stream()
        .filter(sample -> responses.constraints().isEmpty() && mean.applyAsDouble(sample) < bar)
        .min(Comparator.comparingDouble(mean))
        .map(Regression.Sample::u);
  }

  /** Moves to a step's end unless it is clearly worse than the centre, and than was intended. */
  private Trend judge(LocalFit fit, Repeats end) {
    Repeats centre = site.centre();
    if (overshoots(fit, end)) {
      return Trend.POOR;
    }
    double predicted = fit.surface().valueAt(site.offset(end.location()));
    double change = end.mean(responses::lagrangian) - centre.mean(responses::lagrangian);
    double clear = SIGNIFICANT * fit.noise() * Math.sqrt(1.0 / end.count() + 1.0 / centre.count());
    double intended = responses.constraints().isEmpty() ? 0 : Math.max(0, predicted);
    if (change <= clear + 2 * intended) {
      site.moveTo(end);
    }
    if (change - predicted > clear + (1 - ModelTuning.POOR_RATIO) * Math.abs(predicted)) {
      return Trend.POOR;
    }
    return change < -clear && change < predicted / 2 ? Trend.GOOD : Trend.UNCLEAR;
  }

  /**
   * Whether a step breaks a nonlinear constraint by far more than the centre does. The Lagrangian
   * cannot tell, since a constraint that seemed slack has no weight in it.
   */
  private boolean overshoots(LocalFit fit, Repeats end) {
    List<String> missed = site.missed(end);
    for (int j = 0; j < responses.constraints().size(); j++) {
      NonlinearConstraint constraint = responses.constraints().get(j);
      ToDoubleFunction<Evaluation> value = responses.constraint(j);
      double here = site.centre().mean(value);
      double[] changes =
          fit.samples().stream()
              .filter(Regression.Sample::isInside)
              .mapToDouble(sample -> Math.abs(sample.repeats().mean(value) - here))
              .sorted()
              .toArray();
      double allowed =
          Math.min(0, constraint.slack(here)) - OVERSHOOT * changes[changes.length / 2];
      if (missed.contains(constraint.name()) && constraint.slack(end.mean(value)) < allowed) {
        return true;
      }
    }
    return false;
  }

  private int repeatsOfStep() {
    return (int) Math.max(2, REPEAT_SHARE * (batch - leastBatch / 2.0));
  }

  private void report(boolean moved) {
    context
        .reporter()
        .on(
            new Event.Iterated(
                context.reporter().iterations() + 1,
                context.evaluator().history().used(),
                site.centre().location().point(),
                site.radius(),
                moved,
                site.faces().size(),
                0,
                false));
  }
}
