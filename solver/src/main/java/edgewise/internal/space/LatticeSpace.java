package edgewise.internal.space;

import edgewise.internal.exact.linear.Side;
import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.region.Face;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.trace.Trace;
import edgewise.number.Rational;
import edgewise.problem.Point;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Exactly feasible rational points on the lattice of Lewis and Torczon (2000), Theorem 5.1. */
public final class LatticeSpace extends ReducedSpace {
  // Relative to a step's length: how far inside the faces it aims, in turn, so that rounding it
  // to the lattice leaves it feasible.
  private static final double[] MARGINS = {0x1p-41, 0x1p-35, 0x1p-27, 0x1p-17};

  // A direction that leaves a face by more than this needs no exact test.
  private static final double CLEARLY = 1e-6;

  // Under strict feasibility steps keep this many roundings clear, so polls along a face pass too.
  private static final double STRICT_MARGIN = 64;

  private static final int RECENT_POINTS = 64;

  private final LatticeBasis basis;
  private final Map<Side, ExactFace> sides = new LinkedHashMap<>();
  private final Map<Point, Homogeneous> recent = new HashMap<>();
  private final Set<Point> recentlyBuilt = new HashSet<>();
  private final boolean strict;
  private final boolean readsExactPoint;
  private final Rational nestedRadius;

  public LatticeSpace(
      ReducedRegion region, boolean strict, boolean readsExactPoint, Rational nestedRadius) {
    super(region);
    this.strict = strict;
    this.readsExactPoint = readsExactPoint;
    this.nestedRadius = nestedRadius;
    basis = new LatticeBasis(region);
    region.system().sides().forEach(side -> sides.put(side, ExactFace.of(region, side)));
  }

  public Trace.Lattice lattice() {
    return basis.declaration();
  }

  @Override
  public boolean admits(Point point) {
    return (recentlyBuilt.contains(point) || contains(scaled(point))) && isSafeInDoubles(point);
  }

  @Override
  public FeasiblePoint locate(Point point) {
    Homogeneous y = scaled(point);
    double[] x = point.toArray();
    double[] distances = new double[region.faces().size()];
    for (int i = 0; i < distances.length; i++) {
      Face face = region.faces().get(i);
      double clearance = strict ? STRICT_MARGIN * face.rounding(x) : 0;
      distances[i] =
          (exactFace(i).distance(y) * face.scaledLength() - clearance) / face.slackPerStep();
    }
    return new FeasiblePoint(point, distances);
  }

  @Override
  Optional<FeasiblePoint> endOf(FeasiblePoint from, double[] step, StepSize size) {
    Optional<FeasiblePoint> end = rounded(from, step, size);
    double shortfall = -Arrays.stream(from.distances()).min().orElse(0);
    double length = Math.max(Vectors.norm(step), shortfall / CLEARLY);
    Halfspaces rows =
        strict
            ? region.allNear(from.distances(), 2 * length)
            : region.near(from.distances(), 2 * length);
    Projector projector = new Projector();
    for (int k = 0; k < MARGINS.length && end.isEmpty(); k++) {
      end =
          projector
              .project(step, rows.inset(MARGINS[k] * length))
              .flatMap(inward -> rounded(from, inward, size));
    }
    return end;
  }

  @Override
  public Optional<FeasiblePoint> follow(
      FeasiblePoint from, PollDirection direction, StepSize size) {
    double[] step = Vectors.times(size.size(), direction.reduced());
    if (!strict
        && !region.near(from.distances(), size.size()).inset(-CLEARLY * size.size()).holds(step)) {
      return Optional.empty();
    }
    LatticeVector exact = Objects.requireNonNull(direction.exact());
    Rational factor = size.exact().scaleByPowerOfTwo(-exact.shift());
    return feasible(scaled(from.point()).plus(factor, exact.entries()));
  }

  @Override
  public double[] between(FeasiblePoint from, FeasiblePoint to) {
    return region.reduceScaled(scaled(to.point()).minus(scaled(from.point())));
  }

  @Override
  public double shortestVisibleStep(FeasiblePoint from, double[] direction) {
    return readsExactPoint ? 0 : region.shortestVisibleStep(from.point().toArray(), direction);
  }

  @Override
  public List<List<Integer>> nestedSets(FeasiblePoint from) {
    Homogeneous y = scaled(from.point());
    Map<Integer, Rational> squares = new HashMap<>();
    for (int i = 0; i < region.faces().size(); i++) {
      if (exactFace(i).distance(y) <= 2 * nestedRadius.doubleValue()
          && region.isNeeded(i, from.distances())) {
        squares.put(i, exactFace(i).squaredDistance(y));
      }
    }
    squares.values().removeIf(square -> square.compareTo(nestedRadius.pow(2)) > 0);
    return NestedSets.of(squares, Rational.ZERO);
  }

  private Optional<FeasiblePoint> rounded(FeasiblePoint from, double[] step, StepSize size) {
    Homogeneous origin = scaled(from.point());
    if (basis.isEmpty()) {
      return feasible(origin);
    }
    LatticeBasis.Step whole = basis.round(region.expandScaled(step), Vectors.norm(step), size);
    return feasible(origin.plus(whole.factor(), whole.direction()));
  }

  private Optional<FeasiblePoint> feasible(Homogeneous y) {
    if (!contains(y)) {
      return Optional.empty();
    }
    Rational[] x = y.toArray();
    Arrays.setAll(x, j -> x[j].multiply(region.scales().get(j)));
    Point point = Point.of(List.of(x));
    remembered(point, () -> y);
    recentlyBuilt.add(point);
    return Optional.of(point).filter(this::isSafeInDoubles).map(this::locate);
  }

  private boolean contains(Homogeneous y) {
    return sides.values().stream().allMatch(side -> side.holdsAt(y));
  }

  private boolean isSafeInDoubles(Point point) {
    return !strict || region.holdsInAnyOrder(point.toArray());
  }

  private ExactFace exactFace(int i) {
    return Objects.requireNonNull(sides.get(region.faces().get(i).side()));
  }

  private Homogeneous scaled(Point point) {
    return remembered(point, () -> scale(point));
  }

  private Homogeneous remembered(Point point, Supplier<Homogeneous> scaled) {
    if (recent.size() > RECENT_POINTS) {
      recent.clear();
      recentlyBuilt.clear();
    }
    return recent.computeIfAbsent(point, unused -> scaled.get());
  }

  private Homogeneous scale(Point point) {
    List<Rational> x = point.exact().orElseThrow();
    return Homogeneous.of(
        IntStream.range(0, x.size())
            .mapToObj(j -> x.get(j).divide(region.scales().get(j)))
            .toList());
  }
}
