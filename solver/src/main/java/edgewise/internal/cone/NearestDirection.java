package edgewise.internal.cone;

import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Finds the nearest of many unit vectors. They are sorted by their product with one more unit
 * vector, and a difference of two such products is a lower bound on the distance.
 */
public final class NearestDirection {
  private final List<double[]> vectors;
  private final double[] probe;
  private final int[] order;
  private final double[] keys;

  public NearestDirection(List<double[]> vectors, int dimension) {
    this.vectors = vectors;
    // Any probe is right; one without structure spreads structured vectors out.
    probe = Vectors.withLength(1, new Random(0).doubles(dimension, -1, 1).toArray());
    double[] products = vectors.stream().mapToDouble(v -> Vectors.dot(v, probe)).toArray();
    order =
        IntStream.range(0, products.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> products[k]))
            .mapToInt(Integer::intValue)
            .toArray();
    keys = Arrays.stream(order).mapToDouble(k -> products[k]).toArray();
  }

  /** The angle between unit vectors, accurate also where it is tiny. */
  public static double angle(double[] a, double[] b) {
    return 2 * StrictMath.asin(Math.min(Vectors.distance(a, b) / 2, 1));
  }

  /** The number of the vector nearest to a unit vector; there must be at least one. */
  public int nearest(double[] target) {
    double key = Vectors.dot(target, probe);
    int found = Arrays.binarySearch(keys, key);
    int above = found < 0 ? -found - 1 : found;
    int below = above - 1;
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    while (below >= 0 || above < keys.length) {
      boolean up = below < 0 || (above < keys.length && keys[above] - key < key - keys[below]);
      int k = up ? above++ : below--;
      if (Math.abs(keys[k] - key) >= least) {
        break;
      }
      double distance = Vectors.distance(vectors.get(order[k]), target);
      if (distance < least) {
        least = distance;
        best = order[k];
      }
    }
    return best;
  }
}
