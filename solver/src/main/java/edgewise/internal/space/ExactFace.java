package edgewise.internal.space;

import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.Quotients;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * One side of a constraint in the scaled variables, as integers with the constant last.
 *
 * @param row the slack, up to a positive factor
 * @param squaredLength of the normal
 * @param length of the normal, times 2^64 and rounded
 * @param support the positions of the row's entries
 * @param unit those entries over the normal's length, in doubles
 */
record ExactFace(
    IntegerVector row, BigInteger squaredLength, BigInteger length, int[] support, double[] unit) {
  private static final int FRACTION_BITS = 64;

  static ExactFace of(ReducedRegion region, Side side) {
    Checkpoint.reach(Activity.PREPARING);
    int n = region.variables();
    Rational[] entries = region.scaledNormal(side).toDense(n + 1);
    Rational bound = region.system().bound(side);
    entries[n] = side.upper() ? bound : bound.negate();
    IntegerVector row = IntegerVector.of(SparseRow.of(entries));
    BigInteger squares = BigInteger.ZERO;
    for (int k = 0; k < row.size() && row.index(k) < n; k++) {
      squares = squares.add(row.value(k).pow(2));
    }
    BigInteger length = squares.shiftLeft(2 * FRACTION_BITS).sqrt();
    double[] unit = new double[row.size()];
    if (length.signum() > 0) {
      Arrays.setAll(
          unit, k -> Quotients.approximate(row.value(k).shiftLeft(FRACTION_BITS), length));
    }
    return new ExactFace(row, squares, length, row.support(), unit);
  }

  boolean holdsAt(Homogeneous point) {
    return point.estimate(support, unit).orElseGet(() -> point.dot(row).signum()) >= 0;
  }

  double distance(Homogeneous point) {
    return point.estimate(support, unit).orElseGet(() -> exactDistance(point));
  }

  private double exactDistance(Homogeneous point) {
    return Quotients.approximate(
        point.dot(row).shiftLeft(FRACTION_BITS), length.multiply(point.denominator()));
  }

  Rational squaredDistance(Homogeneous point) {
    return Rational.of(point.dot(row).pow(2), squaredLength.multiply(point.denominator().pow(2)));
  }
}
