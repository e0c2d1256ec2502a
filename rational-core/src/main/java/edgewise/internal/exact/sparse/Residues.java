package edgewise.internal.exact.sparse;

import edgewise.internal.shared.sparse.Field;
import java.math.BigInteger;

/** The integers modulo a prime just below 2^28, so that a long holds a sum of many products. */
record Residues(long prime) implements Field {
  static final Residues FIRST = new Residues((1 << 28) - 57);

  /** Bits that one digit in base {@code prime} is sure to carry. */
  static final int DIGIT_BITS = 27;

  /** A sum below this magnitude can take one more product without overflow. */
  static final long SAFE_SUM = 1L << 62;

  private static final int CERTAINTY = 64;

  /** Another prime, for a matrix whose determinant this one happens to divide. */
  Residues next() {
    long candidate = prime - 2;
    while (!BigInteger.valueOf(candidate).isProbablePrime(CERTAINTY)) {
      candidate -= 2;
    }
    return new Residues(candidate);
  }

  long reduce(long a) {
    long rest = a % prime;
    return rest < 0 ? rest + prime : rest;
  }

  /** The digits of an integer in base {@code prime}, lowest first; each has the integer's sign. */
  long[] digits(BigInteger value) {
    long[] digits = new long[value.abs().bitLength() / DIGIT_BITS + 1];
    int count = 0;
    BigInteger rest = value;
    while (rest.bitLength() >= Long.SIZE) {
      BigInteger[] parts = rest.divideAndRemainder(BigInteger.valueOf(prime));
      digits[count++] = parts[1].longValue();
      rest = parts[0];
    }
    for (long small = rest.longValue(); small != 0; small /= prime) {
      digits[count++] = small % prime;
    }
    return digits;
  }

  @Override
  public double reciprocal(double a) {
    int remainder = (int) prime;
    int nextRemainder = (int) a;
    int factor = 0;
    int nextFactor = 1;
    while (nextRemainder != 0) {
      int quotient = remainder / nextRemainder;
      int newRemainder = remainder - quotient * nextRemainder;
      int newFactor = factor - quotient * nextFactor;
      remainder = nextRemainder;
      factor = nextFactor;
      nextRemainder = newRemainder;
      nextFactor = newFactor;
    }
    return (double) reduce(factor);
  }

  @Override
  public double multiply(double a, double b) {
    return (double) reduce(((long) a) * (long) b);
  }

  @Override
  public double subtractProduct(double a, double b, double c) {
    return (double) reduce((long) a - ((long) b) * (long) c);
  }

  @Override
  public double leastPivot(double largest) {
    return 1;
  }
}
