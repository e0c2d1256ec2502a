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
import java.util.function.Predicate;

/**
 * Points in doubles. They lie a rounding error inside the inequalities wherever the region has room
 * for that, and else keep the feasibility promise. Under strict feasibility there is no else.
 */
public final class FloatSpace extends ReducedSpace {
  // Relative to a step's length: the error that the reduction and a projection leave in it.
  private static final double STEP_ERROR = 1e-14;

  // A narrow corner turns a small inset into a long move. Up to this many times the inset, the
  // faces can matter; beyond it the corner has no room.
  private static final double CORNER_REACH = 1000;

  // Points aim this many roundings inside. Polls would creep through a wider margin, by gains of
  // one rounding each. A further attempt aims further inside, by the next factor.
  private static final double MARGIN = 1.1;
  private static final double MARGIN_GROWTH = 3;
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
    Optional<double[]> x = inside(from, step, MARGIN, region::holdsInAnyOrder);
    if (!strict) {
      double[] plain = end(from, step);
      double length = Vectors.norm(step);
      x =
          x.filter(inset -> isNearby(inset, plain, length))
              .or(() -> inside(from, step, 0, end -> isInside(end, from, length)));
    }
    return x.map(Point::of).map(this::locate);
  }

  /** The end of a step, aimed ever further inside until it passes a test. */
  private Optional<double[]> inside(
      FeasiblePoint from, double[] step, double firstMargin, Predicate<double[]> test) {
    double[] x = end(from, step);
    double length = Vectors.norm(step);
    double margin = firstMargin;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      if (test.test(x) && check.holdsAt(x)) {
        return Optional.of(x);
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

  /** Whether keeping inside moved a point no further than an ordinary corner does. */
  private boolean isNearby(double[] inset, double[] plain, double length) {
    if (Arrays.equals(inset, plain)) {
      return true;
    }
    double deepest =
        region.faces().stream()
            .mapToDouble(
                face ->
                    (MARGIN * error(face, plain, length) - face.slack(plain)) / face.slackPerStep())
            .max()
            .orElse(0);
    return Vectors.norm(region.reduce(Vectors.plus(inset, -1, plain))) <= CORNER_REACH * deepest;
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

  /** A face begins where rounding can no longer cross it. */
  private double distance(Face face, double[] x) {
    double slack = face.slack(x);
    double rounding = face.rounding(x);
    if (slack < -rounding) {
      return slack / face.slackPerStep();
    }
    return (slack <= MARGIN_GROWTH * rounding ? 0 : slack - MARGIN * rounding)
        / face.slackPerStep();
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
