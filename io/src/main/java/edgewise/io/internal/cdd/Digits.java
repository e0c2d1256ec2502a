package edgewise.io.internal.cdd;

import java.math.BigInteger;

/** Writes integers in decimal. On Java 17, BigInteger.toString is slow up to hundreds of digits. */
final class Digits {
  /** Beyond this many bits, BigInteger's recursive method is the faster. */
  private static final int MOST_BITS = 2048;

  private static final int GROUP_DIGITS = 9;
  private static final int GROUP = 1_000_000_000;

  private Digits() {}

  static void append(BigInteger number, StringBuilder text) {
    if (number.bitLength() < Long.SIZE) {
      text.append(number.longValue());
    } else if (number.bitLength() > MOST_BITS) {
      text.append(number);
    } else {
      appendMagnitude(words(number.abs()), number.signum() < 0 ? text.append('-') : text);
    }
  }

  /** The digits in base 2^32, the most significant first. */
  private static int[] words(BigInteger magnitude) {
    byte[] bytes = magnitude.toByteArray();
    int[] words = new int[(bytes.length + Integer.BYTES - 1) / Integer.BYTES];
    int padding = words.length * Integer.BYTES - bytes.length;
    for (int k = 0; k < bytes.length; k++) {
      int w = (k + padding) / Integer.BYTES;
      words[w] = (words[w] << Byte.SIZE) | (bytes[k] & 0xff);
    }
    return words;
  }

  private static void appendMagnitude(int[] words, StringBuilder text) {
    char[] digits = new char[(GROUP_DIGITS + 1) * (words.length + 1)];
    int start = digits.length;
    for (int first = 0; first < words.length; first += words[first] == 0 ? 1 : 0) {
      int group = divide(words, first);
      for (int k = 0; k < GROUP_DIGITS; k++, group /= 10) {
        digits[--start] = (char) ('0' + group % 10);
      }
    }
    while (digits[start] == '0') {
      start++;
    }
    text.append(digits, start, digits.length - start);
  }

  /** Divides by one group in place, and returns the remainder. */
  private static int divide(int[] words, int first) {
    long remainder = 0;
    for (int w = first; w < words.length; w++) {
      long part = (remainder << Integer.SIZE) | Integer.toUnsignedLong(words[w]);
      long quotient = part / GROUP;
      words[w] = (int) quotient;
      remainder = part - quotient * GROUP;
    }
    return (int) remainder;
  }
}
