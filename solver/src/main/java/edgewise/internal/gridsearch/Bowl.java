package edgewise.internal.gridsearch;

import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.model.Spectrum;
import edgewise.internal.tuning.GridTuning;
import java.util.Arrays;

/**
 * A strictly convex quadratic, as half a squared distance: the step is the sum of u[i] times
 * direction i, and the function is |u - bottom|^2 / 2 plus a constant.
 */
record Bowl(double[][] directions, double[] bottom) {
  // Curvatures below this share of the largest would make the directions too uneven.
  private static final double FLATTEST = 1e-10;

  /** The distance from the end of a step. */
  static Bowl around(double[] step) {
    return new Bowl(Matrices.identity(step.length), step);
  }

  /** A multiple of a quadratic, with each curvature raised as far as steps of a radius need. */
  static Bowl of(Taylor quadratic, double radius) {
    double[] gradient = quadratic.gradient();
    Spectrum spectrum = Spectrum.of(quadratic.hessian()).orElse(null);
    double largest =
        spectrum == null ? 0 : Arrays.stream(spectrum.values()).map(Math::abs).max().orElse(0);
    double least =
        Math.max(FLATTEST * largest, GridTuning.LEAST_CURVATURE * quadratic.slope() / radius);
    if (spectrum == null || !(least > 0 && Double.isFinite(least))) {
      return around(new double[gradient.length]);
    }
    double[][] directions = new double[gradient.length][];
    Arrays.setAll(
        directions,
        i ->
            Vectors.withLength(
                Math.sqrt(least / Math.max(spectrum.values()[i], least)), spectrum.vectors()[i]));
    return new Bowl(directions, Vectors.times(-1 / least, Vectors.multiply(directions, gradient)));
  }

  /** A linear function of the step, as one of u. */
  double[] row(double[] ofStep) {
    return Vectors.multiply(directions, ofStep);
  }

  double[] step(double[] u) {
    double[] step = new double[u.length];
    for (int i = 0; i < u.length; i++) {
      Vectors.addTo(step, u[i], directions[i]);
    }
    return step;
  }

  /** The function's change from the step 0. */
  double change(double[] u) {
    return Vectors.dot(u, u) / 2 - Vectors.dot(u, bottom);
  }
}
