package edgewise.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decimal numbers, from text and from doubles. */
final class Decimals {
  // These limits are far above what real data need, and keep a single number from taking seconds or
  // megabytes to read.
  private static final int MAX_LENGTH = 100_000;
  private static final int MAX_EXPONENT = 9_999;

  private static final int QUOTED_LENGTH = 40;

  // BigDecimal's own reading takes quadratic time, which shows beyond this many digits.
  private static final int SHORT = 1000;

  private Decimals() {}

  static BigDecimal parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new NumberFormatException("a number has more than " + MAX_LENGTH + " digits");
    }
    int marker = Math.max(text.indexOf('e'), text.indexOf('E'));
    try {
      if (marker < 0 || isModest(text.substring(marker + 1))) {
        return text.length() > SHORT ? parseLong(text) : new BigDecimal(text);
      }
    } catch (NumberFormatException e) {
      throw new NumberFormatException(quoted(text) + " is not a number");
    }
    throw new NumberFormatException(quoted(text) + " has an exponent beyond " + MAX_EXPONENT);
  }

  private static BigDecimal parseLong(String text) {
    Matcher parts = Pattern.compile("([-+]?)(\\d*+)\\.?(\\d*+)([eE].++)?").matcher(text);
    if (!parts.matches()) {
      return new BigDecimal(text);
    }
    BigDecimal digits = new BigDecimal(integer(parts.group(2) + parts.group(3)));
    String exponent = Objects.requireNonNullElse(parts.group(4), "");
    return digits
        .multiply(new BigDecimal(parts.group(1) + "1" + exponent))
        .scaleByPowerOfTen(-parts.group(3).length());
  }

  private static BigInteger integer(String digits) {
    if (digits.length() <= SHORT) {
      return new BigInteger(digits);
    }
    int half = digits.length() / 2;
    BigInteger high = integer(digits.substring(0, half));
    return high.multiply(BigInteger.TEN.pow(digits.length() - half))
        .add(integer(digits.substring(half)));
  }

  /** Double.toString is not always the shortest before Java 19, so the digits are counted here. */
  static BigDecimal shortest(double value) {
    BigDecimal exact = new BigDecimal(value);
    // Up to 15 digits survive the trip through a normal double, so fewer need no trial.
    for (int digits = Math.abs(value) < Double.MIN_NORMAL ? 1 : 15; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits));
      if (rounded.doubleValue() == value) {
        return rounded.stripTrailingZeros();
      }
    }
  }

  private static boolean isModest(String exponent) {
    return new BigDecimal(exponent).abs().compareTo(BigDecimal.valueOf(MAX_EXPONENT)) <= 0;
  }

  private static String quoted(String text) {
    return "'"
        + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text)
        + "'";
  }
}
