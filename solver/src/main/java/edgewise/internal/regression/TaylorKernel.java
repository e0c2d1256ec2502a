package edgewise.internal.regression;

import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;

/**
 * The prior covariance of a function's changes from a centre: that of a Taylor polynomial of degree
 * four with random coefficients. For offsets a and b, each variable in units of its own length,
 *
 * <pre>k(a, b) = p(a . b) + sum over j of q(a_j b_j),</pre>
 *
 * where the polynomial p covers all terms and q adds weight to those in a single variable. The rest
 * of the series is an independent error that grows with the distance, so far points count little.
 * Immutable.
 */
final class TaylorKernel {
  /** The four weights of p, the three of q, and that of the rest. */
  private static final int WEIGHTS = 8;

  private final double[] weights;
  private final double[] inverseLengths;

  TaylorKernel(double[] weights, double[] lengths) {
    this.weights = weights;
    inverseLengths = Arrays.stream(lengths).map(length -> 1 / length).toArray();
  }

  /** The number of its parameters, which are the logarithms of the weights and of the lengths. */
  int size() {
    return WEIGHTS + inverseLengths.length;
  }

  double length(int variable) {
    return 1 / inverseLengths[variable];
  }

  /** An offset in units of the lengths, as the other methods take it. */
  double[] scaled(double[] offset) {
    double[] scaled = new double[offset.length];
    Arrays.setAll(scaled, j -> offset[j] * inverseLengths[j]);
    return scaled;
  }

  double value(double[] a, double[] b) {
    double t = 0;
    double separable = 0;
    for (int j = 0; j < a.length; j++) {
      double product = a[j] * b[j];
      t += product;
      separable += product * product * (weights[4] + product * (weights[5] + product * weights[6]));
    }
    return separable + t * (weights[0] + t * (weights[1] + t * (weights[2] + t * weights[3])));
  }

  /** The variance of what the polynomial leaves out at an offset. */
  double rest(double[] a) {
    double square = Vectors.dot(a, a);
    return weights[7] * square * square * square * square * square;
  }

  /** The variance of a slope at the centre, along a unit direction. */
  double slopeVariance() {
    return weights[0];
  }

  /** The gradient of k(a, u) in u. */
  double[] gradient(double[] a, double[] u) {
    double slope = slope(Vectors.dot(a, u));
    double[] gradient = new double[a.length];
    for (int j = 0; j < a.length; j++) {
      gradient[j] = a[j] * (slope + separableSlope(a[j] * u[j]));
    }
    return gradient;
  }

  /** The Hessian of k(a, u) in u is this times aa', plus a diagonal. */
  double curvature(double[] a, double[] u) {
    double t = Vectors.dot(a, u);
    return 2 * weights[1] + t * (6 * weights[2] + 12 * t * weights[3]);
  }

  /** Adds a multiple of that diagonal. */
  void addDiagonal(double[] sum, double factor, double[] a, double[] u) {
    for (int j = 0; j < a.length; j++) {
      double t = a[j] * u[j];
      sum[j] +=
          factor * a[j] * a[j] * (2 * weights[4] + t * (6 * weights[5] + 12 * t * weights[6]));
    }
  }

  /** Adds a multiple of the derivative of k(a, b) in each parameter. */
  void addDerivatives(double[] sum, double factor, double[] a, double[] b) {
    double t = Vectors.dot(a, b);
    double slope = slope(t);
    double squares = 0;
    double cubes = 0;
    double fourths = 0;
    for (int j = 0; j < a.length; j++) {
      double product = a[j] * b[j];
      double square = product * product;
      squares += square;
      cubes += square * product;
      fourths += square * square;
      sum[WEIGHTS + j] -= 2 * factor * product * (slope + separableSlope(product));
    }
    double[] terms = {t, t * t, t * t * t, t * t * t * t, squares, cubes, fourths};
    for (int i = 0; i < terms.length; i++) {
      sum[i] += factor * weights[i] * terms[i];
    }
  }

  /** Does the same for the {@link #rest}. */
  void addRestDerivatives(double[] sum, double factor, double[] a) {
    double rest = factor * rest(a);
    double square = Vectors.dot(a, a);
    sum[7] += rest;
    for (int j = 0; j < a.length; j++) {
      sum[WEIGHTS + j] -= 10 * rest * a[j] * a[j] / square;
    }
  }

  private double slope(double t) {
    return weights[0] + t * (2 * weights[1] + t * (3 * weights[2] + 4 * t * weights[3]));
  }

  private double separableSlope(double t) {
    return t * (2 * weights[4] + t * (3 * weights[5] + 4 * t * weights[6]));
  }
}
