package edgewise.polyhedra;

import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.validation.ExactHull;
import edgewise.internal.validation.Spanning;
import edgewise.number.Rational;
import edgewise.polyhedra.Validation.Kind;
import edgewise.polyhedra.Validation.Missing;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The exact part of a validation: what the claimed rays and lines reach of the recession cone. */
final class Coverage {
  /** Once so many rays are truly missing, the others' pairing by angle is believed. */
  private static final int MOST_CONFIRMED = 10;

  private final Comparison.Truth truth;
  private final double tolerance;
  private final Spanning spanning;

  /** Takes the positions of the claimed rows that are needed, and adds those that it uses. */
  Coverage(Comparison.Truth truth, VPolyhedron claimed, BitSet needed, double tolerance) {
    this.truth = truth;
    this.tolerance = tolerance;
    List<SparseRow> rows = claimed.sparseRows();
    List<SparseRow> rays =
        rows.stream().map(row -> Polyhedron.hasLead(row) ? SparseRow.of() : row).toList();
    List<SparseRow> lines = claimed.linearity().stream().map(rows::get).toList();
    needed.clear(rows.size());
    spanning = new Spanning(truth.floats().length(), rays, lines, needed);
  }

  /**
   * The largest angle by which a combination of generators may be off. Each generator is within the
   * tolerance, so only weights beyond the inverse of this can exceed it.
   */
  static double combinedTolerance(double tolerance) {
    return Math.sqrt(tolerance);
  }

  /**
   * Drops the unpaired directions that a combination of claimed ones reaches, such as those in the
   * crease between two nearly parallel rows.
   */
  List<Missing> confirm(List<Missing> unpaired) {
    List<Missing> missing = new ArrayList<>();
    for (Missing one : unpaired) {
      boolean isOpen = one.kind() != Kind.POINT && missing.size() < MOST_CONFIRMED;
      if (!isOpen || spanning.reach(row(one), tolerance) > tolerance) {
        missing.add(one);
      }
    }
    return missing;
  }

  /** A direction of the cone that the claimed generators are far from, if there is one. */
  Optional<Missing> gap() {
    ExactHull cone = new ExactHull(truth.floats().length(), truth.rays(), truth.lines());
    return spanning
        .gap(cone, combinedTolerance(tolerance))
        .map(gap -> new Missing(Kind.RAY, truth.coordinates(gap.direction()), gap.angle()));
  }

  /** The row (t, x) of a missing generator. */
  static SparseRow row(Missing missing) {
    Rational height = missing.kind() == Kind.POINT ? Rational.ONE : Rational.ZERO;
    return SparseRow.of(
        Stream.concat(Stream.of(height), missing.vector().stream()).toArray(Rational[]::new));
  }
}
