package edgewise.internal.gridsearch;

import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import java.util.List;

/** A quadratic function of a step: value + gradient &middot; s + s &middot; hessian s / 2. */
record Taylor(double value, double[] gradient, double[][] hessian) {
  static Taylor zero(int dimension) {
    return new Taylor(0, new double[dimension], new double[dimension][dimension]);
  }

  /** The sum of the squares of some functions, to second order. */
  static Taylor sumOfSquares(List<Taylor> terms, int dimension) {
    double[] gradient = new double[dimension];
    double[][] hessian = new double[dimension][dimension];
    for (Taylor term : terms) {
      Vectors.addTo(gradient, 2 * term.value, term.gradient);
      for (int i = 0; i < dimension; i++) {
        Vectors.addTo(hessian[i], 2 * term.gradient[i], term.gradient);
        Vectors.addTo(hessian[i], 2 * term.value, term.hessian[i]);
      }
    }
    return new Taylor(
        terms.stream().mapToDouble(term -> term.value * term.value).sum(), gradient, hessian);
  }

  double at(double[] step) {
    return value + Vectors.dot(gradient, step) + bend(step);
  }

  /** The second-order term. */
  double bend(double[] step) {
    return Vectors.dot(step, Vectors.multiply(hessian, step)) / 2;
  }

  double slope() {
    return Vectors.norm(gradient);
  }

  /** The function (this - offset) * factor. */
  Taylor affine(double offset, double factor) {
    return new Taylor(
        (value - offset) * factor,
        Vectors.times(factor, gradient),
        Arrays.stream(hessian).map(row -> Vectors.times(factor, row)).toArray(double[][]::new));
  }
}
