package edgewise.internal.grid;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.program.Projection;
import edgewise.internal.region.NonEmptyRegion;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Grid;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A region together with its grid. A slice is the part of it that has given grid values. */
public final class GridRegion {
  private static final BigInteger MAX_STEPS = BigInteger.valueOf(Grid.MAX_STEPS);

  private final GridVariables grid;
  private final LinearSystem system;
  private final Arithmetic arithmetic;
  private final double[] scales;
  private final List<Interval> ranges = new ArrayList<>();
  private final List<WholeRow> rows = new ArrayList<>();
  private final GridLattice lattice;

  /** Takes the region with its bounds moved inward to the grid, and each variable's scale. */
  GridRegion(
      GridVariables grid,
      NonEmptyRegion relaxed,
      WholeEqualities equalities,
      double[] scales,
      Arithmetic arithmetic) {
    this.grid = grid;
    this.scales = scales;
    this.arithmetic = arithmetic;
    system = relaxed.system();
    for (int k = 0; k < system.constraints(); k++) {
      Consumer<WholeRow> use = k < system.variables() ? row -> ranges.add(row.bounds()) : rows::add;
      grid.whole(system.normal(k), system.bounds().get(k)).ifPresent(use);
    }
    double[] inSteps = new double[grid.size()];
    BigInteger[] start = new BigInteger[grid.size()];
    Arrays.setAll(inSteps, i -> scales[grid.position(i)] / grid.step(i).doubleValue());
    Arrays.setAll(start, i -> relaxed.start()[grid.position(i)].divide(grid.step(i)).floor());
    lattice = new GridLattice(equalities, inequalities(), inSteps, Indices.of(start));
  }

  public GridVariables grid() {
    return grid;
  }

  public LinearSystem system() {
    return system;
  }

  public GridLattice lattice() {
    return lattice;
  }

  public double scale(int j) {
    return scales[j];
  }

  /** The least and the greatest number of steps of grid variable i. */
  public Interval range(int i) {
    return ranges.get(i);
  }

  /** The rows of grid variables alone that are not equalities. */
  public List<WholeRow> inequalities() {
    return rows.stream().filter(row -> !row.bounds().isPoint()).toList();
  }

  public boolean isWithinBounds(Indices indices) {
    return IntStream.range(0, grid.size())
        .allMatch(
            i ->
                indices.get(i).abs().compareTo(MAX_STEPS) <= 0
                    && range(i).contains(Rational.of(indices.get(i))));
  }

  /**
   * Whether a variable has used up half of the steps that doubles resolve, and no bound will stop
   * it before the rest.
   */
  public boolean isRunningOut(Indices indices) {
    return IntStream.range(0, grid.size())
        .anyMatch(i -> isRunningOut(indices.get(i).doubleValue(), range(i), 1));
  }

  /** The same for one variable with a value, bounds and a step. */
  public static boolean isRunningOut(double value, Interval bounds, double step) {
    double ahead = value > 0 ? bounds.doubleMax() : -bounds.doubleMin();
    return Math.abs(value) / step > Grid.MAX_STEPS / 2.0
        && Math.rint(ahead / step) > Grid.MAX_STEPS;
  }

  /** Whether the bounds and the rows of grid variables alone hold, exactly. */
  public boolean allows(Indices indices) {
    return isWithinBounds(indices) && rows.stream().allMatch(row -> row.holdsAt(indices));
  }

  /** The point of a slice that is nearest to x; empty if the slice is. */
  public Optional<Rational[]> complete(Indices indices, Rational[] x) {
    if (!allows(indices)) {
      return Optional.empty();
    }
    Rational[] point = grid.with(indices, x);
    if (grid.size() == x.length) {
      return Optional.of(point).filter(system::contains);
    }
    LinearSystem slice = slice(indices);
    return slice.bounds().stream().anyMatch(Interval::isEmpty)
        ? Optional.empty()
        : Projection.nearest(slice, point, arithmetic);
  }

  /**
   * The constraints with the grid variables fixed. A row that is left with one variable also
   * becomes its bound, so that the flow through a closed valve is exactly 0.
   */
  public LinearSystem slice(Indices indices) {
    Rational[] fixed = grid.with(indices, RationalVector.zero(system.variables()).toArray());
    List<Interval> bounds = new ArrayList<>(system.bounds());
    grid.grid().steps().keySet().forEach(j -> bounds.set(j, Interval.point(fixed[j])));
    for (int k = system.variables(); k < system.constraints(); k++) {
      SparseRow row = system.normal(k);
      int[] free =
          IntStream.range(0, row.size())
              .filter(e -> grid.grid().step(row.index(e)).isEmpty())
              .toArray();
      if (free.length == 1) {
        int j = row.index(free[0]);
        Interval implied = Intervals.solved(bounds.get(k), row.dot(fixed), row.value(free[0]));
        bounds.set(j, Intervals.both(bounds.get(j), implied));
      }
    }
    return system.withBounds(bounds);
  }
}
