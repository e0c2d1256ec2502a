package edgewise.internal.floating.cone;

import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.floating.vector.Vectors;
import java.util.List;

/**
 * A row's direction as sparse doubles of length 1; zero stays zero.
 *
 * @param indices the positions of the non-zero entries
 * @param values those entries
 */
public record UnitRow(int[] indices, double[] values) {
  /** Between this and its inverse, squares and their sums neither overflow nor underflow. */
  private static final double SAFE_SIZE = 1e140;

  public static UnitRow of(SparseRow row) {
    int[] indices = new int[row.size()];
    double[] values = new double[row.size()];
    for (int k = 0; k < values.length; k++) {
      indices[k] = row.index(k);
      values[k] = row.value(k).doubleValue();
    }
    double length = Vectors.norm(values);
    if (!(length < SAFE_SIZE && length > 1 / SAFE_SIZE)) {
      IntegerVector scaled = IntegerVector.of(row);
      for (int k = 0; k < values.length; k++) {
        values[k] = scaled.approximate(k);
      }
    }
    return new UnitRow(indices, Vectors.withLength(1, values));
  }

  public static List<UnitRow> of(List<SparseRow> rows) {
    return rows.stream().map(UnitRow::of).toList();
  }

  public double dot(double[] x) {
    double sum = 0;
    for (int k = 0; k < indices.length; k++) {
      sum += values[k] * x[indices[k]];
    }
    return sum;
  }
}
