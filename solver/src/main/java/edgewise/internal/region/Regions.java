package edgewise.internal.region;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.names.NamedList;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Constraint;
import edgewise.problem.Region;
import edgewise.problem.Variable;
import java.util.stream.Stream;

/** Gives the cores a region as numbers, and gives their answers the user's names. */
public final class Regions {
  /** A bound of this size stands for none, as in MPS files. */
  public static final double INFINITE_BOUND = 1e20;

  private Regions() {}

  /** The bounds that were meant. Points keep the huge ones too, but no choice rests on them. */
  public static Interval withoutHugeBounds(Interval bounds) {
    return new Interval(
        bounds.doubleMin() > -INFINITE_BOUND ? bounds.min() : null,
        bounds.doubleMax() < INFINITE_BOUND ? bounds.max() : null);
  }

  public static LinearSystem system(Region region) {
    return new LinearSystem(
        region.variables().size(),
        region.constraints().stream().map(row -> SparseRow.of(row.coefficients())).toList(),
        Stream.concat(
                region.variables().stream().map(Variable::bounds),
                region.constraints().stream().map(Constraint::bounds))
            .toList());
  }

  /** The user's start; where there is none, the middle of a finite range, or else zero. */
  public static Rational[] start(Region region) {
    return region.variables().stream().map(Regions::start).toArray(Rational[]::new);
  }

  private static Rational start(Variable variable) {
    Interval bounds = withoutHugeBounds(variable.bounds());
    Rational min = bounds.min();
    Rational max = bounds.max();
    if (variable.start() != null) {
      return variable.start();
    }
    return min == null || max == null ? Rational.ZERO : min.add(max).scaleByPowerOfTwo(-1);
  }

  /** The name of a variable or a row, by the number of its constraint. */
  public static String name(Region region, int constraint) {
    int row = constraint - region.variables().size();
    return row < 0
        ? region.variables().get(constraint).name()
        : region.constraints().get(row).name();
  }

  /**
   * NAME for an equality row or a row with one side; otherwise NAME.min or NAME.max, after "row:"
   * if a variable has the row's name.
   */
  public static String name(Region region, Side side) {
    String suffix = side.upper() ? ".max" : ".min";
    int row = side.constraint() - region.variables().size();
    if (row < 0) {
      return region.variables().get(side.constraint()).name() + suffix;
    }
    Constraint constraint = region.constraints().get(row);
    Interval bounds = constraint.bounds();
    boolean twoSided = bounds.min() != null && bounds.max() != null && !bounds.isPoint();
    String name = constraint.name();
    if (!twoSided) {
      return name;
    }
    boolean shared = NamedList.of("variables", region.variables(), Variable::name).has(name);
    return (shared ? "row:" : "") + name + suffix;
  }
}
