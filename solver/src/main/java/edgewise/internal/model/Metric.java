package edgewise.internal.model;

import static edgewise.internal.tuning.ModelTuning.CURVATURE_DOUBT;
import static edgewise.internal.tuning.ModelTuning.METRIC_POWER;
import static edgewise.internal.tuning.ModelTuning.WEAK_CURVATURE;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The coordinates u in which a model works, with steps s = Mu. A least change in the Frobenius norm
 * and a round trust region both suit a round objective, so M shortens the directions in which the
 * model has found strong curvature. M is symmetric, and its largest eigenvalue is 1.
 */
final class Metric {

  // The shortest axis: steps along it must still stand out from the rounding of the others.
  private static final double SHORTEST = 1e-5;

  private final double[][] forward;
  private final double[][] inverse;
  private final boolean identity;
  private final Map<Integer, Normal> normals = new HashMap<>();

  private record Normal(double[] unit, double rate) {}

  /**
   * A change of coordinates.
   *
   * @param metric the new ones
   * @param shrink the factor by which the lengths of typical steps change
   */
  record Change(Metric metric, double shrink) {}

  private Metric(double[][] forward, double[][] inverse, boolean identity) {
    this.forward = forward;
    this.inverse = inverse;
    this.identity = identity;
  }

  static Metric identity(int dimension) {
    return new Metric(Matrices.identity(dimension), Matrices.identity(dimension), true);
  }

  double[] toStep(double[] u) {
    return identity ? u : Vectors.multiply(forward, u);
  }

  double[] fromStep(double[] step) {
    return identity ? step : Vectors.multiply(inverse, step);
  }

  /** A gradient with respect to u, as one with respect to s. */
  double[] toGradient(double[] gradient) {
    return fromStep(gradient);
  }

  /** The same halfspaces, for u. No face comes nearer. */
  Halfspaces of(Halfspaces rows) {
    if (identity) {
      return rows;
    }
    double[][] units = new double[rows.size()][];
    double[] slacks = new double[rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      double[] original = rows.normals()[i];
      Normal normal = normals.computeIfAbsent(rows.ids()[i], id -> normal(original));
      units[i] = normal.unit();
      slacks[i] = rows.slacks()[i] / normal.rate();
    }
    return new Halfspaces(rows.ids(), units, slacks);
  }

  /** Moves a model to coordinates in which it is rounder, if it shows any curvature. */
  Optional<Change> adapt(Interpolant model, double radius) {
    Fit fit = model.fit();
    if (!fit.isCurved() || !Double.isFinite(fit.deviation())) {
      return Optional.empty();
    }
    return Spectrum.of(fit.hessian())
        .flatMap(found -> rounder(withDoubt(found, model), model, radius));
  }

  /**
   * The size that each curvature may have. A direction that no point has shown seems flat, and
   * lengthening it would make the model surer of that.
   */
  private static Spectrum withDoubt(Spectrum curvature, Interpolant model) {
    double doubt = CURVATURE_DOUBT * model.fit().deviation();
    Gram gram = model.points().gram();
    double[] sizes = new double[curvature.values().length];
    Arrays.setAll(
        sizes,
        i ->
            StrictMath.hypot(
                curvature.values()[i], doubt * gram.curvatureDeviation(curvature.vectors()[i])));
    return new Spectrum(sizes, curvature.vectors());
  }

  private Optional<Change> rounder(Spectrum sizes, Interpolant model, double radius) {
    double median = Arrays.stream(sizes.values()).sorted().toArray()[(forward.length - 1) / 2];
    if (!(median > 0)) {
      return Optional.empty();
    }
    double[][] stretch =
        sizes.map(
            size ->
                StrictMath.pow(
                    (WEAK_CURVATURE + size / median) / (WEAK_CURVATURE + 1), -METRIC_POWER));
    double[][] axes = Matrices.product(forward, stretch);
    return Spectrum.of(Matrices.product(axes, Matrices.transpose(axes)))
        .map(squares -> change(squares, model, radius));
  }

  private Change change(Spectrum squares, Interpolant model, double radius) {
    double longest = Math.sqrt(Arrays.stream(squares.values()).max().orElseThrow());
    double[][] next = squares.map(square -> axis(square, longest));
    double[][] back = squares.map(square -> 1 / axis(square, longest));
    model.transform(
        Matrices.product(inverse, next), Matrices.product(back, forward), radius, longest);
    return new Change(new Metric(next, back, false), longest);
  }

  private static double axis(double square, double longest) {
    return Math.max(SHORTEST, Math.sqrt(Math.max(0, square)) / longest);
  }

  private Normal normal(double[] original) {
    double[] image = Vectors.multiply(forward, original);
    return new Normal(Vectors.withLength(1, image), Vectors.norm(image));
  }
}
