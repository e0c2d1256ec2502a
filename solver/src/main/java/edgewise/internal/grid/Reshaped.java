package edgewise.internal.grid;

import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Constraint;
import edgewise.problem.Region;
import edgewise.problem.Variable;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A region with other numbers under the same names. */
public final class Reshaped {
  private Reshaped() {}

  /**
   * Takes the bounds of the variables and then of the rows, and each variable's start and scale.
   */
  public static Region region(
      Region region,
      List<Interval> bounds,
      Rational[] start,
      IntFunction<@Nullable Rational> scale) {
    int variables = start.length;
    return new Region(
        IntStream.range(0, variables)
            .mapToObj(
                j ->
                    new Variable(
                        region.variables().get(j).name(), bounds.get(j), start[j], scale.apply(j)))
            .toList(),
        IntStream.range(0, region.constraints().size())
            .mapToObj(i -> within(region.constraints().get(i), bounds.get(variables + i)))
            .toList());
  }

  private static Constraint within(Constraint row, Interval bounds) {
    return new Constraint(row.name(), row.coefficients(), bounds);
  }
}
