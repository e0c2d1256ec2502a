package edgewise.internal.region;

import edgewise.internal.analysis.ImpliedEqualities;
import edgewise.internal.exact.analysis.EqualityRepair;
import edgewise.internal.exact.linear.RationalVector;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.stream.IntStream;

/**
 * An exact projection on many faces with long decimals has thousands of digits, which every later
 * point of a search would inherit. A point just inside it, which doubles can hardly tell from it,
 * needs only the digits that the equalities force.
 */
final class ShortStart {
  // Denominators up to this many bits cost little.
  private static final int SHORT_BITS = 2048;

  // Relative to the largest coordinate, as powers of two: the move inward, and the rounding.
  private static final int INWARD = -52;
  private static final int GRID = -192;

  private ShortStart() {}

  /** Returns a point of the region, or a shorter one of the region right beside it. */
  static Rational[] near(Rational[] x, ImpliedEqualities.Found region) {
    RationalVector point = RationalVector.of(x);
    int bits = point.denominator().bitLength();
    if (bits <= SHORT_BITS) {
      return x;
    }
    RationalVector inward = RationalVector.of(region.interior()).plus(Rational.ONE.negate(), point);
    int size = exponent(point);
    Rational share = Rational.ONE.scaleByPowerOfTwo(INWARD + Math.min(0, size - exponent(inward)));
    return EqualityRepair.of(region.tightened(), rounded(point.plus(share, inward), size + GRID))
        .filter(repaired -> repaired.denominator().bitLength() < bits)
        .map(RationalVector::toArray)
        .filter(region.system()::contains)
        .orElse(x);
  }

  private static int exponent(RationalVector x) {
    int longest = IntStream.range(0, x.size()).map(j -> x.numerator(j).bitLength()).max().orElse(0);
    return longest - x.denominator().bitLength();
  }

  private static RationalVector rounded(RationalVector x, int exponent) {
    int places = Math.max(0, -exponent);
    return RationalVector.of(
        x.size(),
        j -> x.numerator(j).shiftLeft(places).divide(x.denominator()),
        BigInteger.ONE.shiftLeft(places));
  }
}
