package edgewise.internal.grid;

import edgewise.internal.exact.activeset.Verdict;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.program.WarmProgram;
import edgewise.internal.shared.activeset.Instance;
import edgewise.internal.shared.activeset.Termination;
import edgewise.internal.tuning.GridTuning;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Finds the grid points of a region that are nearest to any x, in the variables' scales, by branch
 * and bound on the active-set method. A node counts as empty only with an exact proof.
 *
 * <p>The unknowns are the numbers t of the lattice's moves from its origin, and then the changes of
 * the continuous variables.
 */
public final class NearestPoints {
  private final GridRegion region;
  private final Rational[] origin;
  private final int moves;

  /** The change of x for a unit of each unknown, and the same in the variables' scales. */
  private final List<Rational[]> columns = new ArrayList<>();

  private final double[][] scaled;
  private final WarmProgram program;

  /**
   * What a search found.
   *
   * @param points the nearest first
   * @param isComplete whether it is proved that there are no others, if they are fewer than wanted
   */
  public record Found(List<Rational[]> points, boolean isComplete) {}

  /** Takes a point near those that will be asked about. */
  NearestPoints(GridRegion region, Rational[] near) {
    this.region = region;
    GridVariables grid = region.grid();
    origin = grid.with(region.lattice().origin(), near);
    moves = region.lattice().basis().size();
    Rational[] zero = RationalVector.zero(near.length).toArray();
    region.lattice().basis().forEach(move -> columns.add(grid.with(move, zero)));
    Arrays.stream(grid.continuous())
        .forEach(j -> columns.add(SparseRow.unit(j).toDense(near.length)));
    scaled = columns.stream().map(this::inScales).toArray(double[][]::new);
    List<SparseRow> hessian =
        Arrays.stream(scaled).map(column -> row(Vectors.multiply(scaled, column))).toList();
    program = new WarmProgram(new Instance(system(), SparseRow.of(), hessian, false));
  }

  /** The nearest grid point that some nodes find. */
  public Found nearest(Rational[] x, int nodes) {
    return find(x, 1, nodes, any -> true);
  }

  /** Up to a number of points, each with other grid values that pass a test. */
  public Found find(Rational[] x, int wanted, int nodes, Predicate<Indices> accepts) {
    Rational[] offset = new Rational[x.length];
    Arrays.setAll(offset, j -> origin[j].subtract(x[j]));
    double[] away = inScales(offset);
    program.setCost(row(Vectors.multiply(scaled, away)));
    BranchAndBound.Found found =
        new BranchAndBound(
                (min, max) -> solve(min, max, away),
                wanted,
                leaf -> accepts.test(indices(leaf)) && point(leaf, x).isPresent())
            .run(moves, nodes, GridTuning.NEARER_NODES);
    return new Found(
        found.best().stream().flatMap(leaf -> point(leaf, x).stream()).toList(),
        found.isComplete());
  }

  private Indices indices(BranchAndBound.Solution leaf) {
    return region.lattice().after(region.lattice().origin(), leaf.t());
  }

  /** Keeps the continuous part of x itself where that is feasible. */
  private Optional<Rational[]> point(BranchAndBound.Solution leaf, Rational[] x) {
    Rational[] point = region.grid().with(indices(leaf), x);
    int[] continuous = region.system().contains(point) ? new int[0] : region.grid().continuous();
    for (int c = 0; c < continuous.length; c++) {
      point[continuous[c]] =
          Rational.ofDecimal(origin[continuous[c]].doubleValue() + leaf.point()[moves + c]);
    }
    return region.complete(indices(leaf), point);
  }

  private Optional<BranchAndBound.Solution> solve(double[] min, double[] max, double[] away) {
    for (int i = 0; i < moves; i++) {
      program.setBounds(i, Interval.of(min[i], max[i]));
    }
    double[] unknowns;
    if (columns.isEmpty()) {
      unknowns = new double[0];
    } else if (program.estimate() == Termination.OPTIMAL) {
      unknowns = program.point();
    } else if (program.prove() instanceof Verdict.Optimal optimal) {
      unknowns = Point.of(List.of(optimal.point().toArray())).toArray();
    } else {
      return Optional.empty();
    }
    double[] distance = away.clone();
    IntStream.range(0, unknowns.length)
        .forEach(i -> Vectors.addTo(distance, unknowns[i], scaled[i]));
    return Optional.of(
        new BranchAndBound.Solution(
            Arrays.copyOf(unknowns, moves), Vectors.dot(distance, distance), unknowns));
  }

  /** The region in the unknowns. A constraint that none of them changes holds everywhere. */
  private LinearSystem system() {
    LinearSystem system = region.system();
    List<SparseRow> rows = new ArrayList<>();
    List<Interval> bounds = new ArrayList<>(Collections.nCopies(columns.size(), Interval.ALL));
    for (int k = 0; k < system.constraints(); k++) {
      SparseRow normal = system.normal(k);
      SparseRow row = SparseRow.of(columns.stream().map(normal::dot).toArray(Rational[]::new));
      if (row.size() > 0 && !system.bounds().get(k).equals(Interval.ALL)) {
        rows.add(row);
        bounds.add(Intervals.solved(system.bounds().get(k), normal.dot(origin), Rational.ONE));
      }
    }
    return new LinearSystem(columns.size(), rows, bounds);
  }

  private double[] inScales(Rational[] change) {
    return IntStream.range(0, change.length)
        .mapToDouble(j -> change[j].doubleValue() / region.scale(j))
        .toArray();
  }

  private static SparseRow row(double[] entries) {
    return SparseRow.of(
        Arrays.stream(entries).mapToObj(Rational::ofBinary).toArray(Rational[]::new));
  }
}
