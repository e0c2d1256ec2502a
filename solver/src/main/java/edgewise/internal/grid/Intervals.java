package edgewise.internal.grid;

import edgewise.number.Interval;
import edgewise.number.Rational;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Arithmetic on bounds. */
final class Intervals {
  private Intervals() {}

  /** The v for which offset + factor * v is within some bounds; the factor is not 0. */
  static Interval solved(Interval bounds, Rational offset, Rational factor) {
    Rational min = bounds.min();
    Rational max = bounds.max();
    Rational fromMin = min == null ? null : min.subtract(offset).divide(factor);
    Rational fromMax = max == null ? null : max.subtract(offset).divide(factor);
    return factor.signum() > 0 ? new Interval(fromMin, fromMax) : new Interval(fromMax, fromMin);
  }

  static Interval both(Interval a, Interval b) {
    return new Interval(
        tighter(a.min(), b.min(), Rational::max), tighter(a.max(), b.max(), Rational::min));
  }

  private static @Nullable Rational tighter(
      @Nullable Rational a, @Nullable Rational b, BinaryOperator<Rational> choice) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    return choice.apply(a, b);
  }
}
