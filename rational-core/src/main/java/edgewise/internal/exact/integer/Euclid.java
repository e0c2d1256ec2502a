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

  // Dividing by no less than this keeps the cofactors within 30 bits.
  private static final long LEAST_LEADING = 1L << 32;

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
    if (a.signum() == 0 || b.signum() == 0) {
      return a.add(b).abs();
    }
    int twos = Math.min(a.getLowestSetBit(), b.getLowestSetBit());
    return oddGcd(Magnitude.of(a).makeOdd(), Magnitude.of(b)).withSign(1).shiftLeft(twos);
  }

  /** Divides the first entries, which are not zero, by their common factor. */
  public static void removeCommonFactor(BigInteger[] values, int size) {
    // The gcd of two entries usually divides all of them. So each entry is divided at once, and the
    // divisions begin again only when one leaves a remainder.
    Magnitude divisor = oddGcd(Magnitude.of(values[0]).makeOdd(), Magnitude.of(values[size - 1]));
    Magnitude[] quotients = new Magnitude[size];
    int done = 0;
    while (done < size && divisor.bitLength() > 1) {
      Magnitude rest = Magnitude.of(values[done]);
      quotients[done++] = rest.reduceBy(divisor);
      if (!rest.isZero()) {
        divisor = oddGcd(divisor, rest);
        done = 0;
      }
    }
    int twos = Integer.MAX_VALUE;
    for (int k = 0; k < size && twos > 0; k++) {
      twos = Math.min(twos, values[k].getLowestSetBit());
    }
    for (int k = 0; k < size; k++) {
      BigInteger value = k < done ? quotients[k].withSign(values[k].signum()) : values[k];
      values[k] = value.shiftRight(twos);
    }
  }

  /** The gcd of an odd number and another. Both are used up. */
  private static Magnitude oddGcd(Magnitude odd, Magnitude other) {
    Magnitude u = odd;
    Magnitude v = other;
    while (!u.isZero() && !v.isZero()) {
      if (u.bitLength() < v.bitLength()) {
        Magnitude longer = v;
        v = u;
        u = longer;
      }
      int shift = u.bitLength() - LEADING_BITS;
      if (shift <= 0) {
        return Magnitude.of(gcd(u.bitsFrom(0), v.bitsFrom(0)));
      }
      if (v.bitsFrom(shift) < LEAST_LEADING) {
        u.reduceBy(v.makeOdd());
      } else {
        shorten(u, v, shift);
      }
    }
    return u.isZero() ? v : u;
  }

  /** Takes the steps that the leading bits call for. A quotient that is off keeps the gcd too. */
  private static void shorten(Magnitude u, Magnitude v, int shift) {
    long x = u.bitsFrom(shift);
    long y = v.bitsFrom(shift);
    long a = 1;
    long b = 0;
    long c = 0;
    long d = 1;
    while (y >= LEAST_LEADING) {
      long quotient = x / y;
      long nextY = x - quotient * y;
      long nextC = a - quotient * c;
      long nextD = b - quotient * d;
      x = y;
      a = c;
      b = d;
      y = nextY;
      c = nextC;
      d = nextD;
    }
    Magnitude.combine(u, v, a, b, c, d);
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
