package edgewise.internal.floating.activeset;

import edgewise.internal.shared.sparse.Factors;
import edgewise.internal.shared.sparse.SparseMatrix;

/**
 * Solves with a square sparse matrix N whose columns are replaced one at a time: LU factors of its
 * transpose, and then one elementary matrix for each replacement (the product form).
 */
final class UpdatedFactors {
  /** Entries this far below the right-hand side's largest are rounding error, and are skipped. */
  private static final double NEGLIGIBLE = 1e-16;

  private static final int MAX_UPDATES = 120;

  // Factoring costs about as much as this many passes over the factors.
  private static final int FACTORING_PASSES = 30;

  private final Factors factors;
  private final SparseMatrix lowerRows;
  private final SparseMatrix upperColumns;
  private final double[] work;

  /** Each update's column, with its pivot first. */
  private final SparseMatrix updates = new SparseMatrix();

  private long updateWork;

  UpdatedFactors(Factors factors) {
    this.factors = factors;
    lowerRows = factors.lowerColumns().transposed(factors.size());
    upperColumns = factors.upperRows().transposed(factors.size());
    work = new double[factors.size()];
  }

  boolean isUpdated() {
    return updates.rows() > 0;
  }

  /** Whether the updates have cost more than new factors would. */
  boolean isWorn() {
    long entries = (long) work.length + lowerRows.size() + upperColumns.size();
    return updates.rows() >= MAX_UPDATES || updateWork > FACTORING_PASSES * entries;
  }

  /** Overwrites b with the solution of Nw = b. */
  void solve(double[] b) {
    double largest = 0;
    for (int t = 0; t < work.length; t++) {
      work[t] = b[factors.column(t)];
      largest = Math.abs(work[t]) > largest ? Math.abs(work[t]) : largest;
    }
    double tiny = NEGLIGIBLE * largest;
    for (int t = 0; t < work.length; t++) {
      work[t] = eliminate(factors.upperRows(), t, work[t] * factors.reciprocal(t), tiny);
    }
    for (int t = work.length - 1; t >= 0; t--) {
      b[factors.row(t)] = eliminate(lowerRows, t, work[t], tiny);
    }
    for (int u = 0; u < updates.rows(); u++) {
      int place = updates.index(updates.start(u));
      double value = b[place] / updates.value(updates.start(u));
      if (Math.abs(value) > tiny) {
        updates.addTo(b, u, -value);
      }
      b[place] = value;
    }
  }

  /** Overwrites h with the solution of N'y = h. */
  void solveTransposed(double[] h) {
    for (int u = updates.rows() - 1; u >= 0; u--) {
      int place = updates.index(updates.start(u));
      double value = h[place];
      h[place] = 0;
      h[place] = (value - updates.dot(u, h)) / updates.value(updates.start(u));
    }
    double largest = 0;
    for (int t = 0; t < work.length; t++) {
      work[t] = h[factors.row(t)];
      largest = Math.abs(work[t]) > largest ? Math.abs(work[t]) : largest;
    }
    double tiny = NEGLIGIBLE * largest;
    for (int t = 0; t < work.length; t++) {
      work[t] = eliminate(factors.lowerColumns(), t, work[t], tiny);
    }
    for (int t = work.length - 1; t >= 0; t--) {
      h[factors.column(t)] = eliminate(upperColumns, t, work[t] * factors.reciprocal(t), tiny);
    }
  }

  /** Starts to replace a column by one whose {@link #solve solution} has this entry there. */
  void beginUpdate(int place, double pivot) {
    updates.add(place, pivot);
  }

  /** Gives another entry of that solution. */
  void addToUpdate(int place, double value) {
    updates.add(place, value);
  }

  void endUpdate() {
    updates.endRow();
    updateWork += updates.size();
  }

  private double eliminate(SparseMatrix triangle, int line, double value, double tiny) {
    if (Math.abs(value) <= tiny) {
      return 0;
    }
    triangle.addTo(work, line, -value);
    return value;
  }
}
