package edgewise.internal.model;

import static edgewise.internal.tuning.ModelTuning.FINEST_NEEDED;
import static edgewise.internal.tuning.ModelTuning.GOOD_RATIO;
import static edgewise.internal.tuning.ModelTuning.LONGEST_REFINEMENT;
import static edgewise.internal.tuning.ModelTuning.NEARLY_EXACT;
import static edgewise.internal.tuning.ModelTuning.POOR_RATIO;
import static edgewise.internal.tuning.ModelTuning.REFINEMENT;
import static edgewise.internal.tuning.ModelTuning.SAME_SCALE;

/**
 * The two lengths of a trust-region method, after Powell's LINCOA: the radius of the next step, and
 * below it the resolution, which is the scale at which the model is being made accurate. Neither
 * goes below a floor.
 */
final class Radii {
  private double radius;
  private double resolution;
  private double floor;
  private double lastStep = Double.POSITIVE_INFINITY;

  Radii(double radius) {
    this.radius = radius;
    resolution = REFINEMENT * radius;
  }

  double radius() {
    return radius;
  }

  double resolution() {
    return resolution;
  }

  /** The length that the next steps are likely to have: the radius outlasts short steps. */
  double focus() {
    return Math.min(radius, Math.max(resolution, lastStep) / REFINEMENT);
  }

  boolean isAtFloor() {
    return resolution <= floor;
  }

  /** Whether a step is worth a value at this resolution. */
  boolean resolves(double length) {
    return length >= resolution / 2;
  }

  /** Whether a step of this length left the radius no room to shrink. */
  boolean isFinest(double length) {
    return Math.min(radius, length / SAME_SCALE) <= resolution;
  }

  void setFloor(double floor) {
    this.floor = floor;
    scale(1);
  }

  /** Follows a change of coordinates. */
  void scale(double factor) {
    resolution = Math.max(floor, factor * resolution);
    radius = Math.max(resolution, factor * radius);
  }

  /** Judges a step by its ratio of actual to predicted decrease, and tells whether it was poor. */
  boolean afterStep(double length, double ratio) {
    double growth = Math.abs(ratio - 1) < NEARLY_EXACT ? 4 : ratio > GOOD_RATIO ? 2 : 1;
    double wanted = ratio > POOR_RATIO ? Math.max(radius / 2, growth * length) : length / 2;
    radius = wanted <= SAME_SCALE * resolution ? resolution : wanted;
    if (ratio > GOOD_RATIO) {
      resolution = Math.max(resolution, FINEST_NEEDED * length);
    }
    lastStep = length;
    return ratio <= POOR_RATIO;
  }

  /** Notes that the model's step was too short to try. */
  void afterShortStep() {
    lastStep = 0;
  }

  /** Gives up the radius of earlier steps, along which errors in the last values would grow. */
  void settle() {
    radius = focus();
  }

  /** Lowers the resolution because steps fail at this one. */
  void refine() {
    resolution = Math.max(floor, REFINEMENT * resolution);
    radius = Math.max(radius / 2, resolution);
  }

  /** Lowers the resolution towards the length of a step that was too short. */
  void refineTo(double length) {
    double next =
        Math.max(LONGEST_REFINEMENT * resolution, Math.min(REFINEMENT * resolution, length));
    resolution = REFINEMENT * next < floor ? floor : next;
  }

  /** Widens both to the scale of a success that the model did not find. */
  void reopen(double length) {
    lastStep = length;
    radius = Math.max(radius, length);
    resolution = Math.max(resolution, REFINEMENT * length);
  }
}
