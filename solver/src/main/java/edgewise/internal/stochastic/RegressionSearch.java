package edgewise.internal.stochastic;

import static edgewise.internal.tuning.RegressionTuning.BATCH_GROWTH;
import static edgewise.internal.tuning.RegressionTuning.COEFFICIENT_SHARE;
import static edgewise.internal.tuning.RegressionTuning.DISCOVERY;
import static edgewise.internal.tuning.RegressionTuning.FASTEST_SHRINKING;
import static edgewise.internal.tuning.RegressionTuning.LEFT_TO_GAIN;
import static edgewise.internal.tuning.RegressionTuning.LONGEST_AXIS;
import static edgewise.internal.tuning.RegressionTuning.POINTS_PER_DIMENSION;
import static edgewise.internal.tuning.RegressionTuning.REPEAT_SHARE;
import static edgewise.internal.tuning.RegressionTuning.SHORT_STEP;
import static edgewise.internal.tuning.RegressionTuning.SIGNIFICANT;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.merit.ConstrainedMerit;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.search.Divergence;
import edgewise.internal.search.SearchContext;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.trace.Reporter;
import edgewise.internal.tuning.ModelTuning;
import edgewise.problem.NonlinearConstraint;
import edgewise.problem.Point;
import edgewise.run.Event;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A trust-region method for the mean of random values, in the manner of STRONG (Chang, Hong and Wan
 * 2013) and STORM (Chen, Menickelly and Scheinberg 2018). Each iteration samples an ellipsoid
 * around the centre, regresses a quadratic on all values near it, and repeats the model's
 * minimizer. That becomes the centre unless it is clearly worse, so no lucky value is ever
 * followed.
 */
final class RegressionSearch {
  // A step whose end fails is halved this often.
  private static final int HALVINGS = 4;
  // A model is as good as exact if it misses the values by less than this share of their spread.
  private static final double SMOOTH = 0.03;
  // The run gives up after this many failures in a row for each point of a batch.
  private static final int FAILED_BATCHES = 5;

  // Each step towards a nonlinear constraint gains several digits, and is repeated once.
  private static final int RESTORING = 12;
  // Repeats with this many degrees of freedom show their own noise, which may depend on the point.
  private static final int OWN_FREEDOM = 9;
  // The neighbours on a grid race after so many iterations without gain that wanted shorter steps.
  private static final int CRAMPED_ITERATIONS = 3;

  private final SearchContext context;
  private final List<double[]> moves;
  private final Reporter events;
  private final Sampler sampler;
  private final Responses responses;
  private final RandomGenerator random;
  private final Divergence divergence;
  private final int leastBatch;

  private Repeats centre;
  private Ellipsoid ellipsoid;
  private double batch;
  private int calmIterations;
  private int crampedIterations;

  /** How a step turned out. */
  private enum Trend {
    GOOD,
    UNCLEAR,
    POOR
  }

  /** Takes the moves of a grid, which the ellipsoid always holds. */
  RegressionSearch(
      SearchContext context,
      Sampler sampler,
      Responses responses,
      EvaluatedPoint start,
      List<double[]> moves,
      RandomGenerator random,
      Reporter events) {
    this.moves = moves;
    this.events = events;
    this.context = context;
    this.sampler = sampler;
    this.responses = responses;
    this.random = random;
    int dimension = sampler.space().dimension();
    divergence = new Divergence(context.problem().region(), start.point());
    leastBatch =
        (int)
            Math.max(
                POINTS_PER_DIMENSION * (dimension + 1),
                COEFFICIENT_SHARE * Surface.size(dimension));
    batch = leastBatch;
    ellipsoid = holdingMoves(Ellipsoid.ball(dimension, context.problem().firstStep().size()));
    sampler.collect();
    centre = new Repeats(start.location());
    centre.add(start.evaluation());
  }

  Repeats centre() {
    return centre;
  }

  /** The root mean square of the ellipsoid's axes. */
  double radius() {
    return ellipsoid.longest() / Math.sqrt(Math.max(1, ellipsoid.dimension()));
  }

  /** The scatter of a quantity at a point, or near it if its own repeats are few. */
  Scatter noise(Repeats at, ToDoubleFunction<Evaluation> quantity) {
    Scatter own = at.scatter(quantity);
    return own.freedom() >= OWN_FREEDOM
        ? own
        : sampler.noise(sampler.around(at.location(), ellipsoid), quantity);
  }

  /** The nonlinear constraints whose means at a point miss by more than chance explains. */
  List<String> missed(Repeats at) {
    List<String> names = new ArrayList<>();
    for (int j = 0; j < responses.constraints().size(); j++) {
      NonlinearConstraint constraint = responses.constraints().get(j);
      double error = noise(at, responses.constraint(j)).deviation() / Math.sqrt(at.count());
      double tolerance = context.merit() instanceof ConstrainedMerit merit ? merit.tolerance(j) : 0;
      if (constraint.slack(at.mean(responses.constraint(j))) < -(tolerance + SIGNIFICANT * error)) {
        names.add(constraint.name());
      }
    }
    return names;
  }

  /** Moves to the best neighbour on the grid until there is none, and tells whether that is so. */
  boolean race(int reserve) {
    Race race =
        new Race(
            sampler,
            responses,
            runner -> !missed(runner).isEmpty(),
            count ->
                context.evaluator().remaining() - count >= reserve && !context.driver().isStopped(),
            valueTolerance());
    Set<Point> leaders = new HashSet<>();
    while (leaders.add(centre.location().point())) {
      List<FeasiblePoint> rivals =
          moves.stream()
              .flatMap(move -> Stream.of(move, Vectors.times(-1, move)))
              .map(move -> ellipsoid.fromStep(move))
              .flatMap(u -> sampler.end(centre.location(), ellipsoid, u).stream())
              .toList();
      moveTo(race.run(centre.location(), rivals).copy());
    }
    return race.isDecided();
  }

  /**
   * Searches until no more than a number of the run's evaluations remain. It can be called again.
   */
  Belief.Cause run(int reserve) {
    int restoring = responses.constraints().isEmpty() ? 0 : RESTORING;
    Optional<Belief.Cause> cause =
        ellipsoid.dimension() == 0 ? Optional.of(Belief.Cause.CONVERGED) : Optional.empty();
    while (cause.isEmpty()) {
      int available = context.evaluator().remaining() - reserve - restoring - repeatsOfStep() - 1;
      boolean isSpent = available < 2 || context.driver().isStopped();
      // The last batch takes all that is left, which would be too little for another.
      cause =
          isSpent
              ? Optional.of(Belief.Cause.SPENT)
              : iterate(available < batch + leastBatch ? available : (int) batch);
    }
    restore(Math.max(reserve, context.evaluator().remaining() - restoring));
    return cause.get();
  }

  /** Steps to where the models meet the nonlinear constraints, while some are clearly missed. */
  private void restore(int reserve) {
    if (ellipsoid.dimension() == 0 || missed(centre).isEmpty()) {
      return;
    }
    LocalFit fit = fit();
    FeasiblePoint base = centre.location();
    while (!missed(centre).isEmpty() && context.evaluator().remaining() >= reserve + 2) {
      double[] from = ellipsoid.fromStep(sampler.space().between(base, centre.location()));
      Repeats before = centre;
      tryStep(fit.restoration(responses, from, centre), 2).ifPresent(this::moveTo);
      if (centre.equals(before) || Vectors.norm(from) > 1) {
        return;
      }
    }
  }

  private Optional<Belief.Cause> iterate(int points) {
    sampler.evaluate(centre, centre.count() < 2 ? 2 : 1, design(centre.location()), points);
    if (context.driver().isStopped()) {
      return Optional.of(Belief.Cause.SPENT);
    }
    LocalFit fit = fit();
    Reshaping reshaping =
        new Reshaping(ellipsoid, fit, LONGEST_AXIS * context.problem().firstStep().size());
    double[] step = discovery(fit).orElse(fit.step());
    Repeats before = centre;
    Trend trend = tryStep(step, repeatsOfStep()).map(end -> judge(fit, end)).orElse(Trend.POOR);
    boolean isShort = Vectors.norm(step) < SHORT_STEP;
    Ellipsoid wanted = reshaping.next(factor(fit, trend, Vectors.norm(step)));
    ellipsoid = holdingMoves(wanted);
    boolean isCramped = moves.stream().anyMatch(move -> Vectors.norm(wanted.fromStep(move)) > 0.5);
    crampedIterations =
        isCramped && trend != Trend.GOOD && !reshaping.wantsToGrow() ? crampedIterations + 1 : 0;
    boolean needsMoreValues = trend == Trend.UNCLEAR && !fit.lacksFit() && !reshaping.wantsToGrow();
    batch = needsMoreValues ? BATCH_GROWTH * batch : trend == Trend.GOOD ? leastBatch : batch;
    context.evaluator().believe(centre.average().evaluation());
    report(!centre.equals(before));
    return conclude(fit, reshaping, trend, isShort);
  }

  private Ellipsoid holdingMoves(Ellipsoid shape) {
    Ellipsoid held = shape;
    for (double[] move : moves) {
      held = held.holding(move);
    }
    return held;
  }

  private void report(boolean moved) {
    int near = ellipsoid.faces(sampler.space(), centre.location()).size();
    events.on(
        new Event.Iterated(
            events.iterations() + 1,
            context.evaluator().history().used(),
            centre.location().point(),
            radius(),
            moved,
            near,
            0,
            false));
  }

  private LocalFit fit() {
    double tolerance = valueTolerance() / SIGNIFICANT;
    return new LocalFit(sampler, responses, centre, ellipsoid, tolerance, random);
  }

  private double valueTolerance() {
    return 0.0;
  }

  /** The step to a point whose values are far better than the model's best, if there is one. */
  private Optional<double[]> discovery(LocalFit fit) {
    double bar = centre.mean(responses::objective) + Math.min(0, fit.surface().valueAt(fit.step()));
    return fit.samples().stream()
        .filter(sample -> responses.constraints().isEmpty())
        .filter(
            sample -> sample.repeats().mean(responses::objective) < bar - DISCOVERY * fit.noise())
        .min(Comparator.comparingDouble(sample -> sample.repeats().mean(responses::objective)))
        .map(Regression.Sample::u);
  }

  /** Repeats a step's end, or a nearer point if that fails. */
  private Optional<Repeats> tryStep(double[] u, int times) {
    for (int k = 0; k <= HALVINGS && !context.driver().isStopped(); k++) {
      Optional<FeasiblePoint> end =
          sampler.end(centre.location(), ellipsoid, Vectors.times(Math.scalb(1.0, -k), u));
      if (end.isPresent()) {
        boolean stays = end.get().point().equals(centre.location().point());
        Repeats repeats = stays ? centre : new Repeats(end.get());
        sampler.evaluate(repeats, k == 0 ? times : 2, design(end.get()), 0);
        if (repeats.count() > 0) {
          return Optional.of(repeats);
        }
      }
    }
    return Optional.empty();
  }

  /** Moves to a step's end unless it is clearly worse than the centre and than predicted. */
  private Trend judge(LocalFit fit, Repeats end) {
    double[] u = ellipsoid.fromStep(sampler.space().between(centre.location(), end.location()));
    double predicted = fit.surface().valueAt(u);
    double change = end.mean(responses::lagrangian) - centre.mean(responses::lagrangian);
    double clear = SIGNIFICANT * fit.noise() * Math.sqrt(1.0 / end.count() + 1.0 / centre.count());
    if (change <= clear + (responses.constraints().isEmpty() ? 0 : 2 * Math.max(0, predicted))) {
      moveTo(end);
    }
    if (change - predicted > clear + (1 - ModelTuning.POOR_RATIO) * Math.abs(predicted)) {
      return Trend.POOR;
    }
    return change < -clear && change < predicted / 2 ? Trend.GOOD : Trend.UNCLEAR;
  }

  private void moveTo(Repeats end) {
    centre = end;
    context.evaluator().believe(centre.average().evaluation());
  }

  /** By how much the ellipsoid grows after a step of some length. */
  private static double factor(LocalFit fit, Trend trend, double length) {
    if (trend == Trend.POOR) {
      return 0.5;
    }
    if (trend == Trend.GOOD && length >= SHORT_STEP) {
      return 2;
    }
    if (!fit.lacksFit()) {
      return 1;
    }
    // A quadratic's error falls with the cube of the radius.
    double enough = StrictMath.cbrt(fit.noise() / fit.misfit());
    return Math.max(Math.max(FASTEST_SHRINKING, enough), Math.min(length, SHORT_STEP));
  }

  private Optional<Belief.Cause> conclude(
      LocalFit fit, Reshaping reshaping, Trend trend, boolean isShort) {
    if (sampler.failuresInARow() >= FAILED_BATCHES * leastBatch) {
      return Optional.of(Belief.Cause.FAILURES);
    }
    if (divergence.showsAt(centre.location().point())) {
      return Optional.of(Belief.Cause.DIVERGED);
    }
    if (reachesTarget(fit)) {
      return Optional.of(Belief.Cause.TARGET);
    }
    if (crampedIterations >= CRAMPED_ITERATIONS) {
      return Optional.of(Belief.Cause.ON_GRID);
    }
    if (fit.spread() == 0 && fit.samples().size() > 1) {
      return Optional.of(Belief.Cause.FLAT).filter(flat -> !reshaping.wantsToGrow());
    }
    Belief.Cause settled = fit.endsAtWall() ? Belief.Cause.AT_WALL : Belief.Cause.CONVERGED;
    if (ellipsoid.longest() <= context.options().stepTolerance()) {
      boolean isSmooth = !fit.lacksFit() || fit.misfit() <= SMOOTH * fit.spread();
      return Optional.of(isSmooth && isShort && fit.isTested() ? settled : Belief.Cause.ROUGH);
    }
    double tolerance = valueTolerance() > 0 ? valueTolerance() : LEFT_TO_GAIN * fit.noise();
    boolean isCalm =
        trend == Trend.UNCLEAR
            && fit.isTested()
            && !fit.lacksFit()
            && (!reshaping.wantsToGrow() || fit.spread() > SIGNIFICANT * fit.noise())
            && Math.abs(fit.surface().valueAt(fit.step())) <= SIGNIFICANT * tolerance
            && fit.leftToGain() <= tolerance;
    calmIterations = isCalm ? calmIterations + 1 : 0;
    return Optional.of(settled).filter(cause -> calmIterations >= 2);
  }

  private boolean reachesTarget(LocalFit fit) {
    double error = SIGNIFICANT * fit.noise() / Math.sqrt(centre.count());
    return fit.isTested()
        && context.options().target().stream()
            .anyMatch(
                target -> centre.mean(responses::objective) + error <= responses.minimized(target));
  }

  private int repeatsOfStep() {
    return (int) Math.max(2, REPEAT_SHARE * (batch - leastBatch / 2.0));
  }

  private Supplier<Optional<FeasiblePoint>> design(FeasiblePoint around) {
    Ellipsoid shape = ellipsoid;
    Halfspaces faces = shape.faces(sampler.space(), around);
    return new Design(shape.dimension(), faces, u -> sampler.end(around, shape, u), random)::next;
  }
}
