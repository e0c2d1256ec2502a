package edgewise.polyhedra;

import edgewise.internal.floating.cone.UnitRow;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.validation.ConicHull;
import edgewise.polyhedra.Validation.Outside;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tests whether claimed generators, as unit directions, stay within a polyhedron. */
final class Containment {
  private final Comparison.Truth truth;
  private final double tolerance;
  private final List<UnitRow> rows = new ArrayList<>();
  private final boolean[] isEquation;

  // Each row is (b, a) of length 1; these are |b| and |a|.
  private final double[] offsets;
  private final double[] slopes;

  private @Nullable ConicHull hull;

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
  Optional<Outside> byDistance(int generator, double[] direction, boolean isLine) {
    double[] across = truth.floats().across(direction);
    double distance = hull().nearest(across).distance();
    if (isLine) {
      distance = Math.max(distance, hull().nearest(Vectors.times(-1, across)).distance());
    }
    return distance > tolerance
        ? Optional.of(new Outside(generator, OptionalInt.empty(), distance))
        : Optional.empty();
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
