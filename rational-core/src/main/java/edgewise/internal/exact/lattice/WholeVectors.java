package edgewise.internal.exact.lattice;

import java.math.BigInteger;
import java.util.Arrays;

/** Arithmetic on dense vectors of whole numbers, whose lengths matter. */
public final class WholeVectors {
  private WholeVectors() {}

  public static BigInteger[] zero(int length) {
    BigInteger[] zero = new BigInteger[length];
    Arrays.fill(zero, BigInteger.ZERO);
    return zero;
  }

  public static BigInteger dot(BigInteger[] a, BigInteger[] b) {
    BigInteger sum = BigInteger.ZERO;
    for (int j = 0; j < a.length; j++) {
      if (a[j].signum() != 0 && b[j].signum() != 0) {
        sum = sum.add(a[j].multiply(b[j]));
      }
    }
    return sum;
  }

  /** Adds factor * b to the target. */
  public static void addTo(BigInteger[] target, BigInteger factor, BigInteger[] b) {
    for (int j = 0; j < target.length && factor.signum() != 0; j++) {
      if (b[j].signum() != 0) {
        target[j] = target[j].add(factor.multiply(b[j]));
      }
    }
  }

  /** The greatest whole number that is at most p / q, for a positive q. */
  static BigInteger floor(BigInteger p, BigInteger q) {
    return p.subtract(p.mod(q)).divide(q);
  }

  /** A whole number nearest to p / q, for a positive q. */
  static BigInteger nearest(BigInteger p, BigInteger q) {
    return floor(p.shiftLeft(1).add(q), q.shiftLeft(1));
  }
}
