package edgewise.internal.gridsearch;

import edgewise.internal.floating.vector.GramSchmidt;
import edgewise.internal.floating.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A quadratic function of a step: value + gradient &middot; s + s &middot; hessian s / 2. */
record Taylor(double value, double[] gradient, double[][] hessian) {
  // A normal of at most unit length that is this near the span of others depends on them.
  private static final double DEPENDENT = 1e-8;

  // A curvature this many times the largest is as good as a constraint.
  private static final double STEEP = 1e3;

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

  /**
   * A function that differs from this by a constant wherever the parts of a step along some normals
   * are fixed. It bends up steeply along them, so making it convex changes little else.
   */
  Taylor across(List<double[]> normals) {
    List<double[]> basis = new ArrayList<>();
    for (double[] normal : normals) {
      double[] rest = GramSchmidt.remainder(normal, basis);
      if (Vectors.norm(rest) > DEPENDENT) {
        basis.add(Vectors.withLength(1, rest));
      }
    }
    double steep = STEEP * Arrays.stream(hessian).mapToDouble(Vectors::norm).max().orElse(0);
    double[][] bent = Arrays.stream(hessian).map(double[]::clone).toArray(double[][]::new);
    for (double[] unit : basis) {
      IntStream.range(0, bent.length).forEach(i -> Vectors.addTo(bent[i], steep * unit[i], unit));
    }
    return new Taylor(value, GramSchmidt.remainder(gradient, basis), bent);
  }

  /** The function (this - offset) * factor. */
  Taylor affine(double offset, double factor) {
    return new Taylor(
        (value - offset) * factor,
        Vectors.times(factor, gradient),
        Arrays.stream(hessian).map(row -> Vectors.times(factor, row)).toArray(double[][]::new));
  }
}
