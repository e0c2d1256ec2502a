package edgewise.internal.region;

import edgewise.internal.exact.linear.Side;
import edgewise.internal.floating.vector.Vectors;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An inequality row &middot; x &ge; bound that is not an implied equality. */
public final class Face {
  private static final double EPSILON = Math.ulp(1.0);

  private final Side side;
  private final Row row;
  private final double bound;
  private final boolean isBound;
  private final Function<Row, double[]> reduction;
  private final double slackPerStep;
  private final double scaledLength;
  private double @Nullable [] normal;

  /** Takes the map from a row in x to the same row in the reduced coordinates. */
  Face(
      Side side,
      Row row,
      double bound,
      boolean isBound,
      Function<Row, double[]> reduction,
      double scaledLength) {
    this.side = side;
    this.row = row;
    this.bound = bound;
    this.isBound = isBound;
    this.reduction = reduction;
    this.scaledLength = scaledLength;
    slackPerStep = Vectors.norm(reduction.apply(row));
  }

  public Side side() {
    return side;
  }

  /** Its inward normal in x. */
  public Row row() {
    return row;
  }

  /** Its right-hand side. */
  public double bound() {
    return bound;
  }

  /** Whether it bounds a single variable. */
  public boolean isBound() {
    return isBound;
  }

  /** Its inward unit normal in the reduced coordinates. It is dense, so it is made when needed. */
  public double[] normal() {
    if (normal == null) {
      normal = Vectors.times(1 / slackPerStep, reduction.apply(row));
    }
    return normal;
  }

  /** The slack gained by a unit step along that normal. */
  public double slackPerStep() {
    return slackPerStep;
  }

  /** The length of its normal in the scaled variables, before the reduction. */
  public double scaledLength() {
    return scaledLength;
  }

  public double slack(double[] x) {
    return row.dot(x) - bound;
  }

  /** Whether the inequality holds at x however its terms are summed. */
  boolean holdsInAnyOrder(double[] x) {
    double slack = slack(x);
    return slack >= rounding(x) || (slack >= 0 && row.isExactAt(x, bound));
  }

  /** A slack that no order of summation, here and in the user's code, can round away. */
  public double rounding(double[] x) {
    return isBound ? 0 : (row.size() + 2) * EPSILON * (row.magnitude(x) + Math.abs(bound));
  }
}
