package edgewise.internal.region;

import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Constraint;
import edgewise.problem.Region;
import edgewise.problem.Variable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/** What a region as written says about the order of magnitude of each variable. */
final class Sizes {
  private Sizes() {}

  /**
   * Takes the first that is known and not zero: the variable's scale, its start, its largest bound,
   * the median of the values at which it alone would meet each of its rows, and 1.
   */
  static double[] of(Region region) {
    double[] sizes = region.variables().stream().mapToDouble(Sizes::own).toArray();
    Map<Integer, DoubleStream.Builder> intercepts = new HashMap<>();
    for (Constraint row : region.constraints()) {
      double bound = largest(row.bounds());
      row.coefficients()
          .forEach(
              (j, coefficient) -> {
                if (sizes[j] == 0 && bound > 0) {
                  intercepts
                      .computeIfAbsent(j, unused -> DoubleStream.builder())
                      .add(bound / Math.abs(coefficient.doubleValue()));
                }
              });
    }
    intercepts.forEach((j, values) -> sizes[j] = median(values.build().sorted().toArray()));
    return Arrays.stream(sizes).map(size -> size > 0 && Double.isFinite(size) ? size : 1).toArray();
  }

  private static double own(Variable variable) {
    if (variable.scale() != null) {
      return variable.scale().doubleValue();
    }
    Rational start = variable.start();
    return start != null && !start.isZero()
        ? Math.abs(start.doubleValue())
        : largest(variable.bounds());
  }

  private static double largest(Interval bounds) {
    Interval meant = Regions.withoutHugeBounds(bounds);
    return DoubleStream.of(meant.doubleMin(), meant.doubleMax())
        .filter(Double::isFinite)
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  private static double median(double[] sorted) {
    return sorted[(sorted.length - 1) / 2];
  }
}
