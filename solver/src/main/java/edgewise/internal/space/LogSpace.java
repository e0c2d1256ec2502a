package edgewise.internal.space;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.region.Face;
import edgewise.internal.region.ReducedRegion;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A space in which a step multiplies some positive variables by the exponentials of its entries.
 * Their bounds stay planes. A row that holds one is curved, so it is linearized at each point, and
 * a step that crosses it is shortened. None of the variables may be in an equality.
 */
public final class LogSpace implements Space {
  // A step that leaves the region shrinks by ever larger shares, from this one up to all of it.
  private static final double FIRST_CUT = 0x1p-40;

  // No step changes a variable by more than this power of e, which keeps it finite.
  private static final double LONGEST = 50;

  private final Space linear;
  private final ReducedRegion region;
  private final Set<Integer> logarithmic;
  private int nextId;

  public LogSpace(Space linear, ReducedRegion region, Set<Integer> logarithmic) {
    this.linear = linear;
    this.region = region;
    this.logarithmic = logarithmic;
    nextId = region.faces().size();
  }

  @Override
  public int dimension() {
    return linear.dimension();
  }

  @Override
  public double[][] axes() {
    return linear.axes();
  }

  @Override
  public boolean admits(Point point) {
    return linear.admits(point);
  }

  @Override
  public FeasiblePoint locate(Point point) {
    return linear.locate(point);
  }

  /** Each linearization has a number of its own, since a row's number stands for its normal. */
  @Override
  public Halfspaces near(FeasiblePoint from, double radius) {
    double[] x = from.point().toArray();
    NavigableMap<Integer, double[]> normals = new TreeMap<>();
    Map<Integer, Double> slacks = new HashMap<>();
    for (int i = 0; i < region.faces().size(); i++) {
      Face face = region.faces().get(i);
      double[] gradient = face.row().scaled(units(x));
      boolean isCurved = logarithmic.stream().anyMatch(j -> gradient[j] != 0);
      double[] normal = region.reduceScaled(gradient);
      double slack = Math.max(0, from.distances()[i]) * face.slackPerStep() / Vectors.norm(normal);
      if (isCurved && face.isBound()) {
        slack = Math.abs(StrictMath.log(x[face.side().constraint()] / Math.abs(face.bound())));
      }
      if (slack <= radius) {
        int id = isCurved && !face.isBound() ? nextId++ : i;
        normals.put(id, Vectors.withLength(1, normal));
        slacks.put(id, slack);
      }
    }
    return new Halfspaces(
        normals.keySet().stream().mapToInt(Integer::intValue).toArray(),
        normals.values().toArray(double[][]::new),
        normals.keySet().stream().mapToDouble(id -> slacks.getOrDefault(id, 0.0)).toArray());
  }

  @Override
  public Optional<FeasiblePoint> move(FeasiblePoint from, double[] step, StepSize size) {
    for (double cut = 0; cut < 1; cut = Math.max(FIRST_CUT, cut < 0.01 ? 32 * cut : 2 * cut)) {
      Optional<FeasiblePoint> end = endOf(from, Vectors.times(1 - cut, step), size);
      if (end.isPresent()) {
        return end;
      }
    }
    return Optional.empty();
  }

  @Override
  public double[] between(FeasiblePoint from, FeasiblePoint to) {
    return stepTo(from, to.point().toArray());
  }

  @Override
  public double[] stepTowards(FeasiblePoint from, double[] x) {
    double[] step = stepTo(from, x);
    return new Projector().projectInside(step, near(from, Vectors.norm(step)));
  }

  @Override
  public double shortestVisibleStep(FeasiblePoint from, double[] direction) {
    return Math.ulp(1.0) * dimension();
  }

  @Override
  public Halfspaces workingSet(FeasiblePoint from, double radius) {
    return near(from, radius);
  }

  /** It has no polls. */
  @Override
  public Optional<FeasiblePoint> follow(
      FeasiblePoint from, PollDirection direction, StepSize size) {
    return Optional.empty();
  }

  @Override
  public List<List<Integer>> nestedSets(FeasiblePoint from) {
    return List.of();
  }

  /**
   * Moves the other variables as the linear space does, which keeps the equalities, and then sets
   * the logarithmic ones.
   */
  private Optional<FeasiblePoint> endOf(FeasiblePoint from, double[] step, StepSize size) {
    double[] change = region.expandScaled(step);
    Map<Integer, Double> set = new HashMap<>();
    for (int j : logarithmic) {
      double factor = StrictMath.exp(Math.max(-LONGEST, Math.min(LONGEST, change[j])));
      Interval bounds = region.system().bounds().get(j);
      set.put(
          j,
          Math.max(bounds.doubleMin(), Math.min(bounds.doubleMax(), factor * from.point().get(j))));
      change[j] = 0;
    }
    return linear
        .move(from, region.reduceScaled(change), size)
        .map(end -> with(end.point(), set))
        .filter(point -> region.holdsInAnyOrder(point.toArray()) && admits(point))
        .map(this::locate);
  }

  private static Point with(Point point, Map<Integer, Double> coordinates) {
    double[] x = point.toArray();
    coordinates.forEach((j, value) -> x[j] = value);
    if (point.exact().isEmpty()) {
      return Point.of(x);
    }
    List<Rational> exact = new ArrayList<>(point.exact().get());
    coordinates.forEach((j, value) -> exact.set(j, Rational.ofDecimal(value)));
    return Point.of(exact);
  }

  private double[] stepTo(FeasiblePoint from, double[] x) {
    double[] change = new double[x.length];
    Arrays.setAll(
        change,
        j ->
            logarithmic.contains(j)
                ? StrictMath.log(x[j] / from.point().get(j))
                : (x[j] - from.point().get(j)) / region.scale(j));
    return region.reduceScaled(change);
  }

  /** The change of each variable for a unit of its coordinate. */
  private double[] units(double[] x) {
    return IntStream.range(0, x.length)
        .mapToDouble(j -> logarithmic.contains(j) ? x[j] : region.scale(j))
        .toArray();
  }
}
