package edgewise.internal.exact.linear;

import edgewise.internal.exact.integer.Euclid;
import java.math.BigInteger;

/**
 * The one step of fraction-free elimination and of double description. A linear function has the
 * value f at u and g, not zero, at v; the result is the direction of u - (f / g) v, where it is 0.
 */
final class Combination {
  private Combination() {}

  static IntegerVector cancel(IntegerVector u, long f, IntegerVector v, long g) {
    long common = Euclid.gcd(f, g) * Long.signum(g);
    long a = g / common;
    long b = -f / common;
    boolean fits =
        IntegerVector.bits(a) + u.bits <= IntegerVector.SMALL_BITS
            && IntegerVector.bits(b) + v.bits <= IntegerVector.SMALL_BITS;
    return fits && u.isSmall() && v.isSmall()
        ? sum(a, u, b, v)
        : sum(BigInteger.valueOf(a), u, BigInteger.valueOf(b), v);
  }

  static IntegerVector cancel(IntegerVector u, BigInteger f, IntegerVector v, BigInteger g) {
    BigInteger common = g.signum() < 0 ? Euclid.gcd(f, g).negate() : Euclid.gcd(f, g);
    return sum(g.divide(common), u, f.negate().divide(common), v);
  }

  /** The direction of a u + b v. */
  static IntegerVector sum(BigInteger a, IntegerVector u, BigInteger b, IntegerVector v) {
    int[] indices = new int[u.size() + v.size()];
    BigInteger[] values = new BigInteger[indices.length];
    int size = 0;
    for (int i = 0, j = 0; i < u.size() || j < v.size(); ) {
      int left = i < u.size() ? u.indices[i] : Integer.MAX_VALUE;
      int right = j < v.size() ? v.indices[j] : Integer.MAX_VALUE;
      BigInteger value = left <= right ? a.multiply(u.value(i++)) : BigInteger.ZERO;
      if (right <= left) {
        value = value.add(b.multiply(v.value(j++)));
      }
      if (value.signum() != 0) {
        indices[size] = Math.min(left, right);
        values[size++] = value;
      }
    }
    return IntegerVector.primitive(indices, values, size);
  }

  private static IntegerVector sum(long a, IntegerVector u, long b, IntegerVector v) {
    int[] first = u.indices;
    int[] second = v.indices;
    int[] indices = new int[first.length + second.length];
    long[] values = new long[indices.length];
    int size = 0;
    for (int i = 0, j = 0; i < first.length || j < second.length; ) {
      int left = i < first.length ? first[i] : Integer.MAX_VALUE;
      int right = j < second.length ? second[j] : Integer.MAX_VALUE;
      long value = (left <= right ? a * u.small[i++] : 0) + (right <= left ? b * v.small[j++] : 0);
      if (value != 0) {
        indices[size] = Math.min(left, right);
        values[size++] = value;
      }
    }
    return IntegerVector.primitive(indices, values, size);
  }
}
