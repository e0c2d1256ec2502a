package edgewise.internal.exact.linear;

import edgewise.internal.exact.integer.Euclid;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * An immutable dense vector of integers over one positive denominator. Entries are not kept in
 * lowest terms, which spares a gcd for every operation on every entry.
 */
public final class RationalVector {
  private final BigInteger[] numerators;
  private final BigInteger denominator;

  private RationalVector(BigInteger[] numerators, BigInteger denominator) {
    this.numerators = numerators;
    this.denominator = denominator;
  }

  public static RationalVector of(int size, IntFunction<BigInteger> numerator, BigInteger over) {
    BigInteger[] numerators = new BigInteger[size];
    Arrays.setAll(numerators, numerator);
    return new RationalVector(numerators, over);
  }

  public static RationalVector of(Rational... entries) {
    BigInteger common = BigInteger.ONE;
    for (Rational entry : entries) {
      common = IntegerVectors.lcm(common, entry.denominator());
    }
    BigInteger over = common;
    return of(entries.length, j -> scaled(entries[j], over), over);
  }

  public static RationalVector zero(int size) {
    return of(size, j -> BigInteger.ZERO, BigInteger.ONE);
  }

  public static RationalVector unit(int size, int index) {
    return of(size, j -> j == index ? BigInteger.ONE : BigInteger.ZERO, BigInteger.ONE);
  }

  public int size() {
    return numerators.length;
  }

  public BigInteger numerator(int j) {
    return numerators[j];
  }

  public BigInteger denominator() {
    return denominator;
  }

  public int signum(int j) {
    return numerators[j].signum();
  }

  public Rational get(int j) {
    return signum(j) == 0 ? Rational.ZERO : Rational.of(numerators[j], denominator);
  }

  /** Entry j to about the precision of a double, without the cost of reducing it. */
  public double approximate(int j) {
    return approximate(j, 0);
  }

  /** The same, times 2 to a power. */
  public double approximate(int j, int exponent) {
    int top = Math.max(numerators[j].bitLength() - Long.SIZE, 0);
    int bottom = Math.max(denominator.bitLength() - Long.SIZE, 0);
    return Math.scalb(
        numerators[j].shiftRight(top).doubleValue() / denominator.shiftRight(bottom).doubleValue(),
        top - bottom + exponent);
  }

  public Rational[] toArray() {
    return Rational.over(denominator, Arrays.asList(numerators)).toArray(Rational[]::new);
  }

  public RationalVector negate() {
    return of(size(), j -> numerators[j].negate(), denominator);
  }

  /** Returns this + factor * other. */
  public RationalVector plus(Rational factor, RationalVector other) {
    BigInteger otherDenominator = other.denominator.multiply(factor.denominator());
    BigInteger common = IntegerVectors.lcm(denominator, otherDenominator);
    BigInteger mine = common.divide(denominator);
    BigInteger theirs = common.divide(otherDenominator).multiply(factor.numerator());
    return of(
        size(),
        j -> numerators[j].multiply(mine).add(other.numerators[j].multiply(theirs)),
        common);
  }

  /** The inner product with the first entries of another vector, which may be longer. */
  public Rational dot(RationalVector other) {
    BigInteger sum = BigInteger.ZERO;
    for (int j = 0; j < size(); j++) {
      sum = sum.add(numerators[j].multiply(other.numerators[j]));
    }
    return Rational.of(sum, denominator.multiply(other.denominator));
  }

  /** The same vector over its least denominator. */
  public RationalVector reduced() {
    BigInteger common = denominator;
    for (int j = 0; j < size() && !common.equals(BigInteger.ONE); j++) {
      common = Euclid.gcd(common, numerators[j].mod(common));
    }
    BigInteger divisor = common;
    return of(size(), j -> numerators[j].divide(divisor), denominator.divide(divisor));
  }

  /** The numerator of a fraction over a multiple of its denominator. */
  private static BigInteger scaled(Rational value, BigInteger over) {
    return value.isZero() || value.denominator().equals(over)
        ? value.numerator()
        : value.numerator().multiply(over.divide(value.denominator()));
  }
}
