package edgewise.internal.remedy;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.TrialStep;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Gradients from nearby points, whose largest linear prediction models a kinked objective, and the
 * planes that stand for a wall of failures. Both are seen from a centre that moves.
 */
final class CuttingPlanes {
  // A plane from a distance r counts as wrong by this many V r^2, since f need not be convex.
  private static final double LOCALITY = 1e-2;

  // Enough for d + 1 pieces to meet, and as many again for their curvature.
  private static final int PLANES_PER_DIMENSION = 3;

  // A wall's plane is right to about this share of the distance over which it was measured.
  private static final double TOUCHING = 1e-2;

  // Planes whose normals have a cosine above this are the same wall.
  private static final double SAME_WALL = 1 - 1e-4;

  // Gradients of a smooth objective, from so near that their planes agree, differ by fewer V.
  private static final double KINK = 0.03;

  private final double variation;
  private final Deque<Cut> cuts = new ArrayDeque<>();
  private final Deque<Wall> walls = new ArrayDeque<>();

  /** The linear function with a gradient and a change from the centre, at an offset from it. */
  record Cut(double[] offset, double change, double[] gradient) {}

  /** A plane through an offset from the centre, with values on the side of its unit normal. */
  record Wall(double[] offset, double[] normal) {}

  /**
   * A proposal.
   *
   * @param gain what the planes promise for the step
   * @param slope the length of the shortest vector in the hull of the gradients and normals used
   */
  record Step(double[] step, double gain, double slope) {}

  CuttingPlanes(double variation) {
    this.variation = variation;
  }

  /** Adds a cut. If there are too many, the one that lies lowest at the new one's point goes. */
  void add(Cut cut) {
    if (cuts.size() >= PLANES_PER_DIMENSION * (cut.offset().length + 2)) {
      cuts.remove(
          Collections.min(
              cuts,
              Comparator.comparingDouble(
                  old -> Vectors.dot(old.gradient(), cut.offset()) - error(old))));
    }
    cuts.addFirst(cut);
  }

  /** Adds a wall, in place of those that it repeats with a better estimate. */
  void add(Wall wall) {
    walls.removeIf(old -> Vectors.dot(old.normal(), wall.normal()) > SAME_WALL);
    walls.addFirst(wall);
    if (walls.size() > wall.offset().length + 1) {
      walls.removeLast();
    }
  }

  boolean isEmpty() {
    return cuts.isEmpty();
  }

  /** Whether the centre is on one of the walls, as far as their planes can tell. */
  boolean touchesWall() {
    return walls.stream()
        .anyMatch(
            wall ->
                Math.abs(Vectors.dot(wall.normal(), wall.offset()))
                    <= TOUCHING * Math.max(1, Vectors.norm(wall.offset())));
  }

  /** Shifts the newest wall's plane to the centre, which was found to be on the wall. */
  void moveWallToCentre() {
    newestWall().ifPresent(wall -> Arrays.fill(wall.offset(), 0));
  }

  /** Whether the cuts that pass within a margin of the centre's value have clearly other slopes. */
  boolean showKink(double margin) {
    List<double[]> gradients =
        cuts.stream().filter(cut -> error(cut) <= margin).map(Cut::gradient).toList();
    return gradients.stream()
        .anyMatch(gradient -> Vectors.distance(gradient, gradients.get(0)) > KINK * variation);
  }

  Optional<Wall> newestWall() {
    return Optional.ofNullable(walls.peekFirst());
  }

  double[] newestGradient() {
    return cuts.element().gradient();
  }

  /** Follows the centre along a trial. */
  void move(TrialStep trial) {
    List<Cut> moved =
        cuts.stream()
            .map(
                cut ->
                    new Cut(
                        Vectors.plus(cut.offset(), -1, trial.step()),
                        cut.change() - trial.change(),
                        cut.gradient()))
            .toList();
    cuts.clear();
    cuts.addAll(moved);
    walls.forEach(wall -> Vectors.addTo(wall.offset(), -1, trial.step()));
  }

  /**
   * The proximal step, of at most half a length. It is a projection in one more dimension: that of
   * a point this far below the centre, on the set above all the planes and inside the rows.
   */
  Step step(Halfspaces rows, double length) {
    int dimension = newestGradient().length;
    double unit = cuts.stream().mapToDouble(cut -> Vectors.norm(cut.gradient())).max().orElse(0);
    if (unit == 0) {
      return new Step(new double[dimension], 0, 0);
    }
    List<double[]> normals = new ArrayList<>();
    DoubleStream.Builder slacks = DoubleStream.builder();
    for (int i = 0; i < rows.size(); i++) {
      normals.add(Arrays.copyOf(rows.normals()[i], dimension + 1));
      slacks.add(Math.max(0, rows.slacks()[i]));
    }
    for (Wall wall : walls) {
      normals.add(Arrays.copyOf(wall.normal(), dimension + 1));
      slacks.add(Math.abs(Vectors.dot(wall.normal(), wall.offset())));
    }
    for (Cut cut : cuts) {
      double[] normal = Arrays.copyOf(Vectors.times(-1 / unit, cut.gradient()), dimension + 1);
      normal[dimension] = 1;
      normals.add(Vectors.withLength(1, normal));
      slacks.add(error(cut) / unit / Vectors.norm(normal));
    }
    Halfspaces above =
        new Halfspaces(
            IntStream.range(0, normals.size()).toArray(),
            normals.toArray(double[][]::new),
            slacks.build().toArray());
    double[] end =
        new Projector()
            .projectInside(Vectors.times(-length, Vectors.unit(dimension + 1, dimension)), above);
    double[] step = Arrays.copyOf(end, dimension);
    return new Step(
        step, -unit * end[dimension], unit * Vectors.norm(step) / (length + end[dimension]));
  }

  /** How far below the value at the centre a cut passes. */
  private double error(Cut cut) {
    double linear = Math.abs(Vectors.dot(cut.gradient(), cut.offset()) - cut.change());
    return Math.max(linear, LOCALITY * variation * Vectors.dot(cut.offset(), cut.offset()));
  }
}
