package edgewise.internal.gridsearch;

import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.model.UpdatedCholesky;
import edgewise.internal.tuning.GridTuning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits quadratics around a centre to values at whatever points there are. It is the mean of a
 * Gaussian process: the coefficients are small at first sight, and a value at distance r differs
 * from the quadratic by an error of order r^3. So near points are interpolated, and far ones settle
 * what those leave open. Distances are in a given metric.
 */
final class Regression {
  // Relative to the diagonal: what keeps the factorization positive despite rounding.
  private static final double JITTER = 1e-13;

  private final Frame frame;

  /** The gradient of the product with each point, in units in which the near ones have length 1. */
  private final double[][] duals;

  /** The squared length of a unit change of each variable, in those units. */
  private final double[] axisWeights;

  /** The square of each point's part along each variable, in those units. */
  private final double[][] squares;

  private final double[] distances;
  private final double[][] kernel;

  /**
   * The kernels' weights for each function, under one size of the error.
   *
   * @param misfit minus twice the log likelihood, at each function's best variance
   */
  record Fit(Regression regression, List<double[]> weights, double roughness, double misfit) {
    Taylor quadratic(int function) {
      return regression.quadratic(weights.get(function));
    }
  }

  /** Takes the changes of the variables from the centre to other points, and a metric for those. */
  Regression(Frame frame, List<double[]> changes, double[][] metric) {
    this.frame = frame;
    int size = changes.size();
    double[][] images =
        changes.stream().map(change -> Vectors.multiply(metric, change)).toArray(double[][]::new);
    double[] lengths =
        IntStream.range(0, size).mapToDouble(i -> Vectors.dot(images[i], changes.get(i))).toArray();
    double unit =
        Arrays.stream(lengths)
            .sorted()
            .skip(Math.min(size - 1, frame.dimension()))
            .findFirst()
            .orElseThrow();
    duals =
        Arrays.stream(images).map(image -> Vectors.times(1 / unit, image)).toArray(double[][]::new);
    distances = Arrays.stream(lengths).map(length -> Math.sqrt(Math.abs(length / unit))).toArray();
    axisWeights = IntStream.range(0, metric.length).mapToDouble(j -> metric[j][j] / unit).toArray();
    squares = new double[size][metric.length];
    kernel = new double[size][];
    for (int i = 0; i < size; i++) {
      double[] change = changes.get(i);
      Arrays.setAll(squares[i], j -> axisWeights[j] * change[j] * change[j]);
      kernel[i] = new double[i + 1];
      for (int k = 0; k <= i; k++) {
        double dot = Vectors.dot(duals[k], change);
        kernel[i][k] =
            GridTuning.LINEAR_WEIGHT * dot
                + dot * dot
                + GridTuning.DIAGONAL_WEIGHT * Vectors.dot(squares[i], squares[k]);
      }
    }
  }

  /** Takes each function's change from the centre to each point. */
  Fit fit(List<double[]> values, double roughness) {
    UpdatedCholesky factor = new UpdatedCholesky();
    double logDeterminant = 0;
    for (int i = 0; i < kernel.length; i++) {
      double error = roughness * distances[i] * distances[i] * distances[i];
      double variance = error * error + JITTER * kernel[i][i];
      double[] forward = factor.forward(kernel[i]);
      double complement = Math.max(0, kernel[i][i] - Vectors.dot(forward, forward)) + variance;
      factor.append(forward, complement);
      logDeterminant += StrictMath.log(complement);
    }
    List<double[]> weights = new ArrayList<>();
    double misfit = 0;
    for (double[] function : values) {
      double[] forward = factor.forward(function);
      double sum = Vectors.dot(forward, forward);
      misfit += sum > 0 ? kernel.length * StrictMath.log(sum) + logDeterminant : 0;
      weights.add(factor.backward(forward));
    }
    return new Fit(this, weights, roughness, misfit);
  }

  private Taylor quadratic(double[] weights) {
    int variables = frame.variables();
    double[] gradient = new double[variables];
    double[][] hessian = new double[variables][variables];
    for (int i = 0; i < weights.length; i++) {
      Vectors.addTo(gradient, GridTuning.LINEAR_WEIGHT * weights[i], duals[i]);
      for (int j = 0; j < variables; j++) {
        Vectors.addTo(hessian[j], 2 * weights[i] * duals[i][j], duals[i]);
        hessian[j][j] +=
            2 * weights[i] * GridTuning.DIAGONAL_WEIGHT * axisWeights[j] * squares[i][j];
      }
    }
    double[][] axes = frame.axes();
    return new Taylor(
        0,
        frame.reduced().reduceScaled(gradient),
        Matrices.product(Matrices.transpose(axes), Matrices.product(hessian, axes)));
  }
}
