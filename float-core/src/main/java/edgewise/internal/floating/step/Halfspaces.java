package edgewise.internal.floating.step;

import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The steps s from a point that keep normal &middot; s + slack &ge; 0 in every row.
 *
 * @param ids a lasting number for each row, in increasing order, by which a warm start knows it
 * @param normals inward and of unit length
 * @param slacks the point's distance from each face; negative outside
 */
public record Halfspaces(int[] ids, double[][] normals, double[] slacks) {
  /** A direction that meets a face at a smaller angle than this runs along it. */
  static final double PARALLEL = 1e-12;

  /** A unit normal this close to the span of others depends on them. */
  static final double DEPENDENT = 1e-10;

  public int size() {
    return ids.length;
  }

  public Halfspaces withSlacks(double[] newSlacks) {
    return new Halfspaces(ids, normals, newSlacks);
  }

  /** The rows whose faces are within a distance. */
  public Halfspaces within(double distance) {
    return select(i -> slacks[i] <= distance);
  }

  /** The rows that are not among some others. */
  public Halfspaces without(Halfspaces others) {
    return select(i -> Arrays.binarySearch(others.ids, ids[i]) < 0);
  }

  private Halfspaces select(IntPredicate chosen) {
    int[] near = IntStream.range(0, size()).filter(chosen).toArray();
    return new Halfspaces(
        Arrays.stream(near).map(i -> ids[i]).toArray(),
        Arrays.stream(near).mapToObj(i -> normals[i]).toArray(double[][]::new),
        Arrays.stream(near).mapToDouble(i -> slacks[i]).toArray());
  }

  /** The rows within the largest distance at which their normals are independent, or at none. */
  public Halfspaces nearestIndependent() {
    UpdatedQr span = new UpdatedQr();
    return IntStream.range(0, size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> slacks[i]))
        .dropWhile(i -> span.appendIfIndependent(normals[i], DEPENDENT))
        .findFirst()
        .map(i -> within(Math.max(0, Math.nextDown(slacks[i]))))
        .orElse(this);
  }

  /** The tangent cone: the same rows, as if the point lay on every face. */
  public Halfspaces cone() {
    return withSlacks(new double[size()]);
  }

  /** Whether a whole step stays inside, up to rounding. */
  public boolean holds(double[] step) {
    return reach(Vectors.multiply(normals, step), Vectors.norm(step)) >= 1 - PARALLEL;
  }

  /** The same rows, each moved inward. */
  public Halfspaces inset(double margin) {
    return withSlacks(Arrays.stream(slacks).map(slack -> slack - margin).toArray());
  }

  /** The same rows, as seen from a step's end. */
  public Halfspaces after(double[] step) {
    return withSlacks(Vectors.plus(slacks, 1, Vectors.multiply(normals, step)));
  }

  /** The longest part of a step that stays inside. */
  public double[] clip(double[] step) {
    return Vectors.times(
        Math.min(1, reach(Vectors.multiply(normals, step), Vectors.norm(step))), step);
  }

  /** The ratio test, for a direction with a given length and dot products with the normals. */
  double reach(double[] rates, double length) {
    double reach = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size(); i++) {
      if (rates[i] < -PARALLEL * length) {
        reach = Math.min(reach, Math.max(slacks[i], 0) / -rates[i]);
      }
    }
    return reach;
  }
}
