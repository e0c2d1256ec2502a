package edgewise.internal.floating.activeset;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.shared.sparse.SparseMatrix;
import edgewise.number.Interval;
import java.util.Arrays;

/**
 * A polyhedron in doubles, as the equations Ax &minus; r = 0 and bounds on z = (x, r). Each entry
 * of z is measured in its own power of two, chosen to bring the entries of A near 1.
 */
final class ScaledRegion {
  private static final int PASSES = 4;

  // An entry below this share of the largest in its row or column is more likely noise than a sign
  // of other units, so the scaling does not follow it.
  private static final double WIDEST_SPREAD = 1e-8;

  final int variables;
  final int size;

  /** The rows of [A, -I]. */
  final SparseMatrix rows = new SparseMatrix();

  /** Its columns, one for each constraint. */
  final SparseMatrix columns;

  final double[] min;
  final double[] max;
  private final int[] exponents;

  ScaledRegion(LinearSystem system, Scaling scaling) {
    variables = system.variables();
    size = system.constraints();
    SparseMatrix given = matrix(system.rows());
    exponents = balance(given, scaling);
    min = new double[size];
    max = new double[size];
    for (int k = 0; k < size; k++) {
      setBounds(k, system.bounds().get(k));
    }
    magnify();
    for (int i = 0; i < given.rows(); i++) {
      for (int e = given.start(i); e < given.end(i); e++) {
        int j = given.index(e);
        rows.add(j, Math.scalb(given.value(e), exponents[j] - exponents[variables + i]));
      }
      rows.add(variables + i, -1);
      rows.endRow();
    }
    columns = rows.transposed(size);
  }

  static SparseMatrix matrix(Iterable<SparseRow> rows) {
    SparseMatrix matrix = new SparseMatrix();
    for (SparseRow row : rows) {
      for (int e = 0; e < row.size(); e++) {
        matrix.add(row.index(e), row.value(e).doubleValue());
      }
      matrix.endRow();
    }
    return matrix;
  }

  /** A constraint's true value is its scaled one times 2 to this power. */
  int exponent(int k) {
    return exponents[k];
  }

  void setBounds(int k, Interval bounds) {
    min[k] = Math.scalb(bounds.doubleMin(), -exponents[k]);
    max[k] = Math.scalb(bounds.doubleMax(), -exponents[k]);
  }

  double unscaled(int k, double value) {
    return Math.scalb(value, exponents[k]) + 0.0;
  }

  /** The nearest value within a constraint's bounds. */
  double clamp(int k, double value) {
    return Math.max(min[k], Math.min(value, max[k]));
  }

  /** The min for a side of -1, and the max for 1. */
  double bound(int k, int side) {
    return side < 0 ? min[k] : max[k];
  }

  private int[] balance(SparseMatrix byRows, Scaling scaling) {
    SparseMatrix byColumns = byRows.transposed(variables);
    double[] columnFactors = new double[variables];
    double[] rowFactors = new double[byRows.rows()];
    Arrays.fill(columnFactors, 1);
    double spread = scaling == Scaling.GEOMETRIC ? WIDEST_SPREAD : 1;
    for (int pass = 0; pass < PASSES; pass++) {
      Arrays.setAll(rowFactors, i -> factor(byRows, i, columnFactors, spread));
      Arrays.setAll(columnFactors, j -> factor(byColumns, j, rowFactors, spread));
    }
    Arrays.setAll(rowFactors, i -> factor(byRows, i, columnFactors, 1));
    int[] result = new int[size];
    Arrays.setAll(
        result,
        k ->
            k < variables
                ? nearestExponent(columnFactors[k])
                : -nearestExponent(rowFactors[k - variables]));
    return result;
  }

  /** One over the geometric mean of a line's extreme entries. */
  private static double factor(SparseMatrix lines, int line, double[] factors, double spread) {
    double least = Double.POSITIVE_INFINITY;
    double largest = 0;
    for (int e = lines.start(line); e < lines.end(line); e++) {
      double magnitude = Math.abs(lines.value(e)) * factors[lines.index(e)];
      least = Math.min(least, magnitude);
      largest = Math.max(largest, magnitude);
    }
    return largest > 0
        ? 1 / (Math.sqrt(largest) * Math.sqrt(Math.max(least, spread * largest)))
        : 1;
  }

  static int nearestExponent(double value) {
    return Math.getExponent(value * Math.sqrt(2));
  }

  /** Shrinks all units alike if the bounds are small, since tolerances expect values from 1 up. */
  private void magnify() {
    double[] magnitudes = new double[2 * size];
    int count = 0;
    double farthest = 0;
    for (int k = 0; k < 2 * size; k++) {
      double inward = k < size ? min[k] : -max[k - size];
      if (inward != 0 && Double.isFinite(inward)) {
        magnitudes[count++] = Math.abs(inward);
        farthest = Math.max(farthest, inward);
      }
    }
    Arrays.sort(magnitudes, 0, count);
    double median = count == 0 ? 1 : magnitudes[count / 2];
    int shift = Math.min(Math.getExponent(farthest > 0 ? Math.min(median, farthest) : median), 0);
    for (int k = 0; k < size; k++) {
      exponents[k] += shift;
      min[k] = Math.scalb(min[k], -shift);
      max[k] = Math.scalb(max[k], -shift);
    }
  }
}
