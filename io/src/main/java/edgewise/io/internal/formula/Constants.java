package edgewise.io.internal.formula;

import edgewise.number.Rational;

/**
 * Arithmetic on the constants of a constraint: exact where the operation is rational, and otherwise
 * the shortest decimal of the result in doubles.
 */
final class Constants {
  // 9^9^9 is a short text; this stops it at once, and leaves room for any decimal that is read.
  private static final int MAX_DIGITS = 20_000;
  private static final int MAX_BITS = (int) (MAX_DIGITS / Math.log10(2));

  private Constants() {}

  static Rational apply(Operation operation, Rational a, Rational b) {
    return modest(
        switch (operation) {
          case NEGATE -> a.negate();
          case ADD -> a.add(b);
          case SUBTRACT -> a.subtract(b);
          case MULTIPLY -> a.multiply(b);
          case DIVIDE -> a.divide(nonZero(b));
          case POWER -> b.isInteger() ? power(a, b) : rounded(operation, a, b);
          case ABS -> a.abs();
          case MIN -> a.min(b);
          case MAX -> a.max(b);
          default -> rounded(operation, a, b);
        });
  }

  static Rational modest(Rational value) {
    if (bits(value) > MAX_BITS) {
      throw tooLong();
    }
    return value;
  }

  private static Rational power(Rational base, Rational exponent) {
    if (Math.abs(exponent.doubleValue()) * Math.max(bits(base) - 1, 1) > MAX_BITS) {
      throw tooLong();
    }
    int count = exponent.numerator().intValueExact();
    return count < 0 ? Rational.ONE.divide(nonZero(base)).pow(-count) : base.pow(count);
  }

  private static Rational rounded(Operation operation, Rational a, Rational b) {
    double value = operation.apply(a.doubleValue(), b.doubleValue());
    if (!Double.isFinite(value)) {
      throw new FormulaException(operation.word() + " of " + a.doubleValue() + " is " + value);
    }
    return Rational.ofDecimal(value);
  }

  private static Rational nonZero(Rational divisor) {
    if (divisor.isZero()) {
      throw new FormulaException("it divides by zero");
    }
    return divisor;
  }

  private static int bits(Rational value) {
    return Math.max(value.numerator().bitLength(), value.denominator().bitLength());
  }

  private static FormulaException tooLong() {
    return new FormulaException("a constant grows past the limit of " + MAX_DIGITS + " digits");
  }
}
