package edgewise.internal.exact.sparse;

import edgewise.internal.exact.integer.Euclid;
import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recovers a vector of short fractions from its first p-adic digits. */
final class Reconstruction {
  // A fraction must leave this many bits of the modulus unused, so that few pass by chance.
  private static final int MARGIN_BITS = 16;

  private final List<int[]> digits;
  private final long prime;
  private final BigInteger modulus;
  private final BigInteger halfModulus;
  private final int limitBits;

  /** The prime to the powers 2, 4, 8 and so on. */
  private final List<BigInteger> powers = new ArrayList<>();

  Reconstruction(List<int[]> digits, long prime) {
    this.digits = digits;
    this.prime = prime;
    modulus = BigInteger.valueOf(prime).pow(digits.size());
    halfModulus = modulus.shiftRight(1);
    limitBits = (modulus.bitLength() - MARGIN_BITS) / 2;
    powers.add(BigInteger.valueOf(prime * prime));
    while (2 << powers.size() < digits.size()) {
      powers.add(powers.get(powers.size() - 1).pow(2));
    }
  }

  /**
   * Returns null if there are too few digits. The entries share most of their denominator, so after
   * the first few each is an integer once multiplied by the denominator so far.
   */
  @Nullable RationalVector vector() {
    int size = digits.get(0).length;
    BigInteger[] numerators = new BigInteger[size];
    BigInteger[] denominators = new BigInteger[size];
    BigInteger common = BigInteger.ONE;
    for (int j = 0; j < size; j++) {
      Checkpoint.reach(Activity.PROGRAM);
      BigInteger residue = value(j, 0, digits.size());
      numerators[j] = centred(residue.multiply(common));
      if (numerators[j].bitLength() > limitBits) {
        common = common.multiply(Euclid.denominator(numerators[j].abs(), modulus, limitBits));
        if (common.bitLength() > limitBits) {
          return null;
        }
        numerators[j] = centred(residue.multiply(common));
      }
      denominators[j] = common;
    }
    BigInteger over = common;
    return RationalVector.of(
        size,
        j ->
            denominators[j].equals(over)
                ? numerators[j]
                : numerators[j].multiply(over.divide(denominators[j])),
        over);
  }

  private BigInteger centred(BigInteger value) {
    BigInteger rest = value.mod(modulus);
    return rest.compareTo(halfModulus) > 0 ? rest.subtract(modulus) : rest;
  }

  /** The number that some consecutive digits of entry j spell, built by halves. */
  private BigInteger value(int j, int from, int count) {
    if (count <= 2) {
      long high = count == 2 ? digits.get(from + 1)[j] : 0;
      return BigInteger.valueOf(digits.get(from)[j] + high * prime);
    }
    int half = Integer.highestOneBit(count - 1);
    BigInteger power = powers.get(Integer.numberOfTrailingZeros(half) - 1);
    return value(j, from + half, count - half).multiply(power).add(value(j, from, half));
  }
}
