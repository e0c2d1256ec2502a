package edgewise.io.internal;

import edgewise.io.error.InputException;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Constraint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps a problem's numbers within the range of doubles, and reads huge bounds as none. */
public final class Ranges {
  /** A bound of this size is none: the convention of MPS files, which people carry over. */
  public static final Rational INFINITE = Rational.of(10).pow(20);

  private static final int MAX_NAMED = 5;

  private final List<String> dropped = new ArrayList<>();

  /** Returns the bounds of a variable or a row without the huge ones. */
  public Interval bounds(String name, Interval bounds, Function<String, InputException> error) {
    return new Interval(
        side(name + ".min", bounds.min(), -1, error), side(name + ".max", bounds.max(), 1, error));
  }

  /** Checks a row, and returns it without huge bounds. */
  public Constraint row(Constraint row, Function<String, InputException> error) {
    row.coefficients().values().forEach(coefficient -> finite(coefficient, error));
    return new Constraint(row.name(), row.coefficients(), bounds(row.name(), row.bounds(), error));
  }

  /** Gives one warning for all the bounds that were dropped. */
  public void warn(Consumer<String> warnings) {
    if (!dropped.isEmpty()) {
      int named = Math.min(dropped.size(), MAX_NAMED);
      warnings.accept(
          "a bound of 1e20 or more means none: "
              + Hints.printable(String.join(", ", dropped.subList(0, named)))
              + (dropped.size() > named ? " and " + (dropped.size() - named) + " more" : ""));
    }
  }

  /** Returns a number, or refuses it if its nearest double is infinite or wrongly zero. */
  public static Rational finite(Rational value, Function<String, InputException> error) {
    if (Math.abs(value.numerator().bitLength() - value.denominator().bitLength())
        < Double.MAX_EXPONENT - 2) {
      return value;
    }
    double nearest = value.doubleValue();
    if (Double.isInfinite(nearest) || (nearest == 0 && !value.isZero())) {
      throw error.apply("a number is beyond the range of doubles; change the units");
    }
    return value;
  }

  private @Nullable Rational side(
      String name, @Nullable Rational bound, int outward, Function<String, InputException> error) {
    if (bound == null || bound.abs().compareTo(INFINITE) < 0) {
      return bound;
    }
    if (bound.signum() != outward) {
      throw error.apply(
          "a bound of 1e20 or more is infinite, and nothing meets this one; change the units");
    }
    dropped.add(name);
    return null;
  }
}
