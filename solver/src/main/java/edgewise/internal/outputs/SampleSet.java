package edgewise.internal.outputs;

import edgewise.internal.composite.StepFrame;
import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.regression.Samples;
import edgewise.internal.regression.Warp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The points of one model. They are offered nearest first, and it takes those that have something
 * to add.
 */
final class SampleSet {
  // A point within this share of the radius shows no curvature that matters.
  private static final double ONLY_SLOPES = 1e-5;
  // It is then taken only if this share of its direction is new.
  private static final double NEW_SHARE = 0.1;
  // So many points, evenly spread, show the size of a signal's slopes.
  private static final int SLOPE_POINTS = 8;

  private final double[] x;
  private final double[] signals;
  private final double[] lengths;
  private final double radius;
  private final double spacing;
  private final Tameness tameness;
  private final UpdatedQr nearby = new UpdatedQr();
  private final List<double[]> offsets = new ArrayList<>();
  private final List<double[]> changes = new ArrayList<>();

  /**
   * Takes the centre and its signals, the variables' units, and the least distance between two
   * points.
   */
  SampleSet(
      double[] x,
      double[] signals,
      double[] lengths,
      double radius,
      double spacing,
      boolean isFit) {
    this.x = x;
    this.signals = signals;
    this.lengths = lengths;
    this.radius = radius;
    this.spacing = spacing;
    tameness = new Tameness(signals, isFit);
  }

  int size() {
    return offsets.size();
  }

  void offer(double[] point, double[] signalsThere) {
    double[] offset = Vectors.plus(point, -1, x);
    double[] change = Vectors.plus(signalsThere, -1, signals);
    double distance = length(offset);
    if (addsDirection(offset) && !isCrowded(offset) && tameness.allows(change, distance, radius)) {
      offsets.add(offset);
      changes.add(change);
      tameness.add(change, distance);
    }
  }

  /**
   * Each signal's error is its noise, or else its rounding: that of its value, and of terms as
   * large as its slope times x.
   */
  Samples samples(Warp warp, double[] noise) {
    double[] slopes = new double[signals.length];
    for (int i = 0; i < size(); i += 1 + size() / SLOPE_POINTS) {
      double[] change = changes.get(i);
      double distance = length(offsets.get(i));
      Arrays.setAll(
          slopes,
          k -> Math.max(slopes[k], Math.abs(change[k]) / Math.max(distance, distance * distance)));
    }
    double reach = 1 + length(x);
    double[] errors = new double[signals.length];
    Arrays.setAll(
        errors, k -> Math.max(noise[k], Math.ulp(Math.abs(signals[k]) + reach * slopes[k])));
    return new Samples(offsets, changes, warp, errors);
  }

  /** Very near points, such as a poll's, show only slopes, so one for each direction is enough. */
  private boolean addsDirection(double[] offset) {
    double[] scaled = new double[offset.length];
    Arrays.setAll(scaled, j -> offset[j] / lengths[j]);
    return length(offset) >= ONLY_SLOPES * Math.min(radius, 1)
        || nearby.appendIfIndependent(Vectors.withLength(1, scaled), NEW_SHARE);
  }

  private boolean isCrowded(double[] offset) {
    return spacing > 0
        && (length(offset) < spacing
            || offsets.stream()
                .anyMatch(other -> length(Vectors.plus(offset, -1, other)) < spacing));
  }

  private double length(double[] offset) {
    return StepFrame.length(offset, lengths);
  }
}
