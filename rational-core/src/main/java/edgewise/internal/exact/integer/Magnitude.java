package edgewise.internal.exact.integer;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The absolute value of an integer, as words that change in place. On numbers of a few hundred
 * bits, a loop over {@link BigInteger} spends most of its time making new objects.
 */
public final class Magnitude {
  private static final long WORD = 0xffffffffL;

  /** The digits in base 2^32, the lowest first. At least one zero follows the highest. */
  private int[] words;

  private int length;

  private Magnitude(int[] words) {
    this.words = words;
    trim(words.length);
  }

  public static Magnitude of(BigInteger number) {
    byte[] bytes = number.abs().toByteArray();
    int[] words = new int[bytes.length / Integer.BYTES + 2];
    for (int k = 0; k < bytes.length; k++) {
      words[k / Integer.BYTES] |= (bytes[bytes.length - 1 - k] & 0xff) << (Byte.SIZE * k);
    }
    return new Magnitude(words);
  }

  static Magnitude of(long number) {
    return new Magnitude(new int[] {(int) number, (int) (number >>> Integer.SIZE), 0});
  }

  BigInteger withSign(int signum) {
    byte[] bytes = new byte[length * Integer.BYTES];
    for (int k = 0; k < bytes.length; k++) {
      bytes[bytes.length - 1 - k] = (byte) (words[k / Integer.BYTES] >>> (Byte.SIZE * k));
    }
    return new BigInteger(signum, bytes);
  }

  public boolean isZero() {
    return length == 0;
  }

  int bitLength() {
    return isZero() ? 0 : length * Integer.SIZE - Integer.numberOfLeadingZeros(words[length - 1]);
  }

  /** The 64 bits from a position upwards. */
  long bitsFrom(int position) {
    int w = position / Integer.SIZE;
    int offset = position % Integer.SIZE;
    long upper = word(w + 1) | (word(w + 2) << Integer.SIZE);
    return (word(w) >>> offset) | (upper << (Integer.SIZE - offset));
  }

  /** Divides by two until the number, which is not zero, is odd. */
  Magnitude makeOdd() {
    int w = 0;
    while (words[w] == 0) {
      w++;
    }
    int twos = w * Integer.SIZE + Integer.numberOfTrailingZeros(words[w]);
    for (int k = 0; k < length && twos > 0; k++) {
      words[k] = (int) bitsFrom(twos + k * Integer.SIZE);
    }
    trim(length);
    return this;
  }

  /** Divides by a positive number, and returns the remainder. */
  public int divideBy(int divisor) {
    long remainder = 0;
    for (int w = length - 1; w >= 0; w--) {
      long part = (remainder << Integer.SIZE) | (words[w] & WORD);
      long quotient = part / divisor;
      words[w] = (int) quotient;
      remainder = part - quotient * divisor;
    }
    trim(length);
    return (int) remainder;
  }

  /**
   * Hensel's division, which clears the words from the lowest up and so guesses no digit. What is
   * left here is below the divisor, and has the same common factor with it as before. If that is
   * zero, the number returned is the quotient.
   */
  Magnitude reduceBy(Magnitude odd) {
    int steps = Math.max(length - odd.length + 1, 0);
    int[] quotient = new int[steps + 1];
    int inverse = inverse(odd.words[0]);
    long borrow = 0;
    for (int w = 0; w < steps; w++) {
      quotient[w] = words[w] * inverse;
      borrow += (words[w + odd.length] & WORD) - subtract(quotient[w] & WORD, odd, w);
      words[w + odd.length] = (int) borrow;
      borrow >>= Integer.SIZE;
    }
    if (steps > 0) {
      System.arraycopy(words, steps, words, 0, odd.length);
      Arrays.fill(words, odd.length, words.length, 0);
      settle(odd.length, borrow < 0);
    }
    return new Magnitude(quotient);
  }

  /**
   * Replaces u and v by |au + bv| and |cu + dv|, neither of which may be longer than u. The factors
   * have at most 31 bits, and those of one sum do not have the same sign.
   */
  static void combine(Magnitude u, Magnitude v, long a, long b, long c, long d) {
    int length = u.length;
    if (v.words.length <= length) {
      v.words = Arrays.copyOf(v.words, length + 1);
    }
    int[] first = u.words;
    int[] second = v.words;
    long firstCarry = 0;
    long secondCarry = 0;
    for (int w = 0; w < length; w++) {
      long x = first[w] & WORD;
      long y = second[w] & WORD;
      firstCarry += a * x + b * y;
      secondCarry += c * x + d * y;
      first[w] = (int) firstCarry;
      second[w] = (int) secondCarry;
      firstCarry >>= Integer.SIZE;
      secondCarry >>= Integer.SIZE;
    }
    u.settle(length, firstCarry < 0);
    v.settle(length, secondCarry < 0);
  }

  /** Takes a multiple of a number from the words at an offset, and returns what the next owes. */
  private long subtract(long factor, Magnitude number, int offset) {
    long owed = 0;
    for (int w = 0; w < number.length; w++) {
      long product = factor * (number.words[w] & WORD) + owed;
      long difference = (words[offset + w] & WORD) - (product & WORD);
      words[offset + w] = (int) difference;
      owed = (product >>> Integer.SIZE) - (difference >> Integer.SIZE);
    }
    return owed;
  }

  /** Takes the absolute value of the first words, which are in two's complement. */
  private void settle(int count, boolean isNegative) {
    long borrow = 0;
    for (int w = 0; w < count && isNegative; w++) {
      borrow -= words[w] & WORD;
      words[w] = (int) borrow;
      borrow >>= Integer.SIZE;
    }
    trim(count);
  }

  private void trim(int count) {
    length = count;
    while (length > 0 && words[length - 1] == 0) {
      length--;
    }
  }

  private long word(int w) {
    return w < length ? words[w] & WORD : 0;
  }

  /** The inverse modulo 2^32. An odd number is its own to 3 bits, and each step doubles those. */
  private static int inverse(int odd) {
    int inverse = odd;
    for (int bits = 3; bits < Integer.SIZE; bits *= 2) {
      inverse *= 2 - odd * inverse;
    }
    return inverse;
  }
}
