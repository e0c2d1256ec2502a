package edgewise.internal.exact.linear;

import java.math.BigInteger;
import java.util.Arrays;

/** The function x &rarr; a &middot; x, laid out for use on many vectors and by many threads. */
public final class LinearForm {
  /** Bounds what underflow can take from a sum whose factors are below 2^62. */
  private static final double UNDERFLOW = 1e-280;

  private final long[] small;
  private final BigInteger[] large;
  private final double[] approximate;

  /** Products with a vector of up to this many bits add up within a long. */
  private final int spareBits;

  /** Twice the bound on a rounded sum's error, relative to the sum of its terms' magnitudes. */
  private final double relativeError;

  public LinearForm(IntegerVector a, int length) {
    small = new long[length];
    approximate = new double[length];
    large = a.toDense(length);
    for (int k = 0; k < a.size(); k++) {
      small[a.index(k)] = a.isSmall() ? a.small[k] : 0;
      approximate[a.index(k)] = a.approximate(k);
    }
    spareBits = IntegerVector.SMALL_BITS - a.bits - IntegerVector.bits(a.size());
    relativeError = (a.size() + 4) * Math.ulp(1.0);
  }

  /** The exact sign of a &middot; x. Doubles settle it when their error bound allows. */
  public int signum(IntegerVector x) {
    if (x.bits <= spareBits) {
      return Long.signum(smallValue(x));
    }
    int[] indices = x.indices;
    double sum = 0;
    double magnitude = 0;
    for (int k = 0; k < indices.length; k++) {
      double term = approximate[indices[k]] * x.approximate(k);
      sum += term;
      magnitude += Math.abs(term);
    }
    if (Math.abs(sum) > relativeError * magnitude + UNDERFLOW) {
      return sum > 0 ? 1 : -1;
    }
    return value(x).signum();
  }

  public BigInteger value(IntegerVector x) {
    if (x.bits <= spareBits) {
      return BigInteger.valueOf(smallValue(x));
    }
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < x.size(); k++) {
      BigInteger coefficient = large[x.index(k)];
      if (coefficient.signum() != 0) {
        sum = sum.add(coefficient.multiply(x.value(k)));
      }
    }
    return sum;
  }

  /** The direction between two others at which the function is 0. */
  public IntegerVector root(IntegerVector positive, IntegerVector negative) {
    return Math.max(positive.bits, negative.bits) <= spareBits
        ? Combination.cancel(negative, smallValue(negative), positive, smallValue(positive))
        : Combination.sum(value(positive), negative, value(negative).negate(), positive);
  }

  /** The vector (a, -1), with the -1 at a position beyond the length: it says a x = slack. */
  public static IntegerVector withSlack(IntegerVector a, int position) {
    int[] indices = Arrays.copyOf(a.indices, a.size() + 1);
    indices[a.size()] = position;
    BigInteger[] values = new BigInteger[indices.length];
    for (int k = 0; k < a.size(); k++) {
      values[k] = a.value(k);
    }
    values[a.size()] = BigInteger.ONE.negate();
    return IntegerVector.primitive(indices, values, values.length);
  }

  private long smallValue(IntegerVector x) {
    int[] indices = x.indices;
    long[] values = x.small;
    long sum = 0;
    for (int k = 0; k < indices.length; k++) {
      sum += small[indices[k]] * values[k];
    }
    return sum;
  }
}
