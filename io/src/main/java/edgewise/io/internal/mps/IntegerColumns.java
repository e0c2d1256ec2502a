package edgewise.io.internal.mps;

import edgewise.io.internal.Hints;
import edgewise.io.internal.SteppedRegion;
import edgewise.io.internal.TextFile;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Region;
import edgewise.problem.Variable;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The columns that a file declares to be integer. A region may have some, but a program may not.
 */
final class IntegerColumns {
  private static final Interval BINARY = new Interval(Rational.ZERO, Rational.ONE);

  private final boolean areAccepted;
  private final Map<String, Rational> steps = new LinkedHashMap<>();
  private final Set<String> bounded = new HashSet<>();

  private IntegerColumns(boolean areAccepted) {
    this.areAccepted = areAccepted;
  }

  static IntegerColumns accepted() {
    return new IntegerColumns(true);
  }

  static IntegerColumns refused() {
    return new IntegerColumns(false);
  }

  void add(String column, TextFile text) {
    if (!areAccepted) {
      throw text.error(
          "column "
              + Hints.quote(column)
              + " is integer; only continuous variables are supported in a linear or quadratic program");
    }
    steps.put(column, Rational.ONE);
  }

  /** Notes that the section BOUNDS names a column. */
  void noteBound(String column) {
    if (steps.containsKey(column)) {
      bounded.add(column);
    }
  }

  /** A region with these columns as integers. One without any bound is 0 or 1, by convention. */
  SteppedRegion of(Region region, Consumer<String> warnings) {
    Set<String> binary = new LinkedHashSet<>(steps.keySet());
    binary.removeAll(bounded);
    if (binary.isEmpty()) {
      return new SteppedRegion(region, steps);
    }
    warnings.accept(
        "integer column %s has no bounds, so it is 0 or 1%s"
            .formatted(
                Hints.quote(binary.iterator().next()),
                binary.size() == 1 ? "" : " (as are " + (binary.size() - 1) + " more)"));
    List<Variable> variables =
        region.variables().stream()
            .map(
                variable ->
                    binary.contains(variable.name())
                        ? new Variable(variable.name(), BINARY)
                        : variable)
            .toList();
    return new SteppedRegion(new Region(variables, region.constraints()), steps);
  }
}
