package edgewise.internal.exact.linear;

import java.math.BigInteger;

/** Greatest common divisors, which are most of the cost of keeping vectors primitive. */
final class Gcd {
  /** The leading bits that Lehmer's steps look at; adding a cofactor to them cannot overflow. */
  private static final int LEADING_BITS = 62;

  private Gcd() {}

  /** Neither argument may be {@link Long#MIN_VALUE}. */
  static long of(long first, long second) {
    long a = Math.abs(first);
    long b = Math.abs(second);
    while (b > 1) {
      long rest = a % b;
      a = b;
      b = rest;
    }
    return b == 0 ? a : 1;
  }

  /**
   * Lehmer's algorithm, which passes over the long numbers once for about 30 bits of progress.
   * {@link BigInteger#gcd} passes over them for every bit or two.
   */
  static BigInteger of(BigInteger first, BigInteger second) {
    BigInteger a = first.abs().max(second.abs());
    BigInteger b = first.abs().min(second.abs());
    while (b.bitLength() > LEADING_BITS) {
      int shift = a.bitLength() - LEADING_BITS;
      long[] steps = cofactors(a.shiftRight(shift).longValue(), b.shiftRight(shift).longValue());
      BigInteger next = steps[1] == 0 ? a.remainder(b) : combination(steps[2], a, steps[3], b);
      a = steps[1] == 0 ? b : combination(steps[0], a, steps[1], b);
      b = next;
    }
    return b.signum() == 0 ? a : BigInteger.valueOf(of(b.longValue(), a.remainder(b).longValue()));
  }

  /** The matrix, by rows, of those steps of Euclid's algorithm that the leading bits determine. */
  private static long[] cofactors(long leadingA, long leadingB) {
    long x = leadingA;
    long y = leadingB;
    long a = 1;
    long b = 0;
    long c = 0;
    long d = 1;
    while (y + c > 0 && y + d > 0) {
      long quotient = (x + a) / (y + c);
      if (quotient != (x + b) / (y + d)) {
        break;
      }
      long nextC = a - quotient * c;
      long nextD = b - quotient * d;
      long nextY = x - quotient * y;
      a = c;
      b = d;
      x = y;
      c = nextC;
      d = nextD;
      y = nextY;
    }
    return new long[] {a, b, c, d};
  }

  private static BigInteger combination(long s, BigInteger a, long t, BigInteger b) {
    return a.multiply(BigInteger.valueOf(s)).add(b.multiply(BigInteger.valueOf(t)));
  }
}
