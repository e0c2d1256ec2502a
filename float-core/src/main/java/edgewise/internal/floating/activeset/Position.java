package edgewise.internal.floating.activeset;

import edgewise.internal.shared.activeset.Place;
import edgewise.internal.shared.activeset.WorkingSet;

/** The present value of every constraint, and the tolerances by which it is at or past a bound. */
final class Position {
  /** The &tau; of section 5, for values near 1. */
  private static final double THICKNESS = 1e-11;

  /**
   * Large values leave errors in small ones, so the pencil is at least this part of the largest.
   */
  private static final double RELATIVE_THICKNESS = 1e-16;

  /** Truncations add up, so a violation counts only from this many thicknesses. */
  private static final double FIRST_SLACK = 100;

  private static final double GREATEST_SLACK = 1e5;
  private static final double LOOSENING = 10;
  private static final int CORRECTIONS = 3;

  final double[] values;
  private final ScaledRegion region;
  private final WorkingSet set;
  private double thickness = THICKNESS;
  private double slack = FIRST_SLACK;

  Position(ScaledRegion region, WorkingSet set) {
    this.region = region;
    this.set = set;
    values = new double[region.size];
  }

  /** The width of the thick pencil; smaller residuals are truncated to zero. */
  double thickness() {
    return thickness;
  }

  /** The distance to the next bound on a heading: never negative, and infinite if there is none. */
  double residual(int k, int heading) {
    int side = set.boundAhead(k, heading);
    double gap =
        side == 0 ? Double.POSITIVE_INFINITY : heading * (region.bound(k, side) - values[k]);
    return gap > 0 ? gap : 0;
  }

  void advance(SparseDirection direction, double step) {
    direction.addTo(values, step);
    for (int t = 0; t < direction.size(); t++) {
      if (set.violation(direction.constraint(t)) != 0) {
        observe(direction.constraint(t), slack);
      }
    }
  }

  /** Removes the drift of updates. A slight violation is left for {@link #settle} to judge. */
  void correct(FloatBasis basis) {
    basis.correct(values);
    observeAll(GREATEST_SLACK);
  }

  /** Puts the working set exactly on its bounds, and works out everything else from that. */
  void settle(FloatBasis basis) {
    for (int k = 0; k < values.length; k++) {
      if (set.isHeld(k)) {
        values[k] = region.bound(k, set.place(k) == Place.AT_MAX ? 1 : -1);
      }
    }
    for (int round = 0; round < CORRECTIONS; round++) {
      basis.correct(values);
    }
    observeAll(slack);
  }

  void resetTolerance() {
    slack = FIRST_SLACK;
  }

  /** Tolerates larger violations, if they are still small enough to be rounding error. */
  boolean loosen() {
    boolean possible = slack < GREATEST_SLACK;
    slack *= possible ? LOOSENING : 1;
    return possible;
  }

  /** Whether the violations of hard constraints could all be rounding error. */
  boolean isNearlyFeasible() {
    for (int k = 0; k < values.length; k++) {
      int violation = set.isSoft(k) ? 0 : set.violation(k);
      if (violation != 0 && residual(k, -violation) > GREATEST_SLACK * thickness) {
        return false;
      }
    }
    return true;
  }

  boolean isFinite() {
    return Double.isFinite(thickness);
  }

  private void observeAll(double newViolation) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    thickness = Math.max(THICKNESS, RELATIVE_THICKNESS * largest);
    for (int k = 0; k < values.length; k++) {
      if (!set.isHeld(k)) {
        observe(k, set.violation(k) == 0 ? newViolation : slack);
      }
    }
  }

  private void observe(int k, double thicknesses) {
    double tolerance = thicknesses * thickness;
    set.observe(
        k, sign(values[k] - region.min[k], tolerance), sign(values[k] - region.max[k], tolerance));
  }

  private static int sign(double value, double tolerance) {
    return value > tolerance ? 1 : value < -tolerance ? -1 : 0;
  }
}
