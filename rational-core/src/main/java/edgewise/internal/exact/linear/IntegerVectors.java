package edgewise.internal.exact.linear;

import edgewise.internal.exact.integer.Euclid;
import edgewise.number.Rational;
import java.math.BigInteger;

/** Dense integer vectors as directions: only positive factors are ever applied. */
public final class IntegerVectors {
  /** Enough leading bits to fill a double's significand, and few enough for a long. */
  private static final int LEADING_BITS = 62;

  private IntegerVectors() {}

  /** The positive multiple whose entries are integers without a common factor. */
  public static BigInteger[] primitive(Rational[] vector) {
    return primitive(SparseRow.of(vector), vector.length);
  }

  /** The positive multiple whose entries are integers without a common factor. */
  public static BigInteger[] primitive(SparseRow vector, int length) {
    return IntegerVector.of(vector).toDense(length);
  }

  /** The vector divided by the common factor of its entries. */
  public static BigInteger[] primitive(BigInteger[] vector) {
    return IntegerVector.of(vector).toDense(vector.length);
  }

  /** The direction as doubles of Euclidean length 1, however long the entries; zero stays zero. */
  public static double[] unit(BigInteger[] vector) {
    int bits = 0;
    for (BigInteger entry : vector) {
      bits = Math.max(bits, entry.bitLength());
    }
    double[] unit = new double[vector.length];
    double squares = 0;
    for (int j = 0; j < unit.length; j++) {
      unit[j] = scaled(vector[j], -bits);
      squares += unit[j] * unit[j];
    }
    double length = Math.sqrt(squares);
    for (int j = 0; j < unit.length && length > 0; j++) {
      unit[j] /= length;
    }
    return unit;
  }

  /** value * 2^exponent to within one ulp, without overflow on the way. */
  public static double scaled(BigInteger value, int exponent) {
    int shift = Math.max(value.bitLength() - LEADING_BITS, 0);
    return Math.scalb((double) value.shiftRight(shift).longValue(), shift + exponent);
  }

  /** The least common multiple of two positive numbers. */
  static BigInteger lcm(BigInteger a, BigInteger b) {
    if (b.equals(BigInteger.ONE) || a.equals(b)) {
      return a;
    }
    return a.equals(BigInteger.ONE) ? b : a.multiply(b.divide(Euclid.gcd(a, b)));
  }
}
