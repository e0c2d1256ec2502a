package edgewise.checker;

import edgewise.checker.internal.exact.Fraction;
import java.math.BigDecimal;
import java.math.MathContext;

/** Guesses how far rounding has moved a run's values, from the digits and bits that they use. */
final class Precision {
  // A value in doubles is taken to have been rounded about 16 times.
  private static final double LEAST = 0x1p-48;

  private static final int SIGNIFICAND_BITS = 53;

  // A double's later digits may come from its conversion.
  private static final int DIGITS = 15;

  private double first = Double.NaN;
  private int digits;
  private int bits;

  void observe(Fraction value) {
    double rounded = value.approximate();
    first = Double.isNaN(first) ? Math.abs(rounded) : first;
    if (rounded != 0 && Double.isFinite(rounded)) {

      BigDecimal decimal = new BigDecimal(rounded, new MathContext(DIGITS)).stripTrailingZeros();
      long significand = Double.doubleToLongBits(rounded) | 1L << (SIGNIFICAND_BITS - 1);
      digits = Math.max(digits, decimal.precision());
      bits = Math.max(bits, SIGNIFICAND_BITS - Long.numberOfTrailingZeros(significand));
    }
  }

  /** A value near 0 may carry the rounding of larger terms, whose size the first value suggests. */
  double errorNear(Fraction value) {
    double decimal = digits < DIGITS ? Math.pow(10, 1 - digits) : 0;
    double share = Math.max(LEAST, Math.max(decimal, Math.scalb(1.0, 1 - bits)));
    return share * Math.max(first, Math.abs(value.approximate()));
  }
}
