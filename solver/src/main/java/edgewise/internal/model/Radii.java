package edgewise.internal.model;

/**
 * The two lengths of a trust-region method, after Powell's LINCOA: the radius of the next step, and
 * below it the resolution, which is the scale at which the model is being made accurate. Neither
 * goes below a floor.
 */
public final class Radii {
  // Ratios of the actual to the predicted decrease.
  private static final double POOR = 0.1;
  private static final double GOOD = 0.7;
  private static final double NEARLY_EXACT = 0.05;

  // The resolution falls by this factor, or by up to the next if the model's step is that short.
  private static final double REFINEMENT = 0.1;
  private static final double LONGEST_REFINEMENT = 1e-3;

  // Lengths within this factor are the same scale.
  private static final double SAME = 1.5;

  // A good step shows that the model needs no resolution finer than this share of it.
  private static final double FINEST_NEEDED = 0.01;

  private double radius;
  private double resolution;
  private double floor;
  private double lastStep = Double.POSITIVE_INFINITY;

  public Radii(double radius) {
    this.radius = radius;
    resolution = REFINEMENT * radius;
  }

  public double radius() {
    return radius;
  }

  public double resolution() {
    return resolution;
  }

  /** The length that the next steps are likely to have: the radius outlasts short steps. */
  public double focus() {
    return Math.min(radius, Math.max(resolution, lastStep) / REFINEMENT);
  }

  public boolean isAtFloor() {
    return resolution <= floor;
  }

  /** Whether a step is worth a value at this resolution. */
  public boolean resolves(double length) {
    return length >= resolution / 2;
  }

  /** Whether a step of this length left the radius no room to shrink. */
  public boolean isFinest(double length) {
    return Math.min(radius, length / SAME) <= resolution;
  }

  public void setFloor(double floor) {
    this.floor = floor;
    scale(1);
  }

  /** Follows a change of coordinates. */
  public void scale(double factor) {
    resolution = Math.max(floor, factor * resolution);
    radius = Math.max(resolution, factor * radius);
  }

  /** Judges a step by its ratio of actual to predicted decrease, and tells whether it was poor. */
  public boolean afterStep(double length, double ratio) {
    double growth = Math.abs(ratio - 1) < NEARLY_EXACT ? 4 : ratio > GOOD ? 2 : 1;
    double wanted = ratio > POOR ? Math.max(radius / 2, growth * length) : length / 2;
    radius = wanted <= SAME * resolution ? resolution : wanted;
    if (ratio > GOOD) {
      resolution = Math.max(resolution, FINEST_NEEDED * length);
    }
    lastStep = length;
    return ratio <= POOR;
  }

  /** Notes that the model's step was too short to try. */
  public void afterShortStep() {
    lastStep = 0;
  }

  /** Lowers the resolution because steps fail at this one. */
  public void refine() {
    resolution = Math.max(floor, REFINEMENT * resolution);
    radius = Math.max(radius / 2, resolution);
  }

  /** Lowers the resolution towards the length of a step that was too short. */
  public void refineTo(double length) {
    double next =
        Math.max(LONGEST_REFINEMENT * resolution, Math.min(REFINEMENT * resolution, length));
    resolution = REFINEMENT * next < floor ? floor : next;
  }

  /** Widens both to the scale of a success that the model did not find. */
  public void reopen(double length) {
    lastStep = length;
    radius = Math.max(radius, length);
    resolution = Math.max(resolution, REFINEMENT * length);
  }
}
