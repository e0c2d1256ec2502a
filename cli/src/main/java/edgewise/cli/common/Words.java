package edgewise.cli.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Values as the user reads and types them. */
public final class Words {
  // Outside these powers of ten, the zeros of a plain decimal are too many to count at a glance.
  private static final int LEAST_PLAIN_EXPONENT = -4;
  private static final int GREATEST_PLAIN_EXPONENT = 9;

  private Words() {}

  /** Returns a constant's name on the command line and in JSON, such as double-description. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns "1 ray" or "2 rays". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Rounds a number to some significant digits, without trailing zeros: 0.25, 1200, 3.1e-9. */
  public static String number(double value, int digits) {
    return Double.isFinite(value) ? number(new BigDecimal(value), digits) : Double.toString(value);
  }

  /** Rounds a decimal of any length in the same way. */
  public static String number(BigDecimal value, int digits) {
    BigDecimal rounded = value.round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= LEAST_PLAIN_EXPONENT && exponent <= GREATEST_PLAIN_EXPONENT
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
