package edgewise.internal.space;

import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.Quotients;
import edgewise.internal.exact.linear.RationalVector;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A rational point x as the vector (x, 1), which rows with their constant last can multiply. */
final class Homogeneous {
  // Beyond this many bits, a product with a row is worth estimating in doubles first.
  private static final int LONG_BITS = 512;

  // An estimate that keeps this share of its terms' size has about twelve right digits.
  private static final double LITTLE_CANCELLATION = 0x1p-10;

  // With a row of unit length, no underflow can matter to a sum above this.
  private static final double TINY = 1e-100;

  private final RationalVector x;

  /** The vector (x, 1) in doubles. */
  private double @Nullable [] rounded;

  private boolean isModerate;

  private Homogeneous(RationalVector x) {
    this.x = x;
  }

  static Homogeneous of(List<Rational> x) {
    return new Homogeneous(RationalVector.of(x.toArray(Rational[]::new)));
  }

  BigInteger denominator() {
    return x.denominator();
  }

  Rational[] toArray() {
    return x.toArray();
  }

  /** This point plus factor * direction. */
  Homogeneous plus(Rational factor, BigInteger[] direction) {
    return new Homogeneous(
        x.plus(factor, RationalVector.of(x.size(), j -> direction[j], BigInteger.ONE)));
  }

  /** This point less another, in doubles. */
  double[] minus(Homogeneous other) {
    RationalVector difference = x.plus(Rational.ONE.negate(), other.x);
    return IntStream.range(0, x.size())
        .mapToDouble(j -> Quotients.approximate(difference.numerator(j), difference.denominator()))
        .toArray();
  }

  /** The slack of a row that is given in doubles, if this point is long and little cancels. */
  OptionalDouble estimate(int[] indices, double[] row) {
    if (denominator().bitLength() <= LONG_BITS) {
      return OptionalDouble.empty();
    }
    if (rounded == null) {
      rounded =
          IntStream.rangeClosed(0, x.size())
              .mapToDouble(j -> j < x.size() ? x.approximate(j) : 1)
              .toArray();
      isModerate = Arrays.stream(rounded).allMatch(entry -> Math.abs(entry) < 1 / TINY);
    }
    double sum = 0;
    double terms = 0;
    for (int k = 0; k < indices.length; k++) {
      sum += row[k] * rounded[indices[k]];
      terms += Math.abs(row[k] * rounded[indices[k]]);
    }
    return Math.abs(sum) > LITTLE_CANCELLATION * terms && Math.abs(sum) > TINY && isModerate
        ? OptionalDouble.of(sum)
        : OptionalDouble.empty();
  }

  /** The slack of a row whose last entry is its constant, times the denominator. */
  BigInteger dot(IntegerVector row) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < row.size(); k++) {
      int j = row.index(k);
      sum = sum.add(row.value(k).multiply(j < x.size() ? x.numerator(j) : x.denominator()));
    }
    return sum;
  }
}
