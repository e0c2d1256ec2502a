package edgewise.internal.floating.sampling;

/**
 * The part of a line that lies in a polyhedron.
 *
 * @param behind where the line leaves going backwards, as a positive step
 * @param ahead where it leaves going forwards
 */
public record Chord(Exit behind, Exit ahead) {
  /**
   * Where a ray leaves a polyhedron.
   *
   * @param row the first row that it crosses, or -1 for none
   * @param step the step to that row, or infinity
   * @param nextStep the step to the second row that it crosses, or infinity
   */
  public record Exit(int row, double step, double nextStep) {
    /** Crossings closer than this share of the step may be one crossing, split by rounding. */
    private static final double TIE = 1e-9;

    /** Follows a ray on which row i has the slack slacks[i] - step * sign * rates[i]. */
    public static Exit of(double[] slacks, double[] rates, int sign) {
      int row = -1;
      double step = Double.POSITIVE_INFINITY;
      double nextStep = Double.POSITIVE_INFINITY;
      for (int i = 0; i < slacks.length; i++) {
        double rate = sign * rates[i];
        // The product spares most rows a division, and a branch on the sign of the rate.
        if (slacks[i] < nextStep * rate && rate > 0) {
          double crossing = Math.max(slacks[i], 0) / rate;
          if (crossing < step) {
            nextStep = step;
            step = crossing;
            row = i;
          } else {
            nextStep = crossing;
          }
        }
      }
      return new Exit(row, step, nextStep);
    }

    /** Tells whether the ray leaves through one row alone, which is then necessary. */
    public boolean isThroughOneRow() {
      return row >= 0 && nextStep > step * (1 + TIE);
    }

    /** A step at which the first row is violated and no other. */
    public double stepBeyond() {
      return Math.min((step + nextStep) / 2, 2 * step);
    }
  }

  static Chord of(double[] slacks, double[] rates) {
    return new Chord(Exit.of(slacks, rates, -1), Exit.of(slacks, rates, 1));
  }

  /** The step to the point a share of the way from one end to the other. */
  double step(double share) {
    return share * ahead.step - (1 - share) * behind.step;
  }
}
