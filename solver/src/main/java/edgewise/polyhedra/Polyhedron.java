package edgewise.polyhedra;

import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Rational;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A convex polyhedron in n variables, as an immutable list of exact rows with n + 1 entries. The
 * layout is cddlib's; {@link HPolyhedron} and {@link VPolyhedron} say what a row means. Two values
 * are equal when their rows are, in order.
 */
public abstract sealed class Polyhedron permits HPolyhedron, VPolyhedron {
  private final int dimension;
  private final List<SparseRow> rows;
  private final NavigableSet<Integer> linearity;

  /** Takes over the list, which may compute its rows on demand. */
  Polyhedron(int dimension, List<SparseRow> rows, Set<Integer> linearity) {
    this.dimension = dimension;
    this.rows = rows;
    this.linearity = Collections.unmodifiableNavigableSet(new TreeSet<>(linearity));
  }

  /** Returns n, the dimension of the space around the polyhedron. */
  public final int dimension() {
    return dimension;
  }

  /** Returns every row, in order. */
  public final List<List<Rational>> rows() {
    return new ComputedList<>(rows.size(), this::dense);
  }

  /** Returns the positions, from 0, of the rows that are equations or lines. */
  public final NavigableSet<Integer> linearity() {
    return linearity;
  }

  /**
   * Computes the other representation. It is minimal, and the same for any order of the rows and
   * any number of threads.
   */
  public final Conversion convert(ConversionOptions options) {
    return new Converter(this, options).convert();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Polyhedron that
        && getClass() == that.getClass()
        && dimension == that.dimension
        && linearity.equals(that.linearity)
        && rows.equals(that.rows);
  }

  @Override
  public final int hashCode() {
    return 31 * (31 * dimension + linearity.hashCode()) + rows.hashCode();
  }

  @Override
  public final String toString() {
    return getClass().getSimpleName() + rows() + " with linearity " + linearity;
  }

  final List<SparseRow> sparseRows() {
    return rows;
  }

  /** The rows at the chosen positions, from one of their entries on. */
  final List<List<Rational>> select(IntPredicate chosen, int firstEntry) {
    int[] positions = IntStream.range(0, rows.size()).filter(chosen).toArray();
    return new ComputedList<>(
        positions.length, k -> dense(positions[k]).subList(firstEntry, dimension + 1));
  }

  /** The positions from one up to another, which is left out. */
  static Set<Integer> range(int from, int to) {
    Set<Integer> positions = new TreeSet<>();
    for (int i = from; i < to; i++) {
      positions.add(i);
    }
    return positions;
  }

  /** Whether a row's first entry is not zero. */
  static boolean hasLead(SparseRow row) {
    return row.size() > 0 && row.index(0) == 0;
  }

  /** Whether every row's first entry is zero, which makes the polyhedron a cone. */
  final boolean isHomogeneous() {
    for (SparseRow row : rows) {
      if (hasLead(row)) {
        return false;
      }
    }
    return true;
  }

  private List<Rational> dense(int position) {
    return List.of(rows.get(position).toDense(dimension + 1));
  }
}
