package edgewise.internal.floating.activeset;

import edgewise.internal.floating.activeset.Evaluations.Sample;
import edgewise.internal.floating.activeset.LineSearch.Probe;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A smooth objective known by its values and gradients (section 3). The reduced Hessian is a BFGS
 * estimate, and steps come from a line search.
 */
final class ScaledSmoothObjective implements ScaledObjective {
  /** A face is left once its reduced gradients are this part of a descending edge's slope. */
  private static final double IMPATIENCE = 0.1;

  /** Reduced gradients add up in the residual, and a failed search loosens their tolerance. */
  private static final double TOLERANCE_MARGIN = 0.1;

  /** The error of a value, as a part of the recent values. */
  private static final double NOISE = 1e-12;

  /** A line that still descends this far out is taken to be unbounded. */
  private static final double HORIZON = 1e20;

  /**
   * A search begins within this many times the point's size, and goes further only while the slope
   * holds. A curvature near zero would send it to the horizon, past a fall that has long ended.
   */
  private static final double FIRST_REACH = 10;

  private final ScaledRegion region;
  private final Evaluations evaluations;
  private final double tolerance;
  private Sample current;

  /** Where the last search ended. */
  private Sample reached;

  private double magnitude;

  /** The curvature that is assumed for a direction about which nothing is known. */
  private double curvature;

  private boolean learned;
  private boolean stalled;

  ScaledSmoothObjective(
      ScaledRegion region, Evaluations evaluations, Sample start, double tolerance) {
    this.region = region;
    this.evaluations = evaluations;
    this.tolerance = tolerance;
    current = start;
    reached = start;
    double steepest = Double.MIN_NORMAL;
    for (int j = 0; j < region.variables; j++) {
      steepest = Math.max(steepest, Math.abs(derivative(start, j)));
    }
    curvature = steepest;
  }

  /** The evaluation at the present point. */
  Sample current() {
    return current;
  }

  @Override
  public boolean isLinear() {
    return false;
  }

  @Override
  public int exponent() {
    return 0;
  }

  @Override
  public double gradient(double[] x, double[] gradient) {
    double[] point = evaluations.point(j -> x[j]);
    Sample moved = Arrays.equals(point, current.x()) ? null : evaluations.at(point);
    // Only the correction of rounding moves the point between searches, so the old values can
    // serve.
    current = moved != null && moved.isFinite() ? moved : current;
    int finestUnit = Integer.MAX_VALUE;
    for (int j = 0; j < region.variables; j++) {
      gradient[j] = derivative(current, j);
      finestUnit = Math.min(finestUnit, region.exponent(j));
    }
    return Math.scalb(TOLERANCE_MARGIN * tolerance * current.scale(), finestUnit);
  }

  @Override
  public double[] border(int k, ReducedHessian factor, FloatBasis basis) {
    double[] column = new double[factor.size() + 1];
    column[factor.size()] = Math.sqrt(curvature);
    return column;
  }

  @Override
  public double minimizer(Line line) {
    reached = current;
    if (line.step() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    magnitude = Math.max(Math.abs(current.value()), magnitude / 2);
    double limit = Math.min(line.step(), toHorizon(line));
    Map<Double, Sample> samples = new HashMap<>();
    double step =
        new LineSearch(new Probe(0, current.value(), line.slope()), NOISE * magnitude)
            .search(t -> probe(line, t, samples), firstStep(line), limit);
    if (step == limit
        && limit < line.step()
        && !fallsClearly(samples.getOrDefault(step, current))) {
      step = 0;
    }
    reached = samples.getOrDefault(step, current);
    stalled = step < limit && Arrays.equals(reached.x(), current.x());
    return step == limit ? Double.POSITIVE_INFINITY : step;
  }

  @Override
  public void learn(
      SparseDirection direction, double step, ReducedHessian factor, FloatBasis basis) {
    double[] change = new double[region.size];
    for (int j = 0; j < region.variables; j++) {
      change[j] = derivative(reached, j) - derivative(current, j);
    }
    current = reached;
    basis.express(change);
    double[] s = factor.gather(direction.rates);
    double[] y = factor.gather(change);
    double sy = 0;
    double ss = 0;
    for (int t = 0; t < s.length; t++) {
      s[t] *= step;
      sy += s[t] * y[t];
      ss += s[t] * s[t];
    }
    if (sy > 0 && Double.isFinite(sy / ss)) {
      curvature = sy / ss;
      factor.secantUpdate(s, y, !learned);
      learned = true;
    }
  }

  @Override
  public double impatience(int stepsOnFace) {
    return IMPATIENCE;
  }

  @Override
  public boolean hasStalled(int stepsOnFace) {
    boolean answer = stalled;
    stalled = false;
    learned &= !answer;
    return answer;
  }

  @Override
  public boolean isSpent() {
    return evaluations.isSpent();
  }

  /** The step that moves some variable by the horizon, in the caller's units. */
  private double toHorizon(Line line) {
    double fastest = 0;
    for (int j = 0; j < region.variables; j++) {
      fastest = Math.max(fastest, Math.abs(region.unscaled(j, line.direction().rates[j])));
    }
    return HORIZON / fastest;
  }

  /**
   * Whether the mean slope to the horizon stands clear of the gradient's rounding. A poor estimate
   * of the curvature can aim along a flat line with a trace of descent in it, which shows nothing.
   */
  private boolean fallsClearly(Sample atHorizon) {
    return current.value() - atHorizon.value() > NOISE * current.scale() * HORIZON;
  }

  private double firstStep(Line line) {
    double size = Arrays.stream(line.x()).map(Math::abs).reduce(1, Math::max);
    return Math.min(
        line.newton() ? 1 : -line.slope() / curvature,
        FIRST_REACH * size / line.direction().largest());
  }

  private @Nullable Probe probe(Line line, double step, Map<Double, Sample> samples) {
    double[] rates = line.direction().rates;
    Sample sample = evaluations.at(evaluations.point(j -> line.x()[j] + step * rates[j]));
    if (sample == null) {
      return null;
    }
    samples.put(step, sample);
    double slope = 0;
    for (int j = 0; j < region.variables; j++) {
      slope += rates[j] * derivative(sample, j);
    }
    return new Probe(step, sample.isFinite() ? sample.value() : Double.NaN, slope);
  }

  private double derivative(Sample sample, int j) {
    return Math.scalb(sample.gradient()[j], region.exponent(j));
  }
}
