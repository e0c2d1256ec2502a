package edgewise.internal.regression;

import edgewise.internal.floating.vector.Vectors;

/** The factor L of a covariance matrix K = LL'. A pivot that rounding has spoilt is raised. */
final class CovarianceFactor {
  private final double[][] rows;

  /** Factors a lower triangle in place. No pivot falls below this share of its diagonal entry. */
  CovarianceFactor(double[][] lower, double leastShare) {
    rows = lower;
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      for (int j = 0; j < i; j++) {
        row[j] = (row[j] - Vectors.dot(row, rows[j], j)) / rows[j][j];
      }
      double pivot = row[i] - Vectors.dot(row, row, i);
      row[i] = Math.sqrt(Math.max(Math.abs(pivot), leastShare * row[i]));
    }
  }

  /** Solves Ly = b. */
  double[] forward(double[] b) {
    double[] y = new double[rows.length];
    for (int i = 0; i < y.length; i++) {
      y[i] = (b[i] - Vectors.dot(rows[i], y, i)) / rows[i][i];
    }
    return y;
  }

  /** Solves Kx = b. */
  double[] solve(double[] b) {
    double[] x = forward(b);
    for (int i = x.length - 1; i >= 0; i--) {
      double[] row = rows[i];
      double value = x[i] / row[i];
      x[i] = value;
      for (int j = 0; j < i; j++) {
        x[j] -= value * row[j];
      }
    }
    return x;
  }

  /** The lower triangle of the inverse of K. */
  double[][] inverse() {
    double[][] inverseFactor = new double[rows.length][];
    double[][] inverse = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      double[] row = new double[i + 1];
      for (int k = 0; k < i; k++) {
        addStart(row, -rows[i][k] / rows[i][i], inverseFactor[k], k + 1);
      }
      row[i] = 1 / rows[i][i];
      inverseFactor[i] = row;
      inverse[i] = new double[i + 1];
      for (int k = 0; k <= i; k++) {
        addStart(inverse[k], row[k], row, k + 1);
      }
    }
    return inverse;
  }

  private static void addStart(double[] target, double factor, double[] source, int length) {
    for (int j = 0; j < length; j++) {
      target[j] += factor * source[j];
    }
  }
}
