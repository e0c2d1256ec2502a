package edgewise.io.internal.cdd;

import edgewise.internal.exact.integer.Magnitude;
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
      appendMagnitude(number, number.signum() < 0 ? text.append('-') : text);
    }
  }

  private static void appendMagnitude(BigInteger number, StringBuilder text) {
    char[] digits = new char[number.bitLength() / 3 + GROUP_DIGITS];
    int start = digits.length;
    Magnitude rest = Magnitude.of(number);
    while (!rest.isZero()) {
      int group = rest.divideBy(GROUP);
      for (int k = 0; k < GROUP_DIGITS; k++, group /= 10) {
        digits[--start] = (char) ('0' + group % 10);
      }
    }
    while (digits[start] == '0') {
      start++;
    }
    text.append(digits, start, digits.length - start);
  }
}
