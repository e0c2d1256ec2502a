package edgewise.internal.gridsearch;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.grid.GridPreparation;
import edgewise.internal.grid.GridRegion;
import edgewise.internal.grid.Indices;
import edgewise.internal.grid.NearestPoints;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.search.PreparedProblem;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.space.PollDirection;
import edgewise.internal.space.Space;
import edgewise.internal.space.StepSize;
import edgewise.internal.tuning.GridTuning;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Point;
import edgewise.run.Options;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The grid points of a region. Steps are those of the continuous region around them. */
final class GridSpace implements Space {
  private final Space relaxed;
  private final ReducedRegion reduced;
  private final GridRegion region;
  private final NearestPoints nearest;
  private final Slices slices;
  private final Options options;

  GridSpace(PreparedProblem relaxed, GridPreparation.Found found, Slices slices, Options options) {
    this.relaxed = relaxed.space();
    reduced = relaxed.region();
    region = found.region();
    nearest = found.nearest();
    this.slices = slices;
    this.options = options;
  }

  /** A point's exact coordinates, or else the shortest decimals of its doubles. */
  static Rational[] rationals(Point point) {
    return point
        .exact()
        .map(x -> x.toArray(Rational[]::new))
        .orElseGet(() -> decimals(point.toArray()));
  }

  GridRegion region() {
    return region;
  }

  /** Whether some variable is continuous. */
  boolean isMixed() {
    return region.grid().size() < reduced.variables();
  }

  /** The grid values of a point that the space admits. */
  Indices indices(Point point) {
    return region.grid().indices(point).orElseThrow();
  }

  /** The point that a candidate stands for; empty if only rounding made it seem feasible. */
  Optional<FeasiblePoint> realize(Point from, Candidate candidate) {
    return region.complete(candidate.indices(), end(from, candidate.step())).flatMap(this::at);
  }

  /** A feasible grid point in the run's arithmetic. Strictness is its slice's concern. */
  Optional<FeasiblePoint> at(Rational[] x) {
    Point exact = Point.of(List.of(x));
    Point point = options.arithmetic() == Arithmetic.EXACT ? exact : Point.of(exact.toArray());
    Optional<Point> safe =
        options.strict() && isMixed()
            ? slices
                .at(indices(exact), exact)
                .flatMap(PreparedProblem::start)
                .map(FeasiblePoint::point)
            : Optional.of(point);
    return safe.filter(this::admits).map(this::locate);
  }

  /**
   * The grid points with other values than some, if it is proved that there are at most a number.
   */
  Optional<List<FeasiblePoint>> allBut(Predicate<Indices> isKnown, int most, Point near) {
    NearestPoints.Found found =
        nearest.find(rationals(near), most + 1, GridTuning.FIRST_POINT_NODES, isKnown.negate());
    return Optional.of(found.points())
        .filter(points -> found.isComplete() && points.size() <= most)
        .map(points -> points.stream().flatMap(x -> at(x).stream()).toList());
  }

  @Override
  public boolean admits(Point point) {
    return region.grid().indices(point).filter(region::allows).isPresent() && relaxed.admits(point);
  }

  /** Returns the grid point that is nearest to the step's end. */
  @Override
  public Optional<FeasiblePoint> move(FeasiblePoint from, double[] step, StepSize size) {
    return nearest.nearest(end(from.point(), step), GridTuning.STEP_NODES).points().stream()
        .findFirst()
        .flatMap(this::at);
  }

  @Override
  public Optional<FeasiblePoint> follow(
      FeasiblePoint from, PollDirection direction, StepSize size) {
    return move(from, Vectors.times(size.size(), direction.reduced()), size);
  }

  @Override
  public int dimension() {
    return relaxed.dimension();
  }

  @Override
  public double[][] axes() {
    return relaxed.axes();
  }

  @Override
  public Halfspaces near(FeasiblePoint from, double radius) {
    return relaxed.near(from, radius);
  }

  @Override
  public Halfspaces workingSet(FeasiblePoint from, double radius) {
    return relaxed.workingSet(from, radius);
  }

  @Override
  public double[] stepTowards(FeasiblePoint from, double[] x) {
    return relaxed.stepTowards(from, x);
  }

  @Override
  public FeasiblePoint locate(Point point) {
    return relaxed.locate(point);
  }

  @Override
  public double[] between(FeasiblePoint from, FeasiblePoint to) {
    return relaxed.between(from, to);
  }

  @Override
  public double shortestVisibleStep(FeasiblePoint from, double[] direction) {
    return relaxed.shortestVisibleStep(from, direction);
  }

  @Override
  public List<List<Integer>> nestedSets(FeasiblePoint from) {
    return relaxed.nestedSets(from);
  }

  private Rational[] end(Point from, double[] step) {
    return decimals(Vectors.plus(from.toArray(), 1, reduced.expand(step)));
  }

  private static Rational[] decimals(double[] x) {
    return Arrays.stream(x).mapToObj(Rational::ofDecimal).toArray(Rational[]::new);
  }
}
