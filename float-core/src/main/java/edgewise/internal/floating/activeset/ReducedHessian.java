package edgewise.internal.floating.activeset;

import edgewise.internal.shared.activeset.Place;
import edgewise.internal.shared.activeset.WorkingSet;
import java.util.Arrays;

/**
 * The Cholesky factor R of the Hessian in the coordinates of some free constraints, its members.
 * Only those are members that keep it positive definite, so any of them may be dropped at any time.
 */
final class ReducedHessian {
  /** A diagonal entry this far below its column's largest makes R too close to singular. */
  private static final double LEAST_DIAGONAL = 1e-7;

  private final boolean[] isMember;
  private int[] members = new int[0];
  private double[][] rows = new double[0][];
  private int size;

  ReducedHessian(int constraints) {
    isMember = new boolean[constraints];
  }

  int size() {
    return size;
  }

  int member(int t) {
    return members[t];
  }

  boolean contains(int k) {
    return isMember[k];
  }

  void clear() {
    while (size > 0) {
      isMember[members[--size]] = false;
    }
  }

  /** The entries of a vector that belong to the members, with room for one more. */
  double[] gather(double[] byConstraint) {
    double[] entries = new double[size + 1];
    for (int t = 0; t < size; t++) {
      entries[t] = byConstraint[members[t]];
    }
    return entries;
  }

  /** Drops the members that are no longer free. */
  void prune(WorkingSet set) {
    for (int t = size - 1; t >= 0; t--) {
      if (set.place(members[t]) != Place.FREE) {
        remove(t);
      }
    }
  }

  /** Adds a member with its column of R, whose last entry is the diagonal one. */
  void append(int k, double[] column) {
    if (size == members.length) {
      grow();
    }
    Arrays.fill(rows[size], 0);
    for (int t = 0; t <= size; t++) {
      rows[t][size] = column[t];
    }
    isMember[k] = true;
    members[size++] = k;
  }

  /** Overwrites b with the solution of R'v = b. */
  void solveTransposed(double[] b) {
    for (int t = 0; t < size; t++) {
      double[] row = rows[t];
      double value = b[t] / row[t];
      b[t] = value;
      for (int u = t + 1; u < size && value != 0; u++) {
        b[u] -= value * row[u];
      }
    }
  }

  /** Overwrites b with the solution of Rv = b. */
  void solve(double[] b) {
    for (int t = size - 1; t >= 0; t--) {
      b[t] = (b[t] - dot(t, t + 1, b)) / rows[t][t];
    }
  }

  /**
   * The BFGS update, after which R'Rs = y; s &middot; y must be positive.
   *
   * @param rescale whether R is a mere guess, whose size should first be made to fit
   */
  void secantUpdate(double[] s, double[] y, boolean rescale) {
    double[] u = times(s);
    double predicted = 0;
    double found = 0;
    for (int t = 0; t < size; t++) {
      predicted += u[t] * u[t];
      found += s[t] * y[t];
    }
    for (int t = 0; t < size; t++) {
      u[t] /= Math.sqrt(predicted);
      for (int c = t; rescale && c < size; c++) {
        rows[t][c] *= Math.sqrt(found / predicted);
      }
    }
    double[] v = transposedTimes(u);
    for (int t = 0; t < size; t++) {
      v[t] = y[t] / Math.sqrt(found) - v[t];
    }
    addOuterProduct(u, v);
    dropDependent();
  }

  /** Returns Rv. */
  private double[] times(double[] v) {
    double[] product = new double[size];
    Arrays.setAll(product, t -> dot(t, t, v));
    return product;
  }

  /** Returns R'v. */
  private double[] transposedTimes(double[] v) {
    double[] product = new double[size];
    for (int t = 0; t < size; t++) {
      for (int u = t; u < size; u++) {
        product[u] += v[t] * rows[t][u];
      }
    }
    return product;
  }

  /**
   * Gives up a member for a constraint that joins the working set, so that the others' edges must
   * now hold that one too.
   *
   * @param row how fast the joining constraint changed along each edge
   */
  void eliminate(int leaving, double[] row) {
    int place = 0;
    while (members[place] != leaving) {
      place++;
    }
    double[] column = new double[place + 1];
    for (int t = 0; t <= place; t++) {
      column[t] = rows[t][place];
    }
    double[] ratios = new double[size];
    Arrays.setAll(ratios, t -> members[t] == leaving ? 0 : -row[members[t]] / row[leaving]);
    addOuterProduct(column, ratios);
    remove(place);
    dropDependent();
  }

  /** Replaces R by the triangular factor of R + uv'; u may end early, and is overwritten. */
  private void addOuterProduct(double[] u, double[] v) {
    for (int t = u.length - 2; t >= 0; t--) {
      u[t] = rotate(t, t, u[t], u[t + 1]);
    }
    for (int t = 0; t < size; t++) {
      rows[0][t] += u[0] * v[t];
    }
    restoreTriangle(0, u.length - 1);
  }

  private void dropDependent() {
    double[] largest = new double[size];
    for (int t = 0; t < size; t++) {
      for (int u = t; u < size; u++) {
        largest[u] = Math.max(largest[u], Math.abs(rows[t][u]));
      }
    }
    for (int t = size - 1; t >= 0; t--) {
      if (!(Math.abs(rows[t][t]) > LEAST_DIAGONAL * largest[t])) {
        remove(t);
      }
    }
  }

  private void remove(int place) {
    isMember[members[place]] = false;
    size--;
    System.arraycopy(members, place + 1, members, place, size - place);
    for (int t = 0; t <= size; t++) {
      System.arraycopy(rows[t], place + 1, rows[t], place, size - place);
    }
    restoreTriangle(place, size);
  }

  /** Clears the entries just below the diagonal in some columns. */
  private void restoreTriangle(int from, int to) {
    for (int t = from; t < to; t++) {
      rotate(t, t, rows[t][t], rows[t + 1][t]);
      rows[t + 1][t] = 0;
    }
  }

  /** Applies to a row and the next the rotation that takes (a, b) to the returned (r, 0). */
  private double rotate(int row, int from, double a, double b) {
    if (b == 0) {
      return a;
    }
    double length = Math.sqrt(a * a + b * b);
    double cosine = a / length;
    double sine = b / length;
    double[] upper = rows[row];
    double[] lower = rows[row + 1];
    for (int u = from; u < size; u++) {
      double above = upper[u];
      upper[u] = cosine * above + sine * lower[u];
      lower[u] = cosine * lower[u] - sine * above;
    }
    return length;
  }

  private double dot(int row, int from, double[] v) {
    double[] entries = rows[row];
    double sum = 0;
    for (int u = from; u < size; u++) {
      sum += entries[u] * v[u];
    }
    return sum;
  }

  private void grow() {
    int capacity = Math.min(size + size / 2 + 8, isMember.length);
    members = Arrays.copyOf(members, capacity);
    rows = Arrays.copyOf(rows, capacity);
    for (int t = 0; t < capacity; t++) {
      rows[t] = t < size ? Arrays.copyOf(rows[t], capacity) : new double[capacity];
    }
  }
}
