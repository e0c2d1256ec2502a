package edgewise.internal.analysis;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.floating.sampling.Body;
import edgewise.internal.floating.sampling.HitAndRun;
import edgewise.internal.floating.sampling.Rounding;
import edgewise.internal.floating.vector.Vectors;
import edgewise.number.Interval;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Draws nearly uniform points of a bounded region by hit-and-run, in rounded coordinates. */
public final class RandomPoints {
  /** A round gains a digit or more of thinness, so these reach the precision of doubles. */
  private static final int ROUNDS = 60;

  /** Steps between points, for each dimension; with the least, a point forgets the one before. */
  private static final int SWEEPS = 10;

  private static final int LEAST_STEPS = 50;

  /** The walk starts at the centre, which is not a typical point, so the first are dropped. */
  private static final int DROPPED_POINTS = 10;

  private final double[] origin;
  private final double[][] basis;
  private final double[] min;
  private final double[] max;
  private final Body body;
  private final HitAndRun walk;
  private final Consumer<HitAndRun> step;
  private final int steps;

  /**
   * Prepares to sample a bounded region.
   *
   * @param hypersphere whether directions are uniform on the sphere, rather than among the axes
   * @param steps the steps between points, or 0 for a number that suits the dimension
   */
  public RandomPoints(ImpliedEqualities.Found region, long seed, boolean hypersphere, int steps) {
    Interior interior = new Interior(region);
    int dimension = interior.hull().dimension();
    List<Interval> bounds = region.system().bounds().subList(0, region.system().variables());
    this.origin = interior.roundedPoint();
    this.basis = interior.hull().basis();
    this.min = bounds.stream().mapToDouble(Interval::doubleMin).toArray();
    this.max = bounds.stream().mapToDouble(Interval::doubleMax).toArray();
    this.body = Rounding.round(interior.body().dense(), ROUNDS);
    this.walk = new HitAndRun(body, seed);
    this.step = hypersphere ? HitAndRun::hypersphereStep : HitAndRun::coordinateStep;
    this.steps = steps > 0 ? steps : Math.max(SWEEPS * dimension, LEAST_STEPS);
    for (int k = 0; k < DROPPED_POINTS; k++) {
      advance();
    }
  }

  /**
   * Samples a region that has a point. If it is unbounded, each missing bound of a variable j is
   * put at reach[j] from centre[j]; the centre must lie in the region.
   */
  public static RandomPoints of(LinearSystem system, Rational[] centre, double[] reach, long seed) {
    boolean bounded = Boundedness.of(system) instanceof Boundedness.Bounded;
    if (ImpliedEqualities.find(bounded ? system : boxed(system, centre, exact(reach)))
        instanceof ImpliedEqualities.Found region) {
      return new RandomPoints(region, seed, /* hypersphere= */ false, 0);
    }
    throw new IllegalArgumentException("the region has no point near the centre");
  }

  /** The system with each missing bound of a variable j put at reach[j] from centre[j]. */
  public static LinearSystem boxed(LinearSystem system, Rational[] centre, Rational[] reach) {
    List<Interval> bounds = new ArrayList<>(system.bounds());
    for (int j = 0; j < system.variables(); j++) {
      Interval old = bounds.get(j);
      bounds.set(
          j,
          new Interval(
              old.min() == null ? centre[j].subtract(reach[j]) : old.min(),
              old.max() == null ? centre[j].add(reach[j]) : old.max()));
    }
    return system.withBounds(bounds);
  }

  /** The next point. It is within the variables' bounds, and meets the rows to rounding error. */
  public double[] next() {
    advance();
    double[] x = Vectors.multiply(basis, body.original(walk.point()));
    Arrays.setAll(x, j -> Math.max(min[j], Math.min(origin[j] + x[j], max[j])) + 0.0);
    return x;
  }

  private static Rational[] exact(double[] vector) {
    return Arrays.stream(vector).mapToObj(Rational::ofDecimal).toArray(Rational[]::new);
  }

  private void advance() {
    for (int k = 0; k < steps && body.dimension() > 0; k++) {
      step.accept(walk);
    }
  }
}
