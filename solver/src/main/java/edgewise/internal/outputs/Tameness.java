package edgewise.internal.outputs;

import static edgewise.internal.tuning.OutputTuning.WILD;

import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tells, for points in the order of their distance, whether a change is in keeping with the nearer
 * ones. An exponential that has blown up, or a penalty that stands for a failure, would swamp a
 * model.
 */
final class Tameness {
  private final boolean pooled;
  private final double[] values;
  private final double[] largest;
  private double reach;

  /** Takes the signals at the centre, and whether they have one unit, as residuals do. */
  Tameness(double[] signals, boolean pooled) {
    this.pooled = pooled;
    values = sizes(signals);
    largest = new double[values.length];
  }

  /** Within the radius, the model must learn of any change that is not a jump. */
  boolean allows(double[] change, double distance, double radius) {
    double wild = distance <= radius ? WILD * WILD : WILD;
    double growth = Math.max(1, distance / reach * distance / reach);
    double[] sizes = sizes(change);
    return IntStream.range(0, sizes.length)
        .noneMatch(
            k -> largest[k] > 0 && sizes[k] > wild * Math.max(values[k], growth * largest[k]));
  }

  void add(double[] change, double distance) {
    double[] sizes = sizes(change);
    Arrays.setAll(largest, k -> Math.max(largest[k], sizes[k]));
    reach = distance;
  }

  private double[] sizes(double[] signals) {
    return pooled
        ? new double[] {Vectors.norm(signals)}
        : Arrays.stream(signals).map(Math::abs).toArray();
  }
}
