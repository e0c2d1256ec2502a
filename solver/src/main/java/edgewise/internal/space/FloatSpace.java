package edgewise.internal.space;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.region.Face;
import edgewise.internal.region.FeasibilityCheck;
import edgewise.internal.region.ReducedRegion;
import edgewise.problem.Point;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Points in doubles, which keep the feasibility promise and are normally feasible to rounding. */
public final class FloatSpace extends ReducedSpace {
  // Relative to a step's length: the error that the reduction and a projection leave in it.
  private static final double STEP_ERROR = 1e-14;

  // The faces that can matter are within this many depths of the worst violation, since a narrow
  // corner turns a small inset into a long move.
  private static final double CORNER_REACH = 1000;

  // Each attempt aims this much further inside than the last.
  private static final double MARGIN_GROWTH = 4;
  private static final int ATTEMPTS = 8;

  private final FeasibilityCheck check;
  private final boolean strict;
  private final double nestedRadius;

  public FloatSpace(
      ReducedRegion region, FeasibilityCheck check, boolean strict, double nestedRadius) {
    super(region);
    this.check = check;
    this.strict = strict;
    this.nestedRadius = nestedRadius;
  }

  @Override
  public boolean admits(Point point) {
    double[] x = point.toArray();
    return check.holdsAt(x) && (!strict || region.holdsInAnyOrder(x));
  }

  @Override
  public FeasiblePoint locate(Point point) {
    double[] x = point.toArray();
    return new FeasiblePoint(
        point, region.faces().stream().mapToDouble(face -> distance(face, x)).toArray());
  }

  @Override
  Optional<FeasiblePoint> endOf(FeasiblePoint from, double[] step, StepSize size) {
    double[] x = end(from, step);
    double length = Vectors.norm(step);
    double margin = strict ? 2 : 0;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Point point = Point.of(x);
      if (isInside(x, from, length) && admits(point)) {
        return Optional.of(locate(point));
      }
      Optional<double[]> inward = new Projector().project(step, tightened(from, length, x, margin));
      if (inward.isEmpty()) {
        break;
      }
      x = end(from, inward.get());
      length = Math.max(length, Vectors.norm(inward.get()));
      margin = Math.max(1, MARGIN_GROWTH * margin);
    }
    return Optional.empty();
  }

  @Override
  public Optional<FeasiblePoint> follow(
      FeasiblePoint from, PollDirection direction, StepSize size) {
    double[] step = Vectors.times(size.size(), direction.reduced());
    boolean fits = region.near(from.distances(), size.size()).holds(step);
    return fits ? move(from, step, size) : Optional.empty();
  }

  @Override
  public double[] between(FeasiblePoint from, FeasiblePoint to) {
    return region.reduce(Vectors.plus(to.point().toArray(), -1, from.point().toArray()));
  }

  @Override
  public double shortestVisibleStep(FeasiblePoint from, double[] direction) {
    return region.shortestVisibleStep(from.point().toArray(), direction);
  }

  @Override
  public List<List<Integer>> nestedSets(FeasiblePoint from) {
    Map<Integer, Double> near = new HashMap<>();
    for (int i = 0; i < from.distances().length; i++) {
      Face face = region.faces().get(i);
      double distance =
          Math.max(from.distances()[i], 0) * face.slackPerStep() / face.scaledLength();
      if (distance <= nestedRadius && region.isNeeded(i, from.distances())) {
        near.put(i, distance);
      }
    }
    return NestedSets.of(near, 0.0);
  }

  /** Under strict feasibility a face begins where rounding can no longer cross it. */
  private double distance(Face face, double[] x) {
    double slack = face.slack(x);
    double rounding = face.rounding(x);
    if (strict) {
      return (slack <= MARGIN_GROWTH * rounding ? 0 : slack - 2 * rounding) / face.slackPerStep();
    }
    return Math.abs(slack) <= rounding ? 0 : slack / face.slackPerStep();
  }

  /**
   * Adds a step, returns to the equalities, and puts on a bound what only rounding keeps off it.
   */
  private double[] end(FeasiblePoint from, double[] step) {
    double[] change = region.expand(step);
    double[] x = Vectors.plus(from.point().toArray(), 1, change);
    double[] repair = region.equalities().repair(x);
    double error = STEP_ERROR * Vectors.norm(step);
    for (int j = 0; j < x.length; j++) {
      double tolerance = error * region.scale(j) + Math.ulp(change[j]) + 2 * Math.abs(repair[j]);
      x[j] = check.snap(j, x[j] + repair[j], tolerance);
    }
    return x;
  }

  /** Whether no face is violated by more than rounding, or than it was before. */
  private boolean isInside(double[] x, FeasiblePoint from, double length) {
    for (int i = 0; i < region.faces().size(); i++) {
      Face face = region.faces().get(i);
      double slack = face.slack(x);
      if (slack < 0
          && slack < Math.min(-error(face, x, length), from.distances()[i] * face.slackPerStep())) {
        return false;
      }
    }
    return true;
  }

  private Halfspaces tightened(FeasiblePoint from, double length, double[] x, double margin) {
    double[] origin = from.point().toArray();
    double[] distances = new double[region.faces().size()];
    for (int i = 0; i < distances.length; i++) {
      Face face = region.faces().get(i);
      double inset = face.isBound() ? 0 : margin * error(face, x, length);
      distances[i] = (face.slack(origin) - inset) / face.slackPerStep();
    }
    double deepest = Math.max(0, -Arrays.stream(distances).min().orElse(0));
    double radius = 2 * length + CORNER_REACH * deepest;
    return region.allNear(distances, radius);
  }

  private static double error(Face face, double[] x, double length) {
    return face.rounding(x) + STEP_ERROR * length * face.scaledLength();
  }
}
