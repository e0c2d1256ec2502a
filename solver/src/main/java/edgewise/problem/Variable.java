package edgewise.problem;

import edgewise.number.Interval;
import edgewise.number.Rational;
import org.jspecify.annotations.Nullable;

/**
 * One coordinate of x.
 *
 * @param name unique among the variables
 * @param bounds the values that it may take
 * @param start where a search begins, or null to let the solver choose; it need not be feasible
 * @param scale the size of a typical change, or null to let the solver choose
 */
public record Variable(
    String name, Interval bounds, @Nullable Rational start, @Nullable Rational scale) {
  /** Checks that the scale is positive. */
  public Variable {
    if (scale != null && scale.signum() <= 0) {
      throw new IllegalArgumentException("the scale of " + name + " must be positive");
    }
  }

  /** Makes a variable with no start or scale of its own. */
  public Variable(String name, Interval bounds) {
    this(name, bounds, null, null);
  }
}
