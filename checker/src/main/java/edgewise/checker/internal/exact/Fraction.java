package edgewise.checker.internal.exact;

import org.jscience.mathematics.number.LargeInteger;

/**
 * An exact number p/q with q &gt; 0. It is never reduced, because a gcd costs more than the short
 * expressions of the checker gain from it; so compare with {@link #isEqualTo}.
 */
public record Fraction(LargeInteger p, LargeInteger q) implements Comparable<Fraction> {
  public static final Fraction ZERO = of(0);
  public static final Fraction ONE = of(1);

  // The bits of a double's significand after the binary point.
  private static final int FRACTION_BITS = 52;

  public static Fraction of(long whole) {
    return new Fraction(LargeInteger.valueOf(whole), LargeInteger.ONE);
  }

  /** The exact value of a finite double. */
  public static Fraction ofBinary(double value) {
    if (value == 0) {
      return ZERO;
    }
    int exponent = Math.getExponent(value) - FRACTION_BITS;
    long significand = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(significand);
    return of(significand >> zeros).times(powerOfTwo(exponent + zeros));
  }

  public static Fraction powerOfTwo(int exponent) {
    Fraction power = new Fraction(LargeInteger.ONE.shiftLeft(Math.abs(exponent)), LargeInteger.ONE);
    return exponent < 0 ? ONE.over(power) : power;
  }

  public int signum() {
    return p.isZero() ? 0 : p.isNegative() ? -1 : 1;
  }

  public Fraction negate() {
    return new Fraction(p.opposite(), q);
  }

  public Fraction abs() {
    return new Fraction(p.abs(), q);
  }

  public Fraction plus(Fraction other) {
    return q.equals(other.q)
        ? new Fraction(p.plus(other.p), q)
        : new Fraction(p.times(other.q).plus(other.p.times(q)), q.times(other.q));
  }

  public Fraction minus(Fraction other) {
    return plus(other.negate());
  }

  public Fraction times(Fraction other) {
    return new Fraction(p.times(other.p), q.times(other.q));
  }

  /** Divides by a number that is not zero. */
  public Fraction over(Fraction other) {
    return times(new Fraction(other.q.times(other.signum()), other.p.abs()));
  }

  public Fraction power(int exponent) {
    Fraction power =
        exponent == 0 ? ONE : new Fraction(p.pow(Math.abs(exponent)), q.pow(Math.abs(exponent)));
    return exponent < 0 ? ONE.over(power) : power;
  }

  public boolean isWhole() {
    return p.isZero() || p.abs().remainder(q).isZero();
  }

  /** The nearest whole number. */
  public Fraction rounded() {
    LargeInteger size = p.abs().shiftLeft(1).plus(q).divide(q.shiftLeft(1));
    return new Fraction(p.isNegative() ? size.opposite() : size, LargeInteger.ONE);
  }

  /** The most that rounding to a double of this size changes a number. */
  public Fraction halfUlp() {
    return ofBinary(Math.ulp(Math.min(Math.abs(approximate()), Double.MAX_VALUE))).over(of(2));
  }

  public boolean isEqualTo(Fraction other) {
    return compareTo(other) == 0;
  }

  @Override
  public int compareTo(Fraction other) {
    return minus(other).signum();
  }

  public Fraction reduced() {
    LargeInteger common = p.isZero() ? q : p.abs().gcd(q);
    return new Fraction(p.divide(common), q.divide(common));
  }

  /** A double within a few units in the last place. JScience's own conversion is not reliable. */
  public double approximate() {
    int top = Math.max(p.abs().bitLength() - Long.SIZE + 2, 0);
    int bottom = Math.max(q.bitLength() - Long.SIZE + 2, 0);
    double ratio =
        (double) p.abs().shiftRight(top).longValue() / (double) q.shiftRight(bottom).longValue();
    return signum() * Math.scalb(ratio, top - bottom);
  }

  @Override
  public String toString() {
    Fraction lowest = reduced();
    return lowest.q.equals(LargeInteger.ONE) ? lowest.p.toString() : lowest.p + "/" + lowest.q;
  }
}
