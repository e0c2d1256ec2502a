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
}
