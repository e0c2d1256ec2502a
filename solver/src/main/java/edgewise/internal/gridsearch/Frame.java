package edgewise.internal.gridsearch;

import edgewise.internal.floating.vector.GramSchmidt;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.grid.GridRegion;
import edgewise.internal.grid.Indices;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.tuning.GridTuning;
import edgewise.number.Interval;
import edgewise.problem.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The variables and the lattice as the reduced coordinates see them. Lengths are in scales. */
final class Frame {
  // The share of a step by which rounding may leave a limit short of a value on the grid.
  private static final double SLACK = 1e-3;

  private final ReducedRegion reduced;
  private final GridRegion region;

  /** Row j gives the change of variable j for a step. */
  private final double[][] axes;

  /** Row i gives the number of the lattice's move i in a step. */
  private final double[][] counts;

  /** Each variable's step, or 0. */
  private final double[] spacing;

  /** The most that a move of the lattice's basis changes each variable. */
  private final double[] reach;

  Frame(ReducedRegion reduced, GridRegion region) {
    this.reduced = reduced;
    this.region = region;
    int variables = reduced.variables();
    axes =
        IntStream.range(0, variables)
            .mapToObj(j -> reduced.reduceScaled(Vectors.unit(variables, j)))
            .toArray(double[][]::new);
    spacing = new double[variables];
    region
        .grid()
        .grid()
        .steps()
        .forEach((j, step) -> spacing[j] = step.doubleValue() / reduced.scale(j));
    List<double[]> moves = region.lattice().basis().stream().map(this::change).toList();
    reach = new double[variables];
    Arrays.setAll(
        reach, j -> moves.stream().mapToDouble(move -> Math.abs(move[j])).max().orElse(0));
    counts = duals(moves).stream().map(reduced::reduceScaled).toArray(double[][]::new);
  }

  ReducedRegion reduced() {
    return reduced;
  }

  GridRegion region() {
    return region;
  }

  int dimension() {
    return reduced.dimension();
  }

  int variables() {
    return axes.length;
  }

  double[][] axes() {
    return axes;
  }

  double[][] counts() {
    return counts;
  }

  /** The step of variable j; 0 if it is continuous. */
  double spacing(int j) {
    return spacing[j];
  }

  /** The radius below which no grid variable has a shorter step, and the others are left alone. */
  double finest() {
    return Arrays.stream(spacing)
        .map(step -> step > 0 ? step : GridTuning.CONTINUOUS_RADIUS)
        .min()
        .orElseThrow();
  }

  /** The changes up to a radius, and at least up to some moves of the lattice's basis. */
  Box box(double radius, int moves) {
    return Box.of(Arrays.stream(reach).map(size -> Math.max(radius, moves * size)).toArray());
  }

  /** The part of a box around a point that is within the bounds, and that ends on the grid. */
  Box withinBounds(Box box, Point centre) {
    double[] min = new double[variables()];
    double[] max = new double[variables()];
    for (int j = 0; j < min.length; j++) {
      Interval bounds = reduced.system().bounds().get(j);
      double step = spacing[j];
      double down =
          Math.max(
              box.min()[j], Math.min(0, (bounds.doubleMin() - centre.get(j)) / reduced.scale(j)));
      double up =
          Math.min(
              box.max()[j], Math.max(0, (bounds.doubleMax() - centre.get(j)) / reduced.scale(j)));
      min[j] = step == 0 ? down : step * Math.ceil(down / step - SLACK);
      max[j] = step == 0 ? up : step * Math.floor(up / step + SLACK);
    }
    return new Box(min, max);
  }

  /** Whether a change of the grid variables stays within a box that ends on the grid. */
  boolean holds(Box box, double[] change) {
    for (int j = 0; j < change.length; j++) {
      if (change[j] < box.min()[j] - SLACK * spacing[j]
          || change[j] > box.max()[j] + SLACK * spacing[j]) {
        return false;
      }
    }
    return true;
  }

  /** A step's largest change of a variable. */
  double length(double[] step) {
    return Arrays.stream(axes)
        .mapToDouble(axis -> Math.abs(Vectors.dot(axis, step)))
        .max()
        .orElse(0);
  }

  /** The candidate at some grid values, where no variable is continuous. */
  Candidate candidate(Centre centre, Indices end) {
    return new Candidate(end, reduced.reduceScaled(change(end.plus(-1, centre.indices()))));
  }

  /** The change of the variables by a move. */
  double[] change(Indices move) {
    double[] change = new double[spacing.length];
    for (int i = 0; i < region.grid().size(); i++) {
      int j = region.grid().position(i);
      change[j] = move.get(i).doubleValue() * spacing[j];
    }
    return change;
  }

  /** The change of the variables between two points. */
  double[] change(Point from, Point to) {
    double[] change = new double[spacing.length];
    Arrays.setAll(change, j -> (to.get(j) - from.get(j)) / reduced.scale(j));
    return change;
  }

  /** For each move, the vector in their span whose product is 1 with it and 0 with the others. */
  private static List<double[]> duals(List<double[]> moves) {
    List<double[]> orthonormal = new ArrayList<>();
    List<double[]> duals = new ArrayList<>();
    for (double[] move : moves) {
      double[] own = GramSchmidt.remainder(move, orthonormal);
      double[] newest = Vectors.times(1 / Vectors.dot(own, own), own);
      duals.forEach(dual -> Vectors.addTo(dual, -Vectors.dot(dual, move), newest));
      duals.add(newest);
      orthonormal.add(Vectors.withLength(1, own));
    }
    return duals;
  }
}
