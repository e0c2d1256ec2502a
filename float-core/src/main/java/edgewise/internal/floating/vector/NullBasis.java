package edgewise.internal.floating.vector;

import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An orthonormal basis N of the vectors that are orthogonal to k independent rows, kept as k
 * Householder reflections. A product with N or its transpose costs O(nk) at most, where the matrix
 * itself would take O(n^2). A reflection mixes only the coordinates of its row, so an axis that is
 * in no row is itself in the basis.
 */
public final class NullBasis {
  private final int length;
  private final List<Reflection> reflections = new ArrayList<>();

  /** The coordinates that no row was reflected onto, in order. */
  private final int[] free;

  /** I - v v^T, with |v|^2 = 2. */
  private record Reflection(int[] indices, double[] v) {
    static Reflection onto(int axis, double[] row) {
      double[] v = row.clone();
      v[axis] += Math.copySign(Vectors.norm(row), row[axis]);
      int[] indices = IntStream.range(0, v.length).filter(j -> v[j] != 0).toArray();
      double[] entries = Arrays.stream(indices).mapToDouble(j -> v[j]).toArray();
      return new Reflection(indices, Vectors.withLength(Math.sqrt(2), entries));
    }

    void apply(double[] x) {
      double along = 0;
      for (int k = 0; k < indices.length; k++) {
        along += v[k] * x[indices[k]];
      }
      for (int k = 0; along != 0 && k < indices.length; k++) {
        x[indices[k]] -= along * v[k];
      }
    }
  }

  /** Takes independent rows of a length. */
  public NullBasis(int length, List<double[]> rows) {
    this.length = length;
    BitSet taken = new BitSet();
    for (double[] row : rows) {
      Checkpoint.reach(Activity.PREPARING);
      double[] rest = reflected(row);
      taken.stream().forEach(j -> rest[j] = 0);
      int axis = largest(rest);
      reflections.add(Reflection.onto(axis, rest));
      taken.set(axis);
    }
    free = IntStream.range(0, length).filter(j -> !taken.get(j)).toArray();
  }

  public int dimension() {
    return free.length;
  }

  /** Returns N^T x, the coordinates of a vector's projection. */
  public double[] coordinates(double[] x) {
    double[] all = reflected(x);
    double[] coordinates = new double[free.length];
    Arrays.setAll(coordinates, i -> all[free[i]]);
    return coordinates;
  }

  /** Returns Ns. */
  public double[] vector(double[] coordinates) {
    double[] x = new double[length];
    for (int i = 0; i < free.length; i++) {
      x[free[i]] = coordinates[i];
    }
    for (int k = reflections.size() - 1; k >= 0; k--) {
      reflections.get(k).apply(x);
    }
    return x;
  }

  private double[] reflected(double[] x) {
    double[] image = x.clone();
    reflections.forEach(reflection -> reflection.apply(image));
    return image;
  }

  private static int largest(double[] x) {
    int largest = 0;
    for (int j = 1; j < x.length; j++) {
      largest = Math.abs(x[j]) >= Math.abs(x[largest]) ? j : largest;
    }
    return largest;
  }
}
