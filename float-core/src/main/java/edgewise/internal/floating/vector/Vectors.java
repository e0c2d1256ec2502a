package edgewise.internal.floating.vector;

import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;

/** Dense vectors as plain arrays. Only {@link #addTo} changes an argument. */
public final class Vectors {
  private static final double SAFE_SQUARES = 1e280;

  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  /** The dot product of the first entries. */
  public static double dot(double[] a, double[] b, int length) {
    // Four sums, because one would wait for each addition and the JIT may not reorder them.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int j = 0;
    for (; j + 3 < length; j += 4) {
      s0 += a[j] * b[j];
      s1 += a[j + 1] * b[j + 1];
      s2 += a[j + 2] * b[j + 2];
      s3 += a[j + 3] * b[j + 3];
    }
    for (; j < length; j++) {
      s0 += a[j] * b[j];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** The length, also where its square would overflow or vanish. */
  public static double norm(double[] a) {
    double squares = dot(a, a);
    if (squares > 1 / SAFE_SQUARES && squares < SAFE_SQUARES) {
      return Math.sqrt(squares);
    }
    double largest = 0;
    for (double entry : a) {
      largest = Math.max(largest, Math.abs(entry));
    }
    int exponent = Math.getExponent(largest);
    double[] scaled = times(Math.scalb(1.0, -exponent), a);
    return Math.scalb(Math.sqrt(dot(scaled, scaled)), exponent);
  }

  public static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += (a[j] - b[j]) * (a[j] - b[j]);
    }
    return Math.sqrt(sum);
  }

  /** Adds factor * b to target. */
  public static void addTo(double[] target, double factor, double[] b) {
    if (factor != 0) {
      for (int j = 0; j < target.length; j++) {
        target[j] += factor * b[j];
      }
    }
  }

  /** Returns a + factor * b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    addTo(sum, factor, b);
    return sum;
  }

  public static double[] times(double factor, double[] a) {
    return plus(new double[a.length], factor, a);
  }

  /** Returns a non-zero vector with its length changed; a negative length reverses it. */
  public static double[] withLength(double length, double[] a) {
    return times(length / norm(a), a);
  }

  public static double[] unit(int dimension, int index) {
    double[] unit = new double[dimension];
    unit[index] = 1;
    return unit;
  }

  /** Returns the dot product of each row with a vector. */
  public static double[] multiply(double[][] rows, double[] a) {
    Checkpoint.reach(Activity.DENSE_ALGEBRA, (long) rows.length * a.length);
    double[] dots = new double[rows.length];
    int axis = axisOf(a);
    for (int i = 0; i < rows.length; i++) {
      dots[i] = axis < 0 ? dot(rows[i], a) : rows[i][axis] * a[axis];
    }
    return dots;
  }

  /** The index of a vector's only non-zero entry, or -1 if it has none or several. */
  static int axisOf(double[] a) {
    int axis = -1;
    for (int j = 0; j < a.length; j++) {
      if (a[j] != 0 && axis >= 0) {
        return -1;
      }
      axis = a[j] != 0 ? j : axis;
    }
    return axis;
  }
}
