package edgewise.internal.regression;

import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;

/**
 * A smooth model of each output's change from a centre. Offsets and directions are in the
 * variables. The outputs share one factorization, so each costs only a weighted sum.
 */
public final class OutputModel {
  private final double[][] changes;
  private final int outputs;
  private final Warp warp;
  private final Regression regression;

  OutputModel(Samples samples, Regression regression) {
    changes = samples.changes().toArray(double[][]::new);
    outputs = samples.outputs();
    warp = samples.warp();
    this.regression = regression;
  }

  /** The changes that it predicts at an offset. */
  public double[] changes(double[] offset) {
    return weighted(regression.weights(warp.of(offset)));
  }

  /** For each direction, the outputs' slopes along it at an offset. */
  public double[][] slopes(double[] offset, double[][] directions) {
    return Arrays.stream(
            regression.slopeWeights(warp.of(offset), warp.directionsAt(offset, directions)))
        .map(this::weighted)
        .toArray(double[][]::new);
  }

  /** The Hessian of a weighted sum of the outputs along some directions, at an offset. */
  public double[][] hessian(double[] weights, double[] offset, double[][] directions) {
    return regression.hessian(
        Vectors.multiply(changes, weights),
        warp.of(offset),
        warp.directionsAt(offset, directions),
        warp.bends());
  }

  /** The covariance of the errors in the slopes at the centre, for a function of size 1. */
  public double[][] slopeCovariance(double[][] directions) {
    return regression.slopeCovariance(directions);
  }

  /** The size of a weighted sum of the outputs, by which its errors scale. */
  public double size(double[] weights) {
    return Math.sqrt(regression.variance(Vectors.multiply(changes, weights)));
  }

  private double[] weighted(double[] weights) {
    return changes.length == 0 ? new double[outputs] : Matrices.combine(weights, changes);
  }
}
