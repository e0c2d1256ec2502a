package edgewise.internal.region;

import edgewise.internal.exact.linear.SparseRow;

/** A sparse row in doubles, summed as a user's own check would sum it. */
public final class Row {
  private final SparseRow row;
  private final int sign;

  Row(SparseRow row) {
    this(row, 1);
  }

  /** Takes a row and the sign, 1 or -1, to give it. */
  Row(SparseRow row, int sign) {
    this.row = row;
    this.sign = sign;
  }

  /** The number of terms. */
  public int size() {
    return row.size();
  }

  public double dot(double[] x) {
    return sign * row.dot(x);
  }

  /** The sum of the terms' absolute values, to which rounding errors are proportional. */
  public double magnitude(double[] x) {
    return row.magnitude(x);
  }

  /** The row for the variables x / scale, as a dense vector. */
  double[] scaled(double[] scales) {
    double[] dense = new double[scales.length];
    for (int k = 0; k < row.size(); k++) {
      dense[row.index(k)] = sign * row.rounded(k) * scales[row.index(k)];
    }
    return dense;
  }
}
