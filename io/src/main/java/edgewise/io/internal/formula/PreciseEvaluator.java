package edgewise.io.internal.formula;

import edgewise.io.internal.formula.Formula.Step;
import edgewise.number.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.FixedPrecisionApfloatHelper;

/** Evaluates formulas at exact points with Apfloat, to a number of significant digits. */
final class PreciseEvaluator {
  // Spare digits for the rounding errors of long sums, and for mild cancellation.
  private static final int GUARD_DIGITS = 12;

  // Values beyond this power of ten overflow or vanish, as in doubles. Without such a range, the
  // sine of a huge number would need as many digits of pi as the number has.
  private static final int MAX_SCALE = 10_000;
  private static final double MAX_LOGARITHM = MAX_SCALE * Math.log(10);

  private final int digits;
  private final FixedPrecisionApfloatHelper math;

  PreciseEvaluator(int digits) {
    this.digits = digits;
    this.math = new FixedPrecisionApfloatHelper(digits + GUARD_DIGITS);
  }

  /** Returns the rounded value, or throws {@link ArithmeticException} where there is none. */
  Rational value(Formula formula, List<Rational> x) {
    Apfloat[] values = new Apfloat[formula.size()];
    for (int k = 0; k < values.length; k++) {
      Step step = formula.step(k);
      values[k] =
          switch (step.operation()) {
            case NUMBER -> convert(step.number());
            case VARIABLE -> convert(x.get(step.left()));
            case PI -> math.pi();
            default -> inRange(apply(step.operation(), values[step.left()], values[step.right()]));
          };
    }
    return Rational.of(
        new BigDecimal(values[values.length - 1].toString(), new MathContext(digits)));
  }

  private Apfloat apply(Operation operation, Apfloat a, Apfloat b) {
    return switch (operation) {
      case NUMBER, VARIABLE, PI -> a;
      case NEGATE -> a.negate();
      case ADD -> math.add(a, b);
      case SUBTRACT -> math.subtract(a, b);
      case MULTIPLY -> math.multiply(a, b);
      case DIVIDE -> math.divide(a, b);
      case POWER -> power(a, b);
      case ABS -> ApfloatMath.abs(a);
      case SQRT -> math.sqrt(a);
      case EXP -> exp(a);
      case LOG -> math.log(a);
      case LOG10 -> math.log(a, math.valueOf(new Apfloat(10)));
      case SIN -> math.sin(a);
      case COS -> math.cos(a);
      case TAN -> math.tan(a);
      case ASIN -> math.asin(a);
      case ACOS -> math.acos(a);
      case ATAN -> math.atan(a);
      case ATAN2 -> a.signum() == 0 && b.signum() == 0 ? a : math.atan2(a, b);
      case SINH -> math.sinh(modest(a));
      case COSH -> math.cosh(modest(a));
      case TANH -> isModest(a) ? math.tanh(a) : new Apfloat(a.signum());
      case MIN -> ApfloatMath.min(a, b);
      case MAX -> ApfloatMath.max(a, b);
    };
  }

  private Apfloat power(Apfloat base, Apfloat exponent) {
    if (exponent.signum() == 0) {
      return Apfloat.ONE;
    }
    if (base.signum() == 0 && exponent.signum() > 0) {
      return base;
    }
    if (exponent.isInteger() && isModest(exponent)) {
      return math.pow(base, exponent.longValue());
    }
    if (base.signum() < 0 && exponent.isInteger()) {
      Apfloat size = power(base.negate(), exponent);
      return exponent.truncate().toBigInteger().testBit(0) ? size.negate() : size;
    }
    return exp(math.multiply(exponent, math.log(base)));
  }

  private Apfloat exp(Apfloat a) {
    return a.signum() < 0 && !isModest(a) ? Apfloat.ZERO : math.exp(modest(a));
  }

  private Apfloat convert(Rational value) {
    Apfloat numerator = math.valueOf(new Apfloat(value.numerator()));
    return value.isInteger() ? numerator : math.divide(numerator, new Apfloat(value.denominator()));
  }

  private static boolean isModest(Apfloat exponent) {
    return Math.abs(exponent.doubleValue()) <= MAX_LOGARITHM;
  }

  private static Apfloat modest(Apfloat exponent) {
    if (!isModest(exponent)) {
      throw new ArithmeticException("overflow");
    }
    return exponent;
  }

  private static Apfloat inRange(Apfloat value) {
    if (value.scale() > MAX_SCALE) {
      throw new ArithmeticException("overflow");
    }
    return value.scale() < -MAX_SCALE ? Apfloat.ZERO : value;
  }
}
