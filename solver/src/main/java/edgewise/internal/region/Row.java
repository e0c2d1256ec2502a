package edgewise.internal.region;

import edgewise.internal.exact.linear.SparseRow;
import java.util.stream.IntStream;

/** A sparse row in doubles, summed as a user's own check would sum it. */
public final class Row {
  private final SparseRow row;
  private final int sign;

  // The product of two numbers of this many bits is a double.
  private static final int SHORT_BITS = 24;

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

  /** The positions of the variables in it. */
  public IntStream variables() {
    return IntStream.range(0, size()).map(row::index);
  }

  /** Whether its terms at x and a constant are so short that no product or sum of them rounds. */
  boolean isExactAt(double[] x, double constant) {
    int grid = SHORT_BITS * 2 - Math.getExponent(magnitude(x) + Math.abs(constant));
    boolean exact = isWhole(Math.scalb(constant, grid));
    for (int k = 0; k < size() && exact; k++) {
      double at = x[row.index(k)];
      exact =
          at == 0
              || (isShort(at)
                  && isShort(row.rounded(k))
                  && isWhole(Math.scalb(row.rounded(k) * at, grid)));
    }
    return exact;
  }

  private static boolean isShort(double value) {
    return isWhole(Math.scalb(value, SHORT_BITS - Math.getExponent(value)));
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value);
  }

  public double dot(double[] x) {
    return sign * row.dot(x);
  }

  /** The sum of the terms' absolute values, to which rounding errors are proportional. */
  public double magnitude(double[] x) {
    return row.magnitude(x);
  }

  /** The row for the variables x / scale, as a dense vector. */
  public double[] scaled(double[] scales) {
    double[] dense = new double[scales.length];
    for (int k = 0; k < row.size(); k++) {
      dense[row.index(k)] = sign * row.rounded(k) * scales[row.index(k)];
    }
    return dense;
  }
}
