package edgewise.polyhedra;

import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The rows that a builder has been given. */
final class RowCollector {
  final int dimension;
  final List<SparseRow> rows = new ArrayList<>();
  final Set<Integer> linearity = new HashSet<>();

  RowCollector(int dimension) {
    if (dimension < 0) {
      throw new IllegalArgumentException("the dimension must not be negative");
    }
    this.dimension = dimension;
  }

  /** A first entry and n more, each the shortest decimal of its double. */
  List<Rational> row(double first, double[] rest) {
    requireLength(rest.length, dimension);
    List<Rational> row = new ArrayList<>(List.of(Rational.ofDecimal(first)));
    for (double entry : rest) {
      row.add(entry == 0 ? Rational.ZERO : Rational.ofDecimal(entry));
    }
    return row;
  }

  SparseRow sparse(List<Rational> row) {
    requireLength(row.size(), dimension + 1);
    return SparseRow.of(row.toArray(new Rational[0]));
  }

  void add(SparseRow row, boolean linear) {
    if (linear) {
      linearity.add(rows.size());
    }
    rows.add(row);
  }

  /** These rows' linearity with more positions, which must exist. */
  void mark(Set<Integer> positions) {
    for (int position : positions) {
      if (position < 0 || position >= rows.size()) {
        throw new IllegalArgumentException("there is no row at position " + position);
      }
    }
    linearity.addAll(positions);
  }

  private static void requireLength(int length, int expected) {
    if (length != expected) {
      throw new IllegalArgumentException("expected " + expected + " entries, found " + length);
    }
  }
}
