package edgewise.internal.stochastic;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.tuning.RegressionTuning;
import edgewise.problem.NonlinearConstraint;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the values in an ellipsoid show: a model, its best step, and how far to trust them. */
final class LocalFit {
  // Noise is taken to be no less than these units in the last place, and than this number.
  private static final double ULPS = 4;
  private static final double TINY = 1e-150;
  // A lack of fit counts if its variance is this share of the noise's, beyond what chance allows.
  private static final double HARMLESS_MISFIT = 0.2;
  private static final double CHANCE = 2;
  // Residuals with fewer degrees of freedom show nothing.
  private static final double LEAST_FREEDOM = 2;
  // The test of the fit is sharp enough for a verdict once the noise has this many.
  private static final double NOISE_FREEDOM = 15;
  // Repeats further away add to that estimate only up to this many, since their noise may differ.
  private static final int BORROWED_FREEDOM = 8;
  // A rise of this many times the usual ones is a penalty.
  private static final double PENALTY = 1e6;
  // A step that ends this near a face is on it.
  private static final double TOUCHING = 1e-6;

  private final Sampler sampler;
  private final Repeats centre;
  private final List<Regression.Sample> near;
  private final List<Regression.Sample> valued;
  private final Halfspaces faces;
  private final boolean hasWall;
  private final boolean hasConstraints;
  private final SurfaceProgram program;
  private final Surface objective;
  private final Regression lagrangian;
  private final Scatter repeats;
  private final Scatter residuals;
  private final double noise;
  private final List<Surface> errors;
  private final double[] step;

  /** Fits, and sets the responses' multipliers. Errors below a tolerance count for nothing. */
  LocalFit(Site site, double tolerance, RandomGenerator random) {
    Responses responses = site.responses();
    Ellipsoid ellipsoid = site.ellipsoid();
    sampler = site.sampler();
    centre = site.centre();
    near = withPenaltiesAsFailures(sampler.around(centre.location(), ellipsoid), responses);
    valued = near.stream().filter(sample -> sample.repeats().count() > 0).toList();
    Halfspaces declared = site.faces();
    faces = Wall.addTo(declared, near);
    hasWall = faces.size() > declared.size();
    List<SurfaceProgram.Limit> limits =
        IntStream.range(0, responses.constraints().size())
            .mapToObj(j -> limit(responses.constraints().get(j), responses.constraint(j)))
            .toList();
    hasConstraints = !limits.isEmpty();
    program = new SurfaceProgram(faces, limits);
    Regression plain = regress(responses::objective);
    objective = plain.surface();
    if (!limits.isEmpty()) {
      responses.setMultipliers(program.minimize(objective).multipliers());
    }
    lagrangian = limits.isEmpty() ? plain : regress(responses::lagrangian);
    repeats = sampler.noise(near, responses::lagrangian, BORROWED_FREEDOM);
    noise = Math.max(tolerance, noise(responses::lagrangian));
    residuals = lagrangian.residuals();
    double deviation = Math.max(noise, misfit() > 0 ? misfit() : lagrangian.error());
    errors =
        Stream.generate(() -> lagrangian.drawError(random, deviation))
            .limit(RegressionTuning.DRAWS)
            .toList();
    // Without damping, a variable that has no effect would wander wherever the noise leads.
    Surface damping = Surface.bowl(ellipsoid.dimension(), Math.min(noise, curvatureError()));
    step = program.minimize(objective.plus(1, damping)).u();
  }

  /** The model's best step. */
  double[] step() {
    return step;
  }

  /** By how much the model expects a step to lower the objective. */
  double gain(double[] u) {
    return -objective.valueAt(u);
  }

  /** The shortest step that meets the models of the nonlinear constraints. */
  double[] restoration() {
    return program.minimize(Surface.bowl(step.length, 1)).u();
  }

  /** Whether the values differ by clearly more than a model of pure noise would explain. */
  boolean showsTrend() {
    return hasConstraints || lagrangian.explains(noise);
  }

  /** The model of the Lagrangian. */
  Surface surface() {
    return lagrangian.surface();
  }

  /** The points with values, in range. */
  List<Regression.Sample> samples() {
    return valued;
  }

  /** The deviation of one value of the Lagrangian, or the tolerance if that is more. */
  double noise() {
    return noise;
  }

  /** The deviation of one value from the model; 0 while the points are too few to show it. */
  double misfit() {
    return residuals.freedom() < LEAST_FREEDOM ? 0 : residuals.deviation();
  }

  /** Whether the values stray from the model by more than the noise explains: an F test. */
  boolean lacksFit() {
    return straysBeyond(HARMLESS_MISFIT, CHANCE);
  }

  /** Whether there are values to test the model, and they give no hint against it. */
  boolean fitsWell() {
    return !straysBeyond(HARMLESS_MISFIT / 2, CHANCE / 2);
  }

  /** Whether there were more values than the model needs. */
  boolean isTested() {
    return residuals.freedom() >= LEAST_FREEDOM + step.length && repeats.freedom() >= NOISE_FREEDOM;
  }

  /** The weighted deviation of the values. */
  double spread() {
    return lagrangian.spread();
  }

  /** The typical error of the model's curvature. */
  double curvatureError() {
    return errors.stream().mapToDouble(Surface::typicalCurvature).average().orElseThrow();
  }

  /** Whether so many points in the ellipsoid fail that the rest show no slope. */
  boolean isBlind() {
    long inside = near.stream().filter(Regression.Sample::isInside).count();
    long seen = valued.stream().filter(Regression.Sample::isInside).count();
    return seen <= step.length && 2 * seen < inside;
  }

  /** Whether the step ends against failures. */
  boolean endsAtWall() {
    return hasWall && faces.after(step).slacks()[faces.size() - 1] < TOUCHING;
  }

  /** What may be left to gain after the step: the mean over models that fit about as well. */
  double leftToGain() {
    return errors.stream()
        .map(error -> objective.plus(1, error))
        .mapToDouble(
            other -> Math.abs(other.valueAt(step) - other.valueAt(program.minimize(other).u())))
        .average()
        .orElseThrow();
  }

  /** A value that dwarfs the centre's and the small changes stands for a failure. */
  private List<Regression.Sample> withPenaltiesAsFailures(
      List<Regression.Sample> all, Responses responses) {
    double here = centre.mean(responses::objective);
    ToDoubleFunction<Regression.Sample> rise =
        sample ->
            sample.repeats().count() == 0 ? 0 : sample.repeats().mean(responses::objective) - here;
    double[] changes =
        all.stream().mapToDouble(rise).map(Math::abs).filter(size -> size > 0).sorted().toArray();
    if (changes.length == 0) {
      return all;
    }
    double limit = PENALTY * Math.max(Math.abs(here), changes[(changes.length - 1) / 4]);
    return all.stream()
        .map(
            sample ->
                rise.applyAsDouble(sample) > limit
                    ? new Regression.Sample(sample.u(), sample.repeats().asFailures())
                    : sample)
        .toList();
  }

  private boolean straysBeyond(double share, double deviations) {
    double ratio = misfit() / noise;
    double chance = deviations * Math.sqrt(repeats.doubt() + residuals.doubt());
    return ratio * ratio > 1 + share + chance;
  }

  private Regression regress(ToDoubleFunction<Evaluation> quantity) {
    return new Regression(valued, quantity, noise(quantity));
  }

  private double noise(ToDoubleFunction<Evaluation> quantity) {
    double rounding = ULPS * Math.ulp(centre.mean(quantity));
    return Math.max(
        sampler.noise(near, quantity, BORROWED_FREEDOM).deviation(), Math.max(rounding, TINY));
  }

  private SurfaceProgram.Limit limit(
      NonlinearConstraint constraint, ToDoubleFunction<Evaluation> quantity) {
    Surface surface = anchor(regress(quantity).surface(), centre, quantity);
    return new SurfaceProgram.Limit(surface, constraint.min(), constraint.max());
  }

  /** Moves a model's value at a point as near to the mean there as that mean's error demands. */
  private Surface anchor(Surface model, Repeats there, ToDoubleFunction<Evaluation> quantity) {
    double mean = there.mean(quantity);
    double error =
        CHANCE
            * sampler.noise(near, quantity, BORROWED_FREEDOM).deviation()
            / Math.sqrt(there.count());
    return model.withConstant(Math.max(mean - error, Math.min(mean + error, model.constant())));
  }
}
