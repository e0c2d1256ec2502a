package edgewise.internal.region;

import edgewise.internal.exact.linear.Side;

/**
 * An inequality row &middot; x &ge; bound that is not an implied equality.
 *
 * @param side which one
 * @param row its inward normal in x
 * @param bound its right-hand side
 * @param isBound whether it bounds a single variable
 * @param normal its inward unit normal in the reduced coordinates
 * @param slackPerStep the slack gained by a unit step along that normal
 * @param scaledLength the length of its normal in the scaled variables, before the reduction
 */
public record Face(
    Side side,
    Row row,
    double bound,
    boolean isBound,
    double[] normal,
    double slackPerStep,
    double scaledLength) {
  private static final double EPSILON = Math.ulp(1.0);

  public double slack(double[] x) {
    return row.dot(x) - bound;
  }

  /** A slack that no order of summation, here and in the user's code, can round away. */
  public double rounding(double[] x) {
    return isBound ? 0 : (row.size() + 2) * EPSILON * (row.magnitude(x) + Math.abs(bound));
  }
}
