package edgewise.internal.model;

import edgewise.internal.floating.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The factor L of a positive definite G = LL' that gains and loses a row in O(k^2). */
public final class UpdatedCholesky {
  private final List<double[]> rows = new ArrayList<>();

  /** Solves Ly = b. */
  public double[] forward(double[] b) {
    double[] y = new double[rows.size()];
    for (int i = 0; i < y.length; i++) {
      y[i] = (b[i] - Vectors.dot(rows.get(i), y, i)) / rows.get(i)[i];
    }
    return y;
  }

  /** Solves L'x = y. */
  public double[] backward(double[] y) {
    double[] x = y.clone();
    for (int i = x.length - 1; i >= 0; i--) {
      double[] row = rows.get(i);
      double value = x[i] / row[i];
      x[i] = value;
      for (int j = 0; j < i; j++) {
        x[j] -= value * row[j];
      }
    }
    return x;
  }

  /** Solves Gx = b. */
  double[] solve(double[] b) {
    return backward(forward(b));
  }

  /** The lower triangle of the inverse of G, by rows. It is R'R, for the inverse R of L. */
  double[][] inverse() {
    double[][] root = new double[rows.size()][];
    double[][] inverse = new double[rows.size()][];
    for (int i = 0; i < root.length; i++) {
      double[] row = rows.get(i);
      root[i] = new double[i + 1];
      inverse[i] = new double[i + 1];
      for (int k = 0; k < i; k++) {
        addTo(root[i], -row[k] / row[i], root[k], k + 1);
      }
      root[i][i] = 1 / row[i];
      for (int k = 0; k <= i; k++) {
        addTo(inverse[k], root[i][k], root[i], k + 1);
      }
    }
    return inverse;
  }

  /** Borders G, given the forward solve of the new column and its positive Schur complement. */
  public void append(double[] forward, double complement) {
    double[] row = Arrays.copyOf(forward, forward.length + 1);
    row[forward.length] = Math.sqrt(complement);
    rows.add(row);
  }

  /** Removes a row and column of G. Each later row takes the rotations above it, then adds one. */
  void remove(int position) {
    rows.remove(position);
    double[] cos = new double[rows.size()];
    double[] sin = new double[rows.size()];
    for (int i = position; i < rows.size(); i++) {
      double[] row = rows.get(i);
      for (int j = position; j < i; j++) {
        double left = row[j];
        row[j] = cos[j] * left + sin[j] * row[j + 1];
        row[j + 1] = cos[j] * row[j + 1] - sin[j] * left;
      }
      double length = StrictMath.hypot(row[i], row[i + 1]);
      cos[i] = row[i] / length;
      sin[i] = row[i + 1] / length;
      row[i] = length;
    }
  }

  private static void addTo(double[] sum, double factor, double[] term, int length) {
    for (int j = 0; j < length; j++) {
      sum[j] += factor * term[j];
    }
  }
}
