package edgewise.internal.exact.integer;

import java.math.BigInteger;

/**
 * Euclid's algorithm with Lehmer's speed-up: the leading words of two long numbers decide a run of
 * quotients, which is then applied to the whole numbers at once. {@link BigInteger#gcd} removes a
 * bit or two in each pass over the numbers; this removes about thirty.
 */
public final class Euclid {
  // The leading part leaves room in a long for the cofactors that are added to it.
  private static final int LEADING_BITS = 62;

  private Euclid() {}

  public static long gcd(long a, long b) {
    if (a == 0 || b == 0) {
      return Math.abs(a | b);
    }
    int twos = Long.numberOfTrailingZeros(a | b);
    long odd = Math.abs(a >> Long.numberOfTrailingZeros(a));
    long other = Math.abs(b);
    while (other != 0) {
      other >>>= Long.numberOfTrailingZeros(other);
      long difference = Math.abs(other - odd);
      odd = Math.min(odd, other);
      other = difference;
    }
    return odd << twos;
  }

  public static BigInteger gcd(BigInteger a, BigInteger b) {
    if (a.bitLength() <= LEADING_BITS && b.bitLength() <= LEADING_BITS) {
      return BigInteger.valueOf(gcd(a.longValue(), b.longValue()));
    }
    BigInteger[] pair = {a.abs().max(b.abs()), a.abs().min(b.abs())};
    while (pair[1].bitLength() > LEADING_BITS) {
      Run run = Run.of(pair);
      if (run.isEmpty()) {
        pair = new BigInteger[] {pair[1], pair[0].mod(pair[1])};
      } else {
        pair = run.apply(pair);
      }
    }
    return pair[1].signum() == 0
        ? pair[0]
        : BigInteger.valueOf(gcd(pair[1].longValue(), pair[0].mod(pair[1]).longValue()));
  }

  /**
   * The denominator of the first fraction congruent to a residue whose numerator has at most the
   * given number of bits.
   */
  public static BigInteger denominator(BigInteger residue, BigInteger modulus, int bits) {
    BigInteger[] remainders = {modulus, residue};
    BigInteger[] cofactors = {BigInteger.ZERO, BigInteger.ONE};
    while (remainders[1].bitLength() > bits) {
      // A run could step past the remainder that is sought, so the last steps go one by one.
      Run run = remainders[1].bitLength() > bits + LEADING_BITS ? Run.of(remainders) : Run.EMPTY;
      if (run.isEmpty()) {
        BigInteger[] parts = remainders[0].divideAndRemainder(remainders[1]);
        BigInteger cofactor = cofactors[0].subtract(parts[0].multiply(cofactors[1]));
        remainders = new BigInteger[] {remainders[1], parts[1]};
        cofactors = new BigInteger[] {cofactors[1], cofactor};
      } else {
        remainders = run.apply(remainders);
        cofactors = run.apply(cofactors);
      }
    }
    return cofactors[1].abs();
  }

  /** Several steps of the algorithm, which take (u, v) to (au + bv, cu + dv). */
  private record Run(long a, long b, long c, long d) {
    static final Run EMPTY = new Run(1, 0, 0, 1);

    /** The steps whose quotients are the same whatever follows the leading bits. */
    static Run of(BigInteger[] pair) {
      int shift = pair[0].bitLength() - LEADING_BITS;
      long u = pair[0].shiftRight(shift).longValue();
      long v = pair[1].shiftRight(shift).longValue();
      long a = 1;
      long b = 0;
      long c = 0;
      long d = 1;
      while (v + c != 0 && v + d != 0) {
        long quotient = (u + a) / (v + c);
        if (quotient != (u + b) / (v + d)) {
          break;
        }
        long nextC = a - quotient * c;
        long nextD = b - quotient * d;
        long nextV = u - quotient * v;
        a = c;
        b = d;
        u = v;
        c = nextC;
        d = nextD;
        v = nextV;
      }
      return new Run(a, b, c, d);
    }

    boolean isEmpty() {
      return b == 0;
    }

    BigInteger[] apply(BigInteger[] pair) {
      return new BigInteger[] {combine(a, b, pair), combine(c, d, pair)};
    }

    private static BigInteger combine(long first, long second, BigInteger[] pair) {
      return pair[0]
          .multiply(BigInteger.valueOf(first))
          .add(pair[1].multiply(BigInteger.valueOf(second)));
    }
  }
}
