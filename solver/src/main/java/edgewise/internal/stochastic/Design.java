package edgewise.internal.stochastic;

import static edgewise.internal.tuning.RegressionTuning.DRAWS;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.space.FeasiblePoint;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * Random feasible points in an ellipsoid. They come in opposite pairs, whose difference shows a
 * slope whatever the curvature. Most lie far out or on faces, where they show most.
 */
final class Design {
  // A projection shorter than this is the centre itself.
  private static final double NO_STEP = 1e-6;
  // This share of the pairs lies between two others, so that a corner's inside is seen too.
  private static final double MIXED_SHARE = 0.3;
  private static final int DRAWS = 20;

  private final Halfspaces faces;
  private final Function<double[], Optional<FeasiblePoint>> end;
  private final RandomGenerator random;
  private final int dimension;
  private final Queue<double[]> drawn = new ArrayDeque<>();
  private final Projector projector = new Projector();

  /** Takes the faces in the ellipsoid's coordinates, and the way from those to a point. */
  Design(
      int dimension,
      Halfspaces faces,
      Function<double[], Optional<FeasiblePoint>> end,
      RandomGenerator random) {
    this.dimension = dimension;
    this.faces = faces;
    this.end = end;
    this.random = random;
  }

  /** A standard normal number that is the same on every platform. */
  static double normal(RandomGenerator random) {
    return Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()))
        * StrictMath.cos(2 * Math.PI * random.nextDouble());
  }

  /** Empty if a few draws find no feasible point. */
  Optional<FeasiblePoint> next() {
    Optional<FeasiblePoint> point = Optional.empty();
    for (int k = 0; k < DRAWS && point.isEmpty(); k++) {
      if (drawn.isEmpty()) {
        drawPair();
      }
      point = Optional.of(drawn.remove()).filter(u -> Vectors.norm(u) > NO_STEP).flatMap(end);
    }
    return point;
  }

  private void drawPair() {
    double[] first = direction();
    double[] second = random.nextDouble() < MIXED_SHARE ? direction() : first;
    for (int sign = 1; sign >= -1; sign -= 2) {
      double[] u = furthest(Vectors.times(sign, first));
      drawn.add(
          Arrays.equals(first, second)
              ? u
              : Vectors.times(0.5, Vectors.plus(u, 1, furthest(Vectors.times(sign, second)))));
    }
  }

  private double[] direction() {
    double[] direction = new double[dimension];
    Arrays.setAll(direction, i -> normal(random));
    return Vectors.withLength(random.nextDouble(0.7, 1), direction);
  }

  /** The nearest feasible step, extended to the same length if it can be. */
  private double[] furthest(double[] u) {
    double[] nearest = projector.projectInside(u, faces);
    return Vectors.norm(nearest) > NO_STEP
        ? faces.clip(Vectors.withLength(Vectors.norm(u), nearest))
        : nearest;
  }
}
