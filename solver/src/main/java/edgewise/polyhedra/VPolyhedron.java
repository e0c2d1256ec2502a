package edgewise.polyhedra;

import edgewise.internal.exact.linear.Elimination;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Rational;
import java.util.List;
import java.util.Set;

/**
 * A polyhedron given by generators: the convex hull of its points, plus the non-negative
 * combinations of its rays, plus the span of its lines. The row (1, v) is a point and (0, r) a ray;
 * a ray in the {@link #linearity()} is a line, and a point there may have a negative weight.
 *
 * <p>As in cddlib, rays and lines without any point describe a cone with its apex at the origin,
 * and no rows at all describe the empty set.
 */
public final class VPolyhedron extends Polyhedron {
  VPolyhedron(int dimension, List<SparseRow> rows, Set<Integer> linearity) {
    super(dimension, rows, linearity);
  }

  /** Starts with the empty set in a space of a dimension. */
  public static Builder builder(int dimension) {
    return new Builder(dimension);
  }

  /** Returns the coordinates of each point. */
  public List<List<Rational>> points() {
    return select(this::isPoint, 1);
  }

  /** Returns the direction of each ray. */
  public List<List<Rational>> rays() {
    return select(i -> !isPoint(i) && !linearity().contains(i), 1);
  }

  /** Returns the direction of each line. */
  public List<List<Rational>> lines() {
    return select(i -> !isPoint(i) && linearity().contains(i), 1);
  }

  /** Returns the dimension of the set that the generators span; 0 if there are none. */
  public int affineDimension() {
    int rank = Elimination.of(dimension() + 1, sparseRows()).rank();
    return isHomogeneous() ? rank : rank - 1;
  }

  /**
   * Computes the facets and equations exactly.
   *
   * @throws IllegalStateException if they do not fit the heap; {@link #convert} sets other limits
   */
  public HPolyhedron toInequalities() {
    return (HPolyhedron) convert(ConversionOptions.defaults()).orElseThrow();
  }

  private boolean isPoint(int position) {
    return hasLead(sparseRows().get(position));
  }

  /** Builds a {@link VPolyhedron}. A double means its shortest decimal, so 0.1 is 1/10. */
  public static final class Builder {
    private final RowCollector rows;

    private Builder(int dimension) {
      rows = new RowCollector(dimension);
    }

    /** Adds a point. */
    public Builder point(double... x) {
      return row(rows.row(1, x));
    }

    /** Adds a ray. */
    public Builder ray(double... direction) {
      return row(rows.row(0, direction));
    }

    /** Adds a line. */
    public Builder line(double... direction) {
      rows.add(rows.sparse(rows.row(0, direction)), true);
      return this;
    }

    /** Adds the exact row (0, r) for a ray, or (t, v) with t &gt; 0 for the point v / t. */
    public Builder row(List<Rational> row) {
      SparseRow sparse = rows.sparse(row);
      Rational lead = row.get(0);
      if (lead.signum() < 0) {
        throw new IllegalArgumentException(
            "a generator begins with 1 for a point or 0 for a ray, not with a negative number");
      }
      if (!lead.isZero() && !lead.equals(Rational.ONE)) {
        sparse = rows.sparse(row.stream().map(entry -> entry.divide(lead)).toList());
      }
      rows.add(sparse, false);
      return this;
    }

    /** Makes lines of the rays at these positions, counted from 0 among all rows. */
    public Builder linearity(Set<Integer> positions) {
      rows.mark(positions);
      return this;
    }

    /** Returns the polyhedron described so far. */
    public VPolyhedron build() {
      return new VPolyhedron(rows.dimension, List.copyOf(rows.rows), rows.linearity);
    }
  }
}
