package edgewise.internal.gridsearch;

import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.model.UpdatedCholesky;
import edgewise.internal.tuning.GridTuning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits quadratics around a centre to values at whatever points there are. It is the mean of a
 * Gaussian process: the coefficients are small at first sight, and a value at distance r differs
 * from the quadratic by an error of order r^3. So near points are interpolated, and far ones settle
 * what those leave open. The error's size is the one under which the values are most likely.
 */
final class Regression {
  // Relative to the diagonal: what keeps the factorization positive despite rounding.
  private static final double JITTER = 1e-13;

  private final Frame frame;
  private final double unit;

  /** The change of the variables to each point, in the unit. */
  private final double[][] points;

  private final double[][] kernel;

  /** A quadratic for each function, and the size of the error under which they were fitted. */
  record Fitted(List<Taylor> quadratics, double roughness) {}

  private record Weights(List<double[]> byFunction, double roughness, double misfit) {}

  /** Takes the changes of the variables from the centre to other points, the nearest first. */
  private Regression(Frame frame, List<double[]> changes) {
    this.frame = frame;
    unit = Vectors.norm(changes.get(Math.min(changes.size() - 1, frame.dimension())));
    points =
        changes.stream().map(change -> Vectors.times(1 / unit, change)).toArray(double[][]::new);
    double[][] squares =
        Arrays.stream(points)
            .map(point -> Arrays.stream(point).map(v -> v * v).toArray())
            .toArray(double[][]::new);
    kernel = new double[points.length][];
    for (int i = 0; i < points.length; i++) {
      kernel[i] = new double[i + 1];
      for (int k = 0; k <= i; k++) {
        double dot = Vectors.dot(points[i], points[k]);
        kernel[i][k] =
            GridTuning.LINEAR_WEIGHT * dot
                + dot * dot
                + GridTuning.DIAGONAL_WEIGHT * Vectors.dot(squares[i], squares[k]);
      }
    }
  }

  /**
   * Fits some functions.
   *
   * @param changes of the variables from the centre to each point, the nearest first
   * @param rises for each function, its change from the centre to each point
   * @param roughnesses the sizes of the error to choose from
   */
  static Fitted fit(
      Frame frame, List<double[]> changes, List<double[]> rises, List<Double> roughnesses) {
    if (changes.isEmpty()) {
      return new Fitted(
          Collections.nCopies(rises.size(), Taylor.zero(frame.dimension())), roughnesses.get(0));
    }
    Regression regression = new Regression(frame, changes);
    // Each function in a unit of its own, so that no square overflows.
    List<Double> sizes =
        rises.stream()
            .map(rise -> Arrays.stream(rise).map(Math::abs).reduce(Double.MIN_NORMAL, Math::max))
            .toList();
    List<double[]> values =
        IntStream.range(0, rises.size())
            .mapToObj(f -> Vectors.times(1 / sizes.get(f), rises.get(f)))
            .toList();
    Weights best =
        roughnesses.stream()
            .map(roughness -> regression.weights(roughness, values))
            .min(Comparator.comparingDouble(Weights::misfit))
            .orElseThrow();
    return new Fitted(
        IntStream.range(0, rises.size())
            .mapToObj(f -> regression.quadratic(best.byFunction().get(f)).affine(0, sizes.get(f)))
            .toList(),
        best.roughness());
  }

  /** The misfit is minus twice the log likelihood, at each function's best variance. */
  private Weights weights(double roughness, List<double[]> values) {
    UpdatedCholesky factor = new UpdatedCholesky();
    double logDeterminant = 0;
    for (int i = 0; i < points.length; i++) {
      double error = roughness * StrictMath.pow(Vectors.norm(points[i]), 3);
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
      double squares = Vectors.dot(forward, forward);
      misfit += squares > 0 ? points.length * StrictMath.log(squares) + logDeterminant : 0;
      weights.add(factor.backward(forward));
    }
    return new Weights(weights, roughness, misfit);
  }

  private Taylor quadratic(double[] weights) {
    int variables = frame.variables();
    double[] gradient = new double[variables];
    double[][] hessian = new double[variables][variables];
    for (int i = 0; i < points.length; i++) {
      double[] point = points[i];
      Vectors.addTo(gradient, GridTuning.LINEAR_WEIGHT * weights[i] / unit, point);
      for (int j = 0; j < variables; j++) {
        double factor = 2 * weights[i] * point[j] / unit / unit;
        if (factor != 0) {
          Vectors.addTo(hessian[j], factor, point);
          hessian[j][j] += GridTuning.DIAGONAL_WEIGHT * factor * point[j];
        }
      }
    }
    double[][] axes = frame.axes();
    return new Taylor(
        0,
        frame.reduced().reduceScaled(gradient),
        Matrices.product(Matrices.transpose(axes), Matrices.product(hessian, axes)));
  }
}
