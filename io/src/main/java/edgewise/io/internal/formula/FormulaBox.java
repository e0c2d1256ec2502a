package edgewise.io.internal.formula;

import edgewise.io.internal.journal.Header;
import edgewise.io.journal.Identifiable;
import edgewise.number.Rational;
import edgewise.problem.BlackBox;
import edgewise.problem.Outcome;
import edgewise.problem.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A formula as a black box: the solver sees nothing but its values.
 *
 * @param digits the significant digits of its values at the exact point, or {@link #DOUBLES}
 */
public record FormulaBox(Formula formula, int digits) implements BlackBox, Identifiable {
  /** In place of a number of digits: evaluate in doubles, at the nearest doubles. */
  public static final int DOUBLES = 0;

  // The finest step changes a value by 1e-200, which leaves 400 digits for cancellation.
  private static final int MAX_DIGITS = 600;

  /** Returns the same formula, evaluated at the exact point. */
  public FormulaBox withDigits(int digits) {
    if (digits < 1 || digits > MAX_DIGITS) {
      throw new IllegalArgumentException("digits must be from 1 to " + MAX_DIGITS);
    }
    return new FormulaBox(formula, digits);
  }

  @Override
  public Outcome evaluate(int number, Point point) {
    if (digits == DOUBLES) {
      return Outcome.of(formula.value(point.toArray()));
    }
    List<Rational> x =
        point
            .exact()
            .orElseGet(() -> Arrays.stream(point.toArray()).mapToObj(Rational::ofBinary).toList());
    try {
      return Outcome.of(new PreciseEvaluator(digits).value(formula, x));
    } catch (ArithmeticException e) {
      return new Outcome.Failure("the formula has no value: " + e.getMessage());
    }
  }

  @Override
  public boolean readsExactPoint() {
    return digits != DOUBLES;
  }

  @Override
  public Map<String, String> identity() {
    return Map.of("formula", formula.identity(), Header.PRECISION, Integer.toString(digits));
  }
}
