package edgewise.polyhedra;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.region.RoundedRank;
import edgewise.internal.validation.FloatCoordinates;
import edgewise.number.Interval;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Compares anyone's floating-point generators with the exact ones of a polyhedron, up to order,
 * scale and the choice of a basis for the lines. A line may be claimed as such, as two opposite
 * rays, or within any set of rays that spans the lines positively.
 *
 * <pre>{@code
 * VPolyhedron claimed = VPolyhedron.builder(2).ray(0.6, 0.8).ray(1, 0).build();
 * Validation validation = GeneratorValidator.of(cone).validate(claimed);
 * }</pre>
 */
public final class GeneratorValidator {
  /** Ten significant digits are off by up to 5e-10; this leaves room for the tool's own error. */
  public static final double DEFAULT_TOLERANCE = 1e-8;

  // The comparison runs in doubles, and treats its angles as small.
  private static final double LEAST_TOLERANCE = 1e-14;
  private static final double GREATEST_TOLERANCE = 0.1;

  private static final int MOST_EXPLAINED = 10;

  private final HPolyhedron polyhedron;
  private final List<SparseRow> points = new ArrayList<>();
  private final List<SparseRow> rays = new ArrayList<>();
  private final List<SparseRow> lines = new ArrayList<>();
  private final FloatCoordinates floats;

  private GeneratorValidator(HPolyhedron polyhedron, VPolyhedron exact) {
    this.polyhedron = polyhedron;
    for (int i = 0; i < exact.sparseRows().size(); i++) {
      SparseRow row = exact.sparseRows().get(i);
      (exact.linearity().contains(i) ? lines : Polyhedron.hasLead(row) ? points : rays).add(row);
    }
    if (points.isEmpty() && !exact.sparseRows().isEmpty()) {
      points.add(SparseRow.unit(0));
    }
    floats = new FloatCoordinates(polyhedron.dimension() + 1, points, lines);
  }

  /**
   * Computes a polyhedron's exact generators, once for any number of validations.
   *
   * @throws IllegalStateException if they do not fit the heap
   */
  public static GeneratorValidator of(HPolyhedron polyhedron) {
    return of(polyhedron, polyhedron.toGenerators());
  }

  /** Takes the generators that an exact {@link Polyhedron#convert} of the polyhedron has given. */
  public static GeneratorValidator of(HPolyhedron polyhedron, VPolyhedron exact) {
    requireDimension(polyhedron, exact);
    return new GeneratorValidator(polyhedron, exact);
  }

  /** Validates generators within the {@link #DEFAULT_TOLERANCE}. */
  public Validation validate(VPolyhedron claimed) {
    return validate(claimed, DEFAULT_TOLERANCE);
  }

  /**
   * Validates generators.
   *
   * @param tolerance the largest angle in radians that passes, from 1e-14 to 0.1
   * @throws IllegalArgumentException if the dimensions differ, or a point is under linearity
   */
  public Validation validate(VPolyhedron claimed, double tolerance) {
    requireDimension(polyhedron, claimed);
    if (!(tolerance >= LEAST_TOLERANCE && tolerance <= GREATEST_TOLERANCE)) {
      throw new IllegalArgumentException("the tolerance must be from 1e-14 to 0.1");
    }
    for (int i : claimed.linearity()) {
      if (Polyhedron.hasLead(claimed.sparseRows().get(i))) {
        throw new IllegalArgumentException(
            "generator " + (i + 1) + " is a point, and only a ray can be validated as a line");
      }
    }
    Comparison.Truth truth = new Comparison.Truth(polyhedron, points, rays, lines, floats);
    return new Comparison(truth, claimed, tolerance).validation();
  }

  /**
   * Returns the positions of the rows that agree with a combination of earlier ones to six digits,
   * but not exactly. If rounding made them differ, the exact generators are not those of the
   * polyhedron that was meant. It looks among all rows, and among those that meet in each of a
   * validation's first missing generators.
   */
  public List<Integer> nearlyDependentRows(Validation validation) {
    int length = polyhedron.dimension() + 1;
    return Stream.concat(
            Stream.of(SparseRow.of()),
            validation.missing().stream().limit(MOST_EXPLAINED).map(Coverage::row))
        .flatMap(generator -> nearlyDependentAt(generator.toDense(length)))
        .distinct()
        .sorted()
        .toList();
  }

  private Stream<Integer> nearlyDependentAt(Rational[] generator) {
    List<SparseRow> rows = polyhedron.sparseRows();
    List<Interval> tight = new ArrayList<>(Collections.nCopies(generator.length, Interval.ALL));
    rows.forEach(
        row ->
            tight.add(row.dot(generator).isZero() ? Interval.point(Rational.ZERO) : Interval.ALL));
    return RoundedRank.of(new LinearSystem(generator.length, rows, tight)).doubtful().stream()
        .map(constraint -> constraint - generator.length);
  }

  private static void requireDimension(HPolyhedron polyhedron, VPolyhedron generators) {
    if (generators.dimension() != polyhedron.dimension()) {
      throw new IllegalArgumentException(
          "the generators have %d coordinates, but the polyhedron has %d variables"
              .formatted(generators.dimension(), polyhedron.dimension()));
    }
  }
}
