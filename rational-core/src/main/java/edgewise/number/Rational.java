package edgewise.number;

import edgewise.internal.exact.integer.Euclid;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable fraction p/q in lowest terms, with q positive. */
public final class Rational implements Comparable<Rational>, Serializable {
  private static final long serialVersionUID = 1;

  /** The number 0. */
  public static final Rational ZERO = new Rational(BigInteger.ZERO, BigInteger.ONE);

  /** The number 1. */
  public static final Rational ONE = new Rational(BigInteger.ONE, BigInteger.ONE);

  private static final int SIGNIFICAND_BITS = 53;
  private static final int LEAST_EXPONENT = -1074;

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** Returns an integer as a fraction. */
  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  /** Returns an integer as a fraction. */
  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  /** Returns p/q; a zero q is an {@link ArithmeticException}. */
  public static Rational of(long p, long q) {
    return of(BigInteger.valueOf(p), BigInteger.valueOf(q));
  }

  /** Returns p/q; a zero q is an {@link ArithmeticException}. */
  public static Rational of(BigInteger p, BigInteger q) {
    if (q.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger divisor = q.signum() < 0 ? gcd(p, q).negate() : gcd(p, q);
    return new Rational(quotient(p, divisor), quotient(q, divisor));
  }

  /**
   * Returns p/q for each of several p. For long numbers this is much quicker than one at a time.
   *
   * @throws ArithmeticException if q is not positive
   */
  public static List<Rational> over(BigInteger q, List<BigInteger> numerators) {
    if (q.signum() <= 0) {
      throw new ArithmeticException("the denominator must be positive");
    }
    // What cancels from any p divides the gcd of q with the product of all, which is mostly short.
    int twos = q.getLowestSetBit();
    BigInteger odd = q.shiftRight(twos);
    List<BigInteger> residues = numerators.stream().map(p -> p.mod(odd)).toList();
    BigInteger product = BigInteger.ONE;
    for (BigInteger residue : residues) {
      product = residue.signum() == 0 ? product : product.multiply(residue).mod(odd);
    }
    BigInteger shared = gcd(odd, product);
    List<Rational> fractions = new ArrayList<>();
    for (int j = 0; j < numerators.size(); j++) {
      BigInteger divisor = residues.get(j).signum() == 0 ? odd : gcd(residues.get(j), shared);
      BigInteger p = quotient(numerators.get(j), divisor);
      fractions.add(new Rational(p, quotient(odd, divisor)).scaleByPowerOfTwo(-twos));
    }
    return List.copyOf(fractions);
  }

  /** Returns the exact value of a decimal. */
  public static Rational of(BigDecimal value) {
    if (value.scale() <= 0) {
      return of(value.toBigIntegerExact());
    }
    // Only twos and fives can cancel, which is quicker to see than a gcd.
    BigInteger digits = value.unscaledValue();
    BigInteger five = BigInteger.valueOf(5);
    BigInteger fives = five.pow(value.scale());
    Rational odd =
        digits.remainder(five).signum() == 0 ? of(digits, fives) : new Rational(digits, fives);
    return odd.scaleByPowerOfTwo(-value.scale());
  }

  /** Returns the shortest decimal that rounds to a finite double, so that 0.1 is 1/10. */
  public static Rational ofDecimal(double value) {
    return of(Decimals.shortest(requireFinite(value)));
  }

  /** Returns the binary fraction that a finite double holds, so that 0.1 is not 1/10. */
  public static Rational ofBinary(double value) {
    int exponent = Math.getExponent(requireFinite(value)) - (SIGNIFICAND_BITS - 1);
    return of((long) Math.scalb(value, -exponent)).scaleByPowerOfTwo(exponent);
  }

  /**
   * Reads an integer, a decimal such as {@code -1.5e-3} or a quotient such as {@code 1/3}, exactly.
   *
   * @throws NumberFormatException if it is none of these, or has more than 100,000 characters or an
   *     exponent beyond 9,999; the message names the cause
   */
  public static Rational parse(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      return of(Decimals.parse(text.strip()));
    }
    Rational divisor = of(Decimals.parse(text.substring(slash + 1).strip()));
    if (divisor.isZero()) {
      throw new NumberFormatException("a fraction's denominator is zero");
    }
    return of(Decimals.parse(text.substring(0, slash).strip())).divide(divisor);
  }

  /** Returns p, which carries the sign. */
  public BigInteger numerator() {
    return numerator;
  }

  /** Returns q, which is positive. */
  public BigInteger denominator() {
    return denominator;
  }

  /** Returns -1, 0 or 1. */
  public int signum() {
    return numerator.signum();
  }

  /** Tells whether this is 0. */
  public boolean isZero() {
    return numerator.signum() == 0;
  }

  /** Tells whether q is 1. */
  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  /** Returns -this. */
  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  /** Returns |this|. */
  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  /** Returns this + other. */
  public Rational add(Rational other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    // Only a common factor of the denominators can cancel, so both gcds are of short numbers.
    BigInteger common = gcd(denominator, other.denominator);
    BigInteger mine = quotient(denominator, common);
    BigInteger sum =
        numerator.multiply(quotient(other.denominator, common)).add(other.numerator.multiply(mine));
    BigInteger divisor = gcd(sum, common);
    return new Rational(
        quotient(sum, divisor), mine.multiply(quotient(other.denominator, divisor)));
  }

  /** Returns this - other. */
  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  /** Returns this * other. */
  public Rational multiply(Rational other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    BigInteger first = gcd(numerator, other.denominator);
    BigInteger second = gcd(other.numerator, denominator);
    return new Rational(
        quotient(numerator, first).multiply(quotient(other.numerator, second)),
        quotient(denominator, second).multiply(quotient(other.denominator, first)));
  }

  /** Returns this / other; a zero divisor is an {@link ArithmeticException}. */
  public Rational divide(Rational other) {
    return multiply(other.reciprocal());
  }

  /** Returns this to a whole power, which may be negative. */
  public Rational pow(int exponent) {
    return exponent < 0
        ? reciprocal().pow(Math.negateExact(exponent))
        : new Rational(numerator.pow(exponent), denominator.pow(exponent));
  }

  /** Returns this * 2^exponent. */
  public Rational scaleByPowerOfTwo(int exponent) {
    if (isZero()) {
      return ZERO;
    }
    BigInteger p = numerator.shiftLeft(Math.max(exponent, 0));
    BigInteger q = denominator.shiftLeft(Math.max(-exponent, 0));
    int twos = Math.min(p.getLowestSetBit(), q.getLowestSetBit());
    return new Rational(p.shiftRight(twos), q.shiftRight(twos));
  }

  /** Returns the lesser of the two. */
  public Rational min(Rational other) {
    return compareTo(other) <= 0 ? this : other;
  }

  /** Returns the greater of the two. */
  public Rational max(Rational other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Returns the greatest integer that is not above this. */
  public BigInteger floor() {
    BigInteger[] parts = numerator.divideAndRemainder(denominator);
    return parts[1].signum() < 0 ? parts[0].subtract(BigInteger.ONE) : parts[0];
  }

  /** Returns the nearest double, ties to even; an infinity beyond the range of doubles. */
  public double doubleValue() {
    if (numerator.bitLength() <= SIGNIFICAND_BITS && denominator.bitLength() <= SIGNIFICAND_BITS) {
      return (double) numerator.longValue() / (double) denominator.longValue();
    }
    // Divide to a few more bits than a double keeps, and round those off once.
    BigInteger p = numerator.abs();
    int unit = p.bitLength() - denominator.bitLength() - SIGNIFICAND_BITS - 2;
    unit = Math.max(unit, LEAST_EXPONENT - 2);
    BigInteger[] parts =
        p.shiftLeft(Math.max(-unit, 0))
            .divideAndRemainder(denominator.shiftLeft(Math.max(unit, 0)));
    int extra = Math.max(parts[0].bitLength() - SIGNIFICAND_BITS, 2);
    long kept = parts[0].longValue() >> extra;
    long rest = parts[0].longValue() & ((1L << extra) - 1);
    long half = 1L << (extra - 1);
    if (rest > half || (rest == half && (parts[1].signum() != 0 || (kept & 1) == 1))) {
      kept++;
    }
    return signum() * Math.scalb((double) kept, unit + extra);
  }

  @Override
  public int compareTo(Rational other) {
    if (signum() != other.signum()) {
      return Integer.compare(signum(), other.signum());
    }
    return denominator.equals(other.denominator)
        ? numerator.compareTo(other.numerator)
        : numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  /** Returns "p/q", or "p" for an integer. */
  @Override
  public String toString() {
    return isInteger() ? numerator.toString() : numerator + "/" + denominator;
  }

  private Rational reciprocal() {
    if (isZero()) {
      throw new ArithmeticException("division by zero");
    }
    return new Rational(signum() < 0 ? denominator.negate() : denominator, numerator.abs());
  }

  private static BigInteger gcd(BigInteger a, BigInteger b) {
    return a.equals(BigInteger.ONE) || b.equals(BigInteger.ONE) ? BigInteger.ONE : Euclid.gcd(a, b);
  }

  private static BigInteger quotient(BigInteger value, BigInteger divisor) {
    return divisor.equals(BigInteger.ONE) ? value : value.divide(divisor);
  }

  private static double requireFinite(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(value + " is not a finite number");
    }
    return value;
  }
}
