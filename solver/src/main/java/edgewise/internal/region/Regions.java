package edgewise.internal.region;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Interval;
import edgewise.problem.Constraint;
import edgewise.problem.Region;
import edgewise.problem.Variable;
import java.util.stream.Stream;

/** Gives the cores a region as numbers, and gives their answers the user's names. */
public final class Regions {
  private Regions() {}

  public static LinearSystem system(Region region) {
    return new LinearSystem(
        region.variables().size(),
        region.constraints().stream().map(row -> SparseRow.of(row.coefficients())).toList(),
        Stream.concat(
                region.variables().stream().map(Variable::bounds),
                region.constraints().stream().map(Constraint::bounds))
            .toList());
  }

  /** The name of a variable or a row, by the number of its constraint. */
  public static String name(Region region, int constraint) {
    int row = constraint - region.variables().size();
    return row < 0
        ? region.variables().get(constraint).name()
        : region.constraints().get(row).name();
  }

  /** NAME for an equality row or a row with one side; otherwise NAME.min or NAME.max. */
  public static String name(Region region, Side side) {
    String suffix = side.upper() ? ".max" : ".min";
    int row = side.constraint() - region.variables().size();
    if (row < 0) {
      return region.variables().get(side.constraint()).name() + suffix;
    }
    Constraint constraint = region.constraints().get(row);
    Interval bounds = constraint.bounds();
    boolean twoSided = bounds.min() != null && bounds.max() != null && !bounds.isPoint();
    return twoSided ? constraint.name() + suffix : constraint.name();
  }
}
