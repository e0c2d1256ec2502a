package edgewise.checker.internal.formula;

import com.fasterxml.jackson.core.io.NumberOutput;
import edgewise.checker.internal.exact.Fraction;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jscience.mathematics.number.LargeInteger;

/** Converts between decimals, doubles and fractions. BigDecimal only decodes the digits. */
final class Decimals {
  // Far beyond the range of doubles, and still quick to expand.
  private static final int MAX_EXPONENT = 20_000;

  private static final MathContext ENOUGH = new MathContext(800);

  private Decimals() {}

  static Fraction parse(String text) {
    BigDecimal decimal;
    try {
      decimal = new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw new FormulaFault("a number is out of range");
    }
    if (Math.abs((long) decimal.scale()) > MAX_EXPONENT) {
      throw new FormulaFault("a number is out of range");
    }
    return new Fraction(LargeInteger.valueOf(decimal.unscaledValue()), LargeInteger.ONE)
        .times(Fraction.of(10).power(-decimal.scale()));
  }

  /** The shortest decimal that rounds to a double. */
  static Fraction shortest(double value) {
    if (!Double.isFinite(value)) {
      throw new FormulaFault("a constant has no finite value");
    }
    return parse(NumberOutput.toString(value, true));
  }

  static double nearest(Fraction value) {
    return new BigDecimal(value.p().toString())
        .divide(new BigDecimal(value.q().toString()), ENOUGH)
        .doubleValue();
  }
}
