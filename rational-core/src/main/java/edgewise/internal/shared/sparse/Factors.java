package edgewise.internal.shared.sparse;

import java.util.Arrays;

/**
 * The factors LU of a square matrix whose rows and columns are put in pivot order. Both triangles
 * are numbered by pivot and leave out their diagonals; that of L is all ones. If the matrix is
 * singular, the rows and columns that found no pivot come last.
 */
public final class Factors {
  private final int[] rows;
  private final int[] columns;
  private final double[] reciprocals;
  private final SparseMatrix lowerColumns = new SparseMatrix();
  private final SparseMatrix upperRows = new SparseMatrix();
  private int rank;

  Factors(int size) {
    rows = new int[size];
    columns = new int[size];
    reciprocals = new double[size];
  }

  public static Factors of(SparseMatrix matrix, Field field) {
    return new Markowitz(matrix, field).run();
  }

  public int size() {
    return rows.length;
  }

  public int rank() {
    return rank;
  }

  public int row(int pivot) {
    return rows[pivot];
  }

  public int column(int pivot) {
    return columns[pivot];
  }

  /** One over a diagonal entry of U. */
  public double reciprocal(int pivot) {
    return reciprocals[pivot];
  }

  public SparseMatrix lowerColumns() {
    return lowerColumns;
  }

  public SparseMatrix upperRows() {
    return upperRows;
  }

  /** Records a pivot, whose entries have just been added to the two triangles. */
  void endPivot(int row, int column, double reciprocal) {
    rows[rank] = row;
    columns[rank] = column;
    reciprocals[rank++] = reciprocal;
    lowerColumns.endRow();
    upperRows.endRow();
  }

  void finish() {
    lowerColumns.renumber(complete(rows));
    upperRows.renumber(complete(columns));
  }

  /** Appends what found no pivot to an order, and returns the inverse permutation. */
  private int[] complete(int[] order) {
    int[] places = new int[order.length];
    Arrays.fill(places, -1);
    for (int t = 0; t < rank; t++) {
      places[order[t]] = t;
    }
    int next = rank;
    for (int i = 0; i < order.length; i++) {
      if (places[i] < 0) {
        order[next] = i;
        places[i] = next++;
      }
    }
    return places;
  }
}
