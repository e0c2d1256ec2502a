package edgewise.checker.internal.interval;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Enclosures of the elementary functions, from the error bounds that {@link Math} specifies. */
public final class Elementary {
  public static final Enclosure PI = Enclosure.between(Math.PI, Math.nextUp(Math.PI));

  // No function may err by more than 2.5 units in the last place. This covers our own error and
  // another evaluation's, across a change of exponent.
  private static final int ULPS = 12;

  private static final Enclosure MINUS_ONE = Enclosure.ONE.negate();

  private Elementary() {}

  /** For a function that only rises or only falls, and that is not finite outside its domain. */
  public static Enclosure monotone(DoubleUnaryOperator function, Enclosure x) {
    return x.isKnown()
        ? around(function.applyAsDouble(x.low())).hull(around(function.applyAsDouble(x.high())))
        : Enclosure.UNKNOWN;
  }

  public static Enclosure exp(Enclosure x) {
    return monotone(StrictMath::exp, x).max(Enclosure.ZERO);
  }

  public static Enclosure log(Enclosure x) {
    return monotone(StrictMath::log, x);
  }

  public static Enclosure cosh(Enclosure x) {
    return monotone(StrictMath::cosh, x.abs());
  }

  public static Enclosure sin(Enclosure x) {
    return wave(StrictMath::sin, x);
  }

  public static Enclosure cos(Enclosure x) {
    return wave(StrictMath::cos, x);
  }

  public static Enclosure tan(Enclosure x) {
    return cos(x).contains(0) ? Enclosure.UNKNOWN : monotone(StrictMath::tan, x);
  }

  /** The angle jumps across the negative x axis. */
  public static Enclosure atan2(Enclosure y, Enclosure x) {
    return y.contains(0) && x.low() <= 0 ? Enclosure.UNKNOWN : corners(StrictMath::atan2, y, x);
  }

  public static Enclosure power(Enclosure base, Enclosure exponent) {
    double count = exponent.low();
    boolean whole = count == exponent.high() && count == Math.rint(count);
    if (whole && count % 2 != 0) {
      return count < 0 && base.contains(0)
          ? Enclosure.UNKNOWN
          : corners(StrictMath::pow, base, exponent);
    }
    Enclosure size = whole ? base.abs() : base;
    if (size.low() < 0 || (!whole && size.low() == 0 && count <= 0)) {
      return Enclosure.UNKNOWN;
    }
    return corners(StrictMath::pow, size, exponent).max(Enclosure.ZERO);
  }

  /** For a function with values and slopes between -1 and 1. */
  private static Enclosure wave(DoubleUnaryOperator function, Enclosure x) {
    Enclosure reach =
        around(function.applyAsDouble(x.low())).plus(Enclosure.between(-x.width(), x.width()));
    return monotone(DoubleUnaryOperator.identity(), reach).max(MINUS_ONE).min(Enclosure.ONE);
  }

  /** For a function that is monotone along each axis. */
  private static Enclosure corners(DoubleBinaryOperator function, Enclosure a, Enclosure b) {
    return b.isKnown()
        ? monotone(v -> function.applyAsDouble(v, b.low()), a)
            .hull(monotone(v -> function.applyAsDouble(v, b.high()), a))
        : Enclosure.UNKNOWN;
  }

  private static Enclosure around(double value) {
    double error = ULPS * Math.ulp(value);
    return Enclosure.between(value - error, value + error);
  }
}
