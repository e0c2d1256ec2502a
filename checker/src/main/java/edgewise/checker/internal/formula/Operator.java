package edgewise.checker.internal.formula;

import edgewise.checker.internal.interval.Elementary;
import edgewise.checker.internal.interval.Enclosure;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** An operation on a and b, with its value and its partial derivatives. Most ignore b. */
enum Operator {
  NEGATE,
  PLUS,
  MINUS,
  TIMES,
  OVER,
  POWER,
  ABS,
  SQRT,
  EXP,
  LOG,
  LOG10,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  SINH,
  COSH,
  TANH,
  ATAN2,
  MIN,
  MAX;

  private static final Enclosure ONE = Enclosure.ONE;

  static Optional<Operator> function(String name) {
    return Stream.of(values())
        .filter(f -> f.compareTo(ABS) >= 0 && f.name().toLowerCase(Locale.ROOT).equals(name))
        .findAny();
  }

  boolean isBinary() {
    return (this != NEGATE && compareTo(ABS) < 0) || compareTo(ATAN2) >= 0;
  }

  Enclosure value(Enclosure a, Enclosure b) {
    return switch (this) {
      case NEGATE -> a.negate();
      case PLUS -> a.plus(b);
      case MINUS -> a.minus(b);
      case TIMES -> a.times(b);
      case OVER -> a.over(b);
      case POWER -> Elementary.power(a, b);
      case ABS -> a.abs();
      case SQRT -> a.sqrt();
      case EXP -> Elementary.exp(a);
      case SIN -> Elementary.sin(a);
      case COS -> Elementary.cos(a);
      case TAN -> Elementary.tan(a);
      case COSH -> Elementary.cosh(a);
      case LOG, LOG10, ASIN, ACOS, ATAN, SINH, TANH -> Elementary.monotone(v -> rounded(v, v), a);
      case ATAN2 -> Elementary.atan2(a, b);
      case MIN -> a.min(b);
      case MAX -> a.max(b);
    };
  }

  /** The derivative by a. Where there may be a kink, it holds the slopes on both sides. */
  Enclosure slopeInFirst(Enclosure a, Enclosure b) {
    return switch (this) {
      case NEGATE -> ONE.negate();
      case PLUS, MINUS -> ONE;
      case TIMES -> b;
      case OVER -> ONE.over(b);
      case POWER -> b.times(Elementary.power(a, b.minus(ONE)));
      case ABS -> Enclosure.between(a.low() > 0 ? 1 : -1, a.high() < 0 ? -1 : 1);
      case SQRT -> ONE.over(a.sqrt().times(2));
      case EXP -> Elementary.exp(a);
      case LOG -> ONE.over(a);
      case LOG10 -> ONE.over(a.times(Elementary.log(Enclosure.of(10))));
      case SIN -> Elementary.cos(a);
      case COS -> Elementary.sin(a).negate();
      case TAN -> ONE.plus(Elementary.tan(a).squared());
      case ASIN -> ONE.over(ONE.minus(a.squared()).sqrt());
      case ACOS -> ASIN.slopeInFirst(a, b).negate();
      case ATAN -> ONE.over(ONE.plus(a.squared()));
      case SINH -> Elementary.cosh(a);
      case COSH -> SINH.value(a, b);
      case TANH -> ONE.minus(value(a, b).squared());
      case ATAN2 -> b.over(a.squared().plus(b.squared()));
      case MIN -> MAX.slopeInFirst(b, a);
      case MAX -> Enclosure.between(a.low() > b.high() ? 1 : 0, a.high() < b.low() ? 0 : 1);
    };
  }

  /** The derivative by b. */
  Enclosure slopeInSecond(Enclosure a, Enclosure b) {
    return switch (this) {
      case MINUS -> ONE.negate();
      case OVER -> a.over(b).over(b).negate();
      case POWER -> value(a, b).times(Elementary.log(a));
      case ATAN2 -> slopeInFirst(b, a).negate();
      case PLUS, TIMES, MIN, MAX -> slopeInFirst(b, a);
      default -> Enclosure.ZERO;
    };
  }

  /** The value in doubles. */
  double rounded(double a, double b) {
    return switch (this) {
      case NEGATE -> -a;
      case PLUS -> a + b;
      case MINUS -> a - b;
      case TIMES -> a * b;
      case OVER -> a / b;
      case POWER -> Math.pow(a, b);
      case ABS -> Math.abs(a);
      case SQRT -> Math.sqrt(a);
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case LOG10 -> Math.log10(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case ATAN2 -> Math.atan2(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
    };
  }
}
