package edgewise.internal.floating.vector;

import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The thin factorization A = QR of independent columns that come and go, at a cost of O(dk) for
 * each change among k columns of length d. EJML updates rows only.
 */
public final class UpdatedQr {
  // Gram-Schmidt loses orthogonality only when much cancels. A pass that leaves at most this share
  // of the squared length is repeated, and two passes are enough.
  private static final double CANCELLATION = 0.01;

  private final List<double[]> q = new ArrayList<>();
  private final List<double[]> r = new ArrayList<>();

  /**
   * A vector as Q * coordinates + remainder.
   *
   * @param coordinates its part in the columns' span
   * @param remainder its part orthogonal to the columns
   */
  public record Split(double[] coordinates, double[] remainder) {}

  public int size() {
    return q.size();
  }

  public Split split(double[] vector) {
    Checkpoint.reach(Activity.DENSE_ALGEBRA, (long) size() * vector.length);
    double[] coordinates = new double[size()];
    double[] remainder = vector.clone();
    double before = Vectors.dot(remainder, remainder);
    int axis = Vectors.axisOf(vector);
    // An axis that no column touches needs no pass, so a basis of axes costs O(d^2) in all.
    if (axis >= 0 && q.stream().allMatch(column -> column[axis] == 0)) {
      return new Split(coordinates, remainder);
    }
    GramSchmidt.pass(q, remainder, coordinates);
    if (Vectors.dot(remainder, remainder) <= CANCELLATION * before) {
      GramSchmidt.pass(q, remainder, coordinates);
    }
    return new Split(coordinates, remainder);
  }

  /** Appends the column that was just split; its remainder must not vanish. */
  public void append(Split column) {
    double length = Vectors.norm(column.remainder());
    double[] entries = Arrays.copyOf(column.coordinates(), size() + 1);
    entries[size()] = length;
    r.add(entries);
    q.add(Vectors.times(1 / length, column.remainder()));
  }

  /** Appends a column if its distance from the others' span is above a tolerance. */
  public boolean appendIfIndependent(double[] column, double tolerance) {
    Split split = split(column);
    boolean independent = Vectors.norm(split.remainder()) > tolerance;
    if (independent) {
      append(split);
    }
    return independent;
  }

  /** Removes a column, and restores the triangle with Givens rotations. */
  public void remove(int position) {
    r.remove(position);
    for (int i = position; i < r.size(); i++) {
      double length = StrictMath.hypot(r.get(i)[i], r.get(i)[i + 1]);
      double cos = r.get(i)[i] / length;
      double sin = r.get(i)[i + 1] / length;
      for (double[] column : r.subList(i, r.size())) {
        double upper = column[i];
        column[i] = cos * upper + sin * column[i + 1];
        column[i + 1] = cos * column[i + 1] - sin * upper;
      }
      double[] first = q.get(i);
      double[] second = q.get(i + 1);
      for (int j = 0; j < first.length; j++) {
        double old = first[j];
        first[j] = cos * old + sin * second[j];
        second[j] = cos * second[j] - sin * old;
      }
    }
    q.remove(q.size() - 1);
  }

  /** Solves Rx = coordinates: the weights that write Q * coordinates in the columns. */
  public double[] weights(double[] coordinates) {
    double[] x = coordinates.clone();
    for (int i = size() - 1; i >= 0; i--) {
      double[] column = r.get(i);
      x[i] /= column[i];
      for (int j = 0; j < i; j++) {
        x[j] -= x[i] * column[j];
      }
    }
    return x;
  }

  /** The coordinates of the shortest vector that has the given dot products with the columns. */
  public double[] coordinatesFor(double[] dots) {
    double[] y = new double[size()];
    for (int i = 0; i < size(); i++) {
      y[i] = (dots[i] - Vectors.dot(r.get(i), y, i)) / r.get(i)[i];
    }
    return y;
  }

  /** Returns origin + Q * coordinates. */
  public double[] move(double[] origin, double[] coordinates) {
    double[] sum = origin.clone();
    for (int i = 0; i < size(); i++) {
      Vectors.addTo(sum, coordinates[i], q.get(i));
    }
    return sum;
  }
}
