package edgewise.internal.exact.linear;

import edgewise.number.Interval;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.List;

/**
 * The polyhedron l &le; (x, Ax) &le; u. Constraints are numbered as in Fletcher (2014): the bounds
 * of the n variables first, then the rows.
 *
 * @param variables n
 * @param rows the rows of A
 * @param bounds the interval of each of the n + m constraints
 */
public record LinearSystem(int variables, List<SparseRow> rows, List<Interval> bounds) {
  public LinearSystem {
    rows = List.copyOf(rows);
    bounds = List.copyOf(bounds);
    if (bounds.size() != variables + rows.size()) {
      throw new IllegalArgumentException("every variable and row needs one interval");
    }
  }

  /** n + m. */
  public int constraints() {
    return bounds.size();
  }

  public SparseRow normal(int constraint) {
    return constraint < variables ? SparseRow.unit(constraint) : rows.get(constraint - variables);
  }

  /** The sides that have a finite bound, in order; an equality has both. */
  public List<Side> sides() {
    List<Side> sides = new ArrayList<>();
    for (int k = 0; k < bounds.size(); k++) {
      sides.addAll(sides(k));
    }
    return sides;
  }

  /** Those of one constraint. */
  public List<Side> sides(int constraint) {
    Interval interval = bounds.get(constraint);
    if (interval.min() == null) {
      return interval.max() == null ? List.of() : List.of(new Side(constraint, true));
    }
    Side min = new Side(constraint, false);
    return interval.max() == null ? List.of(min) : List.of(min, new Side(constraint, true));
  }

  /** The bound of one of {@link #sides()}. */
  public Rational bound(Side side) {
    Interval interval = bounds.get(side.constraint());
    Rational bound = side.upper() ? interval.max() : interval.min();
    if (bound == null) {
      throw new IllegalArgumentException(side + " has no bound");
    }
    return bound;
  }

  public LinearSystem withBounds(List<Interval> newBounds) {
    return new LinearSystem(variables, rows, newBounds);
  }

  public boolean contains(Rational[] x) {
    Slacks slacks = Slacks.at(this, x);
    return sides().stream().allMatch(side -> slacks.signum(side) >= 0);
  }
}
