package edgewise.polyhedra;

import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Constraint;
import edgewise.problem.Region;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * A polyhedron given by halfspaces. The row (b, a) means b + a &middot; x &ge; 0, or = 0 if it is
 * in the {@link #linearity()}. No rows describe the whole space.
 *
 * <pre>{@code
 * HPolyhedron triangle = HPolyhedron.builder(2)
 *     .atLeast(new double[] {1, 0}, 0)
 *     .atLeast(new double[] {0, 1}, 0)
 *     .atMost(new double[] {1, 1}, 1)
 *     .build();
 * List<List<Rational>> vertices = triangle.toGenerators().points();
 * }</pre>
 */
public final class HPolyhedron extends Polyhedron {
  HPolyhedron(int dimension, List<SparseRow> rows, Set<Integer> linearity) {
    super(dimension, rows, linearity);
  }

  /** Starts with the whole space of a dimension. */
  public static Builder builder(int dimension) {
    return new Builder(dimension);
  }

  /** Describes a region by a row for each equality and each other finite side, bounds first. */
  public static HPolyhedron of(Region region) {
    Builder builder = builder(region.variables().size());
    for (int j = 0; j < region.variables().size(); j++) {
      builder.sides(Map.of(j, Rational.ONE), region.variables().get(j).bounds());
    }
    region.constraints().forEach(row -> builder.sides(row.coefficients(), row.bounds()));
    return builder.build();
  }

  /** Returns the rows (b, a) that mean b + a &middot; x &ge; 0. */
  public List<List<Rational>> inequalities() {
    return select(i -> !linearity().contains(i), 0);
  }

  /** Returns the rows (b, a) that mean b + a &middot; x = 0. */
  public List<List<Rational>> equations() {
    return select(linearity()::contains, 0);
  }

  /**
   * Computes the vertices, extreme rays and lines exactly.
   *
   * @throws IllegalStateException if they do not fit the heap; {@link #convert} sets other limits
   */
  public VPolyhedron toGenerators() {
    return (VPolyhedron) convert(ConversionOptions.defaults()).orElseThrow();
  }

  /** Returns the same set with free variables x1, x2, ... and constraints row1, row2, .... */
  public Region toRegion() {
    Region.Builder region = Region.builder();
    for (int j = 1; j <= dimension(); j++) {
      region.variable("x" + j);
    }
    for (int i = 0; i < sparseRows().size(); i++) {
      SparseRow row = sparseRows().get(i);
      Map<Integer, Rational> coefficients = new HashMap<>();
      for (int k = hasLead(row) ? 1 : 0; k < row.size(); k++) {
        coefficients.put(row.index(k) - 1, row.value(k));
      }
      Rational min = hasLead(row) ? row.value(0).negate() : Rational.ZERO;
      Interval bounds = new Interval(min, linearity().contains(i) ? min : null);
      region.constraint(new Constraint("row" + (i + 1), coefficients, bounds));
    }
    return region.build();
  }

  /** Builds an {@link HPolyhedron}. A double means its shortest decimal, so 0.1 is 1/10. */
  public static final class Builder {
    private final RowCollector rows;

    private Builder(int dimension) {
      rows = new RowCollector(dimension);
    }

    /** Adds a &middot; x &ge; min. */
    public Builder atLeast(double[] a, double min) {
      return row(rows.row(-min, a));
    }

    /** Adds a &middot; x &le; max. */
    public Builder atMost(double[] a, double max) {
      rows.add(rows.sparse(rows.row(-max, a)).negate(), false);
      return this;
    }

    /** Adds a &middot; x = value. */
    public Builder equalTo(double[] a, double value) {
      rows.add(rows.sparse(rows.row(-value, a)), true);
      return this;
    }

    /** Adds the exact row (b, a), which means b + a &middot; x &ge; 0. */
    public Builder row(List<Rational> row) {
      rows.add(rows.sparse(row), false);
      return this;
    }

    /** Makes equations of the rows at these positions, counted from 0. */
    public Builder linearity(Set<Integer> positions) {
      rows.mark(positions);
      return this;
    }

    /** Returns the polyhedron described so far. */
    public HPolyhedron build() {
      return new HPolyhedron(rows.dimension, List.copyOf(rows.rows), rows.linearity);
    }

    private void sides(Map<Integer, Rational> a, Interval bounds) {
      if (bounds.min() != null) {
        rows.add(atLeast(a, bounds.min()), bounds.isPoint());
      }
      if (bounds.max() != null && !bounds.isPoint()) {
        rows.add(atLeast(a, bounds.max()).negate(), false);
      }
    }

    private static SparseRow atLeast(Map<Integer, Rational> a, Rational min) {
      Map<Integer, Rational> row = new TreeMap<>(Map.of(0, min.negate()));
      a.forEach((j, value) -> row.put(j + 1, value));
      return SparseRow.of(row);
    }
  }
}
