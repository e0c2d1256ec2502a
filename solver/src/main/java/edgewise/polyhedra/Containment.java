package edgewise.polyhedra;

import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.floating.cone.UnitRow;
import edgewise.internal.validation.ConicHull;
import edgewise.internal.validation.ExactHull;
import edgewise.internal.validation.FloatCoordinates;
import edgewise.polyhedra.Validation.Outside;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tests whether claimed generators, as unit directions, stay within a polyhedron. */
final class Containment {
  /** The error of a unit vector in doubles. */
  private static final double ROUNDING = 1e-15;

  private final Comparison.Truth truth;
  private final double tolerance;
  private final List<UnitRow> rows = new ArrayList<>();
  private final boolean[] isEquation;

  // Each row is (b, a) of length 1; these are |b| and |a|.
  private final double[] offsets;
  private final double[] slopes;

  private @Nullable ConicHull hull;
  private @Nullable ExactHull exactHull;

  Containment(Comparison.Truth truth, double tolerance) {
    this.truth = truth;
    this.tolerance = tolerance;
    truth
        .polyhedron()
        .sparseRows()
        .forEach(r -> rows.add(UnitRow.of(truth.floats().inequality(r))));
    isEquation = new boolean[rows.size()];
    truth.polyhedron().linearity().forEach(i -> isEquation[i] = true);
    offsets = new double[rows.size()];
    slopes = new double[rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      double[] values = rows.get(i).values();
      boolean hasOffset = values.length > 0 && rows.get(i).indices()[0] == 0;
      offsets[i] = hasOffset ? Math.abs(values[0]) : 0;
      slopes[i] = lengthFrom(hasOffset ? 1 : 0, values);
    }
  }

  /** The worst violation of a row, relative to the sizes of the row and the generator. */
  Optional<Outside> byRows(int generator, double[] direction, boolean isLine) {
    double height = direction[0];
    double reach = Math.max(lengthFrom(1, direction), height);
    int worstRow = -1;
    double worst = tolerance;
    for (int i = 0; i < rows.size(); i++) {
      double value = rows.get(i).dot(direction);
      double violation = isLine || isEquation[i] ? Math.abs(value) : -value;
      double size = offsets[i] * height + slopes[i] * reach;
      if (violation > worst * size) {
        worst = violation / size;
        worstRow = i;
      }
    }
    return worstRow < 0
        ? Optional.empty()
        : Optional.of(new Outside(generator, OptionalInt.of(worstRow), worst));
  }

  /**
   * Two rows at a tiny angle let a generator meet both within the tolerance, and yet be far out.
   */
  Optional<Outside> byDistance(int generator, SparseRow row, boolean isLine) {
    double distance = Math.max(distance(row), isLine ? distance(row.negate()) : 0);
    return distance > tolerance
        ? Optional.of(new Outside(generator, OptionalInt.empty(), distance))
        : Optional.empty();
  }

  /** Doubles can show that a generator is near, but only exact arithmetic that it is not. */
  private double distance(SparseRow row) {
    FloatCoordinates floats = truth.floats();
    return hull()
        .nearest(floats.across(floats.direction(row)))
        .map(nearest -> nearest.distance() + nearest.weight() * ROUNDING)
        .filter(distance -> distance <= tolerance)
        .orElseGet(() -> exactHull().nearest(floats.exactDirection(row)).sine());
  }

  private ExactHull exactHull() {
    if (exactHull == null) {
      List<SparseRow> rays =
          Stream.concat(truth.points().stream(), truth.rays().stream())
              .map(truth.floats()::exactDirection)
              .toList();
      exactHull = new ExactHull(truth.floats().length(), rays, truth.lines());
    }
    return exactHull;
  }

  private ConicHull hull() {
    if (hull == null) {
      hull =
          new ConicHull(
              Stream.concat(truth.points().stream(), truth.rays().stream())
                  .map(truth::acrossLines)
                  .toList());
    }
    return hull;
  }

  private static double lengthFrom(int first, double[] vector) {
    double squares = 0;
    for (int j = first; j < vector.length; j++) {
      squares += vector[j] * vector[j];
    }
    return Math.sqrt(squares);
  }
}
