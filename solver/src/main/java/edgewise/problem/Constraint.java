package edgewise.problem;

import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Interval;
import edgewise.number.Rational;
import java.util.Map;

/**
 * One row min &le; a &middot; x &le; max.
 *
 * @param name unique among the rows
 * @param coefficients the non-zero entries of a, by the variable's position, in order
 * @param bounds min and max; equal for an equality
 */
public record Constraint(String name, Map<Integer, Rational> coefficients, Interval bounds) {
  /** Copies the coefficients, without the zeros. */
  public Constraint {
    coefficients = SparseRow.of(coefficients).asMap();
  }
}
