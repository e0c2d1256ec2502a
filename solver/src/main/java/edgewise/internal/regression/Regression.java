package edgewise.internal.regression;

import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * A kernel's covariance matrix at some offsets from a centre, factored. Every prediction is a
 * weighted sum of the changes measured there, and the weights serve any number of outputs
 * (Rasmussen and Williams 2006, chapters 2 and 5).
 */
final class Regression {
  // Each value's variance is raised by this share, which keeps the matrix positive definite.
  private static final double JITTER = 1e-14;

  private final TaylorKernel kernel;
  private final double[][] points;
  private final CovarianceFactor factor;

  /** Takes the variance of a value's noise, in units of the function's own. */
  Regression(TaylorKernel kernel, List<double[]> offsets, double noise) {
    this.kernel = kernel;
    points = offsets.stream().map(kernel::scaled).toArray(double[][]::new);
    double[][] lower = new double[points.length][];
    for (int i = 0; i < points.length; i++) {
      lower[i] = new double[i + 1];
      for (int k = 0; k <= i; k++) {
        // Every change holds the noise of the centre's value.
        lower[i][k] = kernel.value(points[i], points[k]) + noise;
      }
      lower[i][i] += JITTER * lower[i][i] + kernel.rest(points[i]) + noise;
    }
    factor = new CovarianceFactor(lower, JITTER);
  }

  /** The weights of the prediction at an offset. */
  double[] weights(double[] offset) {
    double[] u = kernel.scaled(offset);
    double[] covariances = new double[points.length];
    Arrays.setAll(covariances, i -> kernel.value(points[i], u));
    return factor.solve(covariances);
  }

  /** The weights of the slope along each of some directions, at an offset. */
  double[][] slopeWeights(double[] offset, double[][] directions) {
    return Arrays.stream(slopeCovariances(offset, directions))
        .map(factor::solve)
        .toArray(double[][]::new);
  }

  /**
   * The Hessian along some directions, at an offset, of the function with these changes. The
   * directions may bend in each coordinate.
   */
  double[][] hessian(double[] changes, double[] offset, double[][] directions, double[] bends) {
    double[] u = kernel.scaled(offset);
    double[][] along = scaled(directions);
    double[] weights = factor.solve(changes);
    double[][] hessian = new double[along.length][along.length];
    double[] diagonal = new double[u.length];
    double[] gradient = new double[u.length];
    for (int i = 0; i < points.length; i++) {
      Matrices.addOuter(
          hessian, weights[i] * kernel.curvature(points[i], u), Vectors.multiply(along, points[i]));
      kernel.addDiagonal(diagonal, weights[i], points[i], u);
      Vectors.addTo(gradient, weights[i], kernel.gradient(points[i], u));
    }
    double[][] byVariable = Matrices.transpose(along);
    for (int j = 0; j < u.length; j++) {
      Matrices.addOuter(
          hessian, diagonal[j] + gradient[j] * bends[j] * kernel.length(j), byVariable[j]);
    }
    return hessian;
  }

  /** What the points leave unknown of the slopes at the centre, for a function of variance 1. */
  double[][] slopeCovariance(double[][] directions) {
    double[][] along = scaled(directions);
    double[][] explained =
        Arrays.stream(slopeCovariances(new double[directions[0].length], directions))
            .map(factor::forward)
            .toArray(double[][]::new);
    double[][] covariance = new double[along.length][along.length];
    for (int i = 0; i < along.length; i++) {
      for (int k = 0; k <= i; k++) {
        covariance[i][k] =
            kernel.slopeVariance() * Vectors.dot(along[i], along[k])
                - Vectors.dot(explained[i], explained[k]);
        covariance[k][i] = covariance[i][k];
      }
    }
    return covariance;
  }

  /** The most likely variance of a function with these changes. */
  double variance(double[] changes) {
    double[] white = factor.forward(changes);
    return Vectors.dot(white, white) / Math.max(1, changes.length);
  }

  /**
   * The gradient in the kernel's parameters of the mean log-likelihood of some functions, each at
   * its most likely variance.
   */
  double[] likelihoodGradient(List<double[]> functions) {
    double[][] weights =
        functions.stream()
            .filter(changes -> variance(changes) > 0)
            .map(changes -> Vectors.times(1 / Math.sqrt(variance(changes)), factor.solve(changes)))
            .toArray(double[][]::new);
    double[] gradient = new double[kernel.size()];
    if (weights.length == 0) {
      return gradient;
    }
    double[][] byPoint = Matrices.transpose(weights);
    double[][] inverse = factor.inverse();
    for (int i = 0; i < points.length; i++) {
      for (int k = 0; k <= i; k++) {
        double excess = Vectors.dot(byPoint[i], byPoint[k]) / weights.length - inverse[i][k];
        kernel.addDerivatives(gradient, k == i ? excess / 2 : excess, points[i], points[k]);
        if (k == i) {
          kernel.addRestDerivatives(gradient, excess / 2, points[i]);
        }
      }
    }
    return gradient;
  }

  /** For each direction, the covariances of the slope along it with the points' values. */
  private double[][] slopeCovariances(double[] offset, double[][] directions) {
    double[] u = kernel.scaled(offset);
    double[][] along = scaled(directions);
    double[][] covariances = new double[along.length][points.length];
    for (int i = 0; i < points.length; i++) {
      double[] gradient = kernel.gradient(points[i], u);
      for (int k = 0; k < along.length; k++) {
        covariances[k][i] = Vectors.dot(along[k], gradient);
      }
    }
    return covariances;
  }

  private double[][] scaled(double[][] directions) {
    return Arrays.stream(directions).map(kernel::scaled).toArray(double[][]::new);
  }
}
