package edgewise.internal.shared.sparse;

import static edgewise.internal.shared.sparse.CountLists.NONE;

import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import java.util.Arrays;

/** Sparse Gaussian elimination, with pivots chosen by Markowitz's count to limit the fill. */
final class Markowitz {
  // Looking at more rows and columns than this costs more time than the lesser fill saves.
  private static final int SEARCHED_LINES = 4;

  private static final int SPARE_ROOM = 4;

  private final SparseMatrix matrix;
  private final Field field;
  private final int size;
  private final Factors factors;

  // The part not yet eliminated: its rows with their values, and the pattern of its columns.
  private final int[][] rowIndices;
  private final double[][] rowValues;
  private final int[] rowSizes;
  private final int[][] columnRows;
  private final int[] columnSizes;
  private final CountLists rowsByCount;
  private final CountLists columnsByCount;

  // The pivot row spread out by column, and the last row that was seen to have each column.
  private final double[] spread;
  private final int[] seenIn;

  private int pivotRow;
  private int pivotColumn;
  private long pivotCost;

  Markowitz(SparseMatrix matrix, Field field) {
    this.matrix = matrix;
    this.field = field;
    size = matrix.rows();
    factors = new Factors(size);
    rowIndices = new int[size][];
    rowValues = new double[size][];
    rowSizes = new int[size];
    columnRows = new int[size][];
    columnSizes = new int[size];
    rowsByCount = new CountLists(size);
    columnsByCount = new CountLists(size);
    spread = new double[size];
    seenIn = new int[size];
  }

  Factors run() {
    boolean[] rowDone = new boolean[size];
    boolean[] columnDone = new boolean[size];
    SparseMatrix columns = matrix.transposed(size);
    peelSingletons(columns, rowDone, columnDone);
    loadRemainder(columns, rowDone, columnDone);
    while (factors.rank() < size && findPivot()) {
      Checkpoint.reach(Activity.PROGRAM);
      eliminate();
    }
    factors.finish();
    return factors;
  }

  /** Rows with one entry left, often nearly all, are pivots that change no other entry. */
  private void peelSingletons(SparseMatrix columns, boolean[] rowDone, boolean[] columnDone) {
    int[] queue = new int[size];
    int queued = 0;
    for (int i = 0; i < size; i++) {
      rowSizes[i] = matrix.end(i) - matrix.start(i);
      if (rowSizes[i] == 1) {
        queue[queued++] = i;
      }
    }
    for (int head = 0; head < queued; head++) {
      int row = queue[head];
      int entry = matrix.start(row);
      while (entry < matrix.end(row) && columnDone[matrix.index(entry)]) {
        entry++;
      }
      if (entry == matrix.end(row) || Math.abs(matrix.value(entry)) < field.leastPivot(0)) {
        continue;
      }
      int column = matrix.index(entry);
      double reciprocal = field.reciprocal(matrix.value(entry));
      rowDone[row] = true;
      columnDone[column] = true;
      for (int e = columns.start(column); e < columns.end(column); e++) {
        int other = columns.index(e);
        if (other != row) {
          factors.lowerColumns().add(other, field.multiply(columns.value(e), reciprocal));
          if (--rowSizes[other] == 1) {
            queue[queued++] = other;
          }
        }
      }
      factors.endPivot(row, column, reciprocal);
    }
  }

  private void loadRemainder(SparseMatrix columns, boolean[] rowDone, boolean[] columnDone) {
    for (int j = 0; j < size; j++) {
      if (!columnDone[j]) {
        columnRows[j] = new int[columns.end(j) - columns.start(j) + SPARE_ROOM];
      }
    }
    for (int i = 0; i < size; i++) {
      if (rowDone[i]) {
        continue;
      }
      rowIndices[i] = new int[rowSizes[i] + SPARE_ROOM];
      rowValues[i] = new double[rowSizes[i] + SPARE_ROOM];
      rowSizes[i] = 0;
      for (int e = matrix.start(i); e < matrix.end(i); e++) {
        if (!columnDone[matrix.index(e)]) {
          insert(i, matrix.index(e), matrix.value(e));
        }
      }
      rowsByCount.put(i, rowSizes[i]);
    }
    for (int j = 0; j < size; j++) {
      if (!columnDone[j]) {
        columnsByCount.put(j, columnSizes[j]);
      }
    }
  }

  private boolean findPivot() {
    pivotCost = Long.MAX_VALUE;
    int searched = 0;
    for (int count = 1; count <= size - factors.rank(); count++) {
      for (int j = columnsByCount.first(count); j != NONE; j = columnsByCount.next(j)) {
        for (int e = 0; e < count; e++) {
          consider(columnRows[j][e], j);
        }
        if (isGoodEnough(++searched, count)) {
          return true;
        }
      }
      for (int i = rowsByCount.first(count); i != NONE; i = rowsByCount.next(i)) {
        for (int e = 0; e < count; e++) {
          consider(i, rowIndices[i][e]);
        }
        if (isGoodEnough(++searched, count)) {
          return true;
        }
      }
    }
    return pivotCost < Long.MAX_VALUE;
  }

  private boolean isGoodEnough(int searched, long count) {
    return pivotCost <= (count - 1) * (count - 1)
        || (searched >= SEARCHED_LINES && pivotCost < Long.MAX_VALUE);
  }

  private void consider(int row, int column) {
    long cost = (rowSizes[row] - 1L) * (columnSizes[column] - 1L);
    if (cost >= pivotCost) {
      return;
    }
    double largest = 0;
    // The only entry of a column changes no other row, so it cannot make entries grow.
    for (int e = 0; cost > 0 && e < rowSizes[row]; e++) {
      double magnitude = Math.abs(rowValues[row][e]);
      largest = magnitude > largest ? magnitude : largest;
    }
    if (Math.abs(rowValues[row][find(rowIndices[row], column)]) >= field.leastPivot(largest)) {
      pivotRow = row;
      pivotColumn = column;
      pivotCost = cost;
    }
  }

  private void eliminate() {
    double reciprocal = field.reciprocal(takeFromRow(pivotRow, pivotColumn));
    int[] indices = rowIndices[pivotRow];
    rowsByCount.remove(pivotRow);
    columnsByCount.remove(pivotColumn);
    for (int e = 0; e < rowSizes[pivotRow]; e++) {
      spread[indices[e]] = rowValues[pivotRow][e];
      seenIn[indices[e]] = NONE;
      factors.upperRows().add(indices[e], rowValues[pivotRow][e]);
      takeFromColumn(pivotRow, indices[e]);
    }
    for (int e = 0; e < columnSizes[pivotColumn]; e++) {
      int row = columnRows[pivotColumn][e];
      if (row != pivotRow) {
        double multiple = field.multiply(takeFromRow(row, pivotColumn), reciprocal);
        factors.lowerColumns().add(row, multiple);
        subtractPivotRow(row, multiple);
        rowsByCount.put(row, rowSizes[row]);
      }
    }
    for (int e = 0; e < rowSizes[pivotRow]; e++) {
      spread[indices[e]] = 0;
      columnsByCount.put(indices[e], columnSizes[indices[e]]);
    }
    factors.endPivot(pivotRow, pivotColumn, reciprocal);
  }

  private void subtractPivotRow(int row, double multiple) {
    int[] indices = rowIndices[row];
    double[] values = rowValues[row];
    int missing = rowSizes[pivotRow];
    for (int e = rowSizes[row] - 1; e >= 0 && missing > 0; e--) {
      int column = indices[e];
      if (spread[column] != 0) {
        missing--;
        seenIn[column] = row;
        values[e] = field.subtractProduct(values[e], multiple, spread[column]);
        if (values[e] == 0) {
          removeEntry(row, e);
          takeFromColumn(row, column);
        }
      }
    }
    for (int e = 0; missing > 0; e++) {
      int column = rowIndices[pivotRow][e];
      if (seenIn[column] != row) {
        missing--;
        insert(row, column, field.subtractProduct(0, multiple, spread[column]));
      }
    }
  }

  private void insert(int row, int column, double value) {
    if (value == 0) {
      return;
    }
    if (rowSizes[row] == rowIndices[row].length) {
      rowIndices[row] = Arrays.copyOf(rowIndices[row], 2 * rowSizes[row]);
      rowValues[row] = Arrays.copyOf(rowValues[row], 2 * rowSizes[row]);
    }
    if (columnSizes[column] == columnRows[column].length) {
      columnRows[column] = Arrays.copyOf(columnRows[column], 2 * columnSizes[column]);
    }
    rowIndices[row][rowSizes[row]] = column;
    rowValues[row][rowSizes[row]++] = value;
    columnRows[column][columnSizes[column]++] = row;
  }

  private double takeFromRow(int row, int column) {
    int entry = find(rowIndices[row], column);
    double value = rowValues[row][entry];
    removeEntry(row, entry);
    return value;
  }

  private void removeEntry(int row, int entry) {
    int last = --rowSizes[row];
    rowIndices[row][entry] = rowIndices[row][last];
    rowValues[row][entry] = rowValues[row][last];
  }

  private void takeFromColumn(int row, int column) {
    int[] rows = columnRows[column];
    rows[find(rows, row)] = rows[--columnSizes[column]];
  }

  private static int find(int[] items, int item) {
    int place = 0;
    while (items[place] != item) {
      place++;
    }
    return place;
  }
}
