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

/**
 * One side of a constraint in the scaled variables, as integers with the constant last.
 *
 * @param row the slack, up to a positive factor
 * @param squaredLength of the normal
 * @param length of the normal, times 2^64 and rounded
 */
record ExactFace(IntegerVector row, BigInteger squaredLength, BigInteger length) {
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
    return new ExactFace(row, squares, squares.shiftLeft(2 * FRACTION_BITS).sqrt());
  }

  boolean holdsAt(Homogeneous point) {
    return point.dot(row).signum() >= 0;
  }

  double distance(Homogeneous point) {
    return Quotients.approximate(
        point.dot(row).shiftLeft(FRACTION_BITS), length.multiply(point.denominator()));
  }

  Rational squaredDistance(Homogeneous point) {
    return Rational.of(point.dot(row).pow(2), squaredLength.multiply(point.denominator().pow(2)));
  }
}
