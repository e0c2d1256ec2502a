package edgewise.internal.region;

import edgewise.internal.exact.linear.Side;
import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.vector.Vectors;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Tells which faces the others imply, when a poll first asks. To keep a redundant face only narrows
 * a cone, so doubles may show that a face is needed. Exact work is left for those that are not.
 */
public final class Redundancy {
  // In scaled units: a point this far past a face, or short of it, is not there by rounding.
  private static final double CLEARLY = 1e-7;

  private final List<Face> faces;
  private final Judge judge;
  private final BitSet examined = new BitSet();
  private final BitSet implied = new BitSet();

  /**
   * The exact test.
   *
   * @param isRedundant whether the other sides imply one
   * @param trustsDoubles whether a face that is clearly out of reach may go without that test
   */
  public record Judge(Predicate<Side> isRedundant, boolean trustsDoubles) {}

  Redundancy(List<Face> faces, Judge judge) {
    this.faces = faces;
    this.judge = judge;
  }

  /** Takes the faces' distances from a point of the region, which should be near this face. */
  boolean isNeeded(int face, double[] distances) {
    if (!examined.get(face)) {
      implied.set(face, isRedundant(face, distances));
      examined.set(face);
    }
    return !implied.get(face);
  }

  /** Whether a face has been found redundant so far. */
  boolean isImplied(int face) {
    return implied.get(face);
  }

  private boolean isRedundant(int face, double[] distances) {
    if (reaches(face, distances, CLEARLY)) {
      return false;
    }
    return (judge.trustsDoubles() && !reaches(face, distances, -CLEARLY))
        || judge.isRedundant().test(faces.get(face).side());
  }

  /** Whether some step gets so far past a face and crosses no other. Near faces are tried first. */
  private boolean reaches(int face, double[] distances, double depth) {
    Projector projector = new Projector();
    double[] origin = new double[faces.get(face).normal().length];
    double length = Math.max(distances[face], 0) + CLEARLY;
    double radius;
    do {
      radius = 2 * length;
      Optional<double[]> step = projector.project(origin, past(face, distances, depth, radius));
      if (step.isEmpty()) {
        return false;
      }
      length = Vectors.norm(step.get());
    } while (length > radius);
    return true;
  }

  /** The faces within a radius, with one turned round and moved outward by a depth. */
  private Halfspaces past(int face, double[] distances, double depth, double radius) {
    int[] near = IntStream.range(0, distances.length).filter(i -> distances[i] <= radius).toArray();
    double[][] normals = new double[near.length][];
    double[] slacks = new double[near.length];
    for (int k = 0; k < near.length; k++) {
      normals[k] = faces.get(near[k]).normal();
      slacks[k] = Math.max(distances[near[k]], 0);
      if (near[k] == face) {
        normals[k] = Vectors.times(-1, normals[k]);
        slacks[k] = -slacks[k] - depth;
      }
    }
    return new Halfspaces(near, normals, slacks);
  }
}
