package edgewise.internal.region;

import edgewise.internal.exact.linear.SparseRow;
import java.util.stream.IntStream;

/** A sparse row in doubles, summed as a user's own check would sum it. */
public final class Row {
  private final int[] indices;
  private final double[] values;

  Row(SparseRow exact) {
    indices = IntStream.range(0, exact.size()).map(exact::index).toArray();
    values =
        IntStream.range(0, exact.size()).mapToDouble(k -> exact.value(k).doubleValue()).toArray();
  }

  /** The number of terms. */
  public int size() {
    return indices.length;
  }

  public double dot(double[] x) {
    double sum = 0;
    for (int k = 0; k < indices.length; k++) {
      sum += values[k] * x[indices[k]];
    }
    return sum;
  }

  /** The sum of the terms' absolute values, to which rounding errors are proportional. */
  public double magnitude(double[] x) {
    double sum = 0;
    for (int k = 0; k < indices.length; k++) {
      sum += Math.abs(values[k] * x[indices[k]]);
    }
    return sum;
  }

  /** The row for the variables x / scale, as a dense vector. */
  double[] scaled(double[] scales) {
    double[] dense = new double[scales.length];
    for (int k = 0; k < indices.length; k++) {
      dense[indices[k]] = values[k] * scales[indices[k]];
    }
    return dense;
  }
}
