package edgewise.internal.shared.sparse;

import java.util.Arrays;

/**
 * A matrix of doubles stored by rows, which grows a row at a time. The entries of row i are those
 * from {@code start(i)} up to {@code end(i)}, in no particular order.
 */
public final class SparseMatrix {
  private int[] starts = new int[16];
  private int[] indices = new int[16];
  private double[] values = new double[16];
  private int rows;
  private int size;

  /** Adds an entry to the row under construction. */
  public void add(int index, double value) {
    if (size == indices.length) {
      indices = Arrays.copyOf(indices, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    indices[size] = index;
    values[size++] = value;
  }

  public void endRow() {
    if (rows + 2 > starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    starts[++rows] = size;
  }

  public void addRow(SparseMatrix source, int row) {
    for (int e = source.start(row); e < source.end(row); e++) {
      add(source.index(e), source.value(e));
    }
    endRow();
  }

  public int rows() {
    return rows;
  }

  /** The number of entries. */
  public int size() {
    return size;
  }

  public int start(int row) {
    return starts[row];
  }

  public int end(int row) {
    return starts[row + 1];
  }

  public int index(int entry) {
    return indices[entry];
  }

  public double value(int entry) {
    return values[entry];
  }

  public double dot(int row, double[] x) {
    double sum = 0;
    for (int e = starts[row], end = starts[row + 1]; e < end; e++) {
      sum += values[e] * x[indices[e]];
    }
    return sum;
  }

  /** The sum of the absolute terms of {@link #dot}, to which its rounding error is proportional. */
  public double absoluteDot(int row, double[] x) {
    double sum = 0;
    for (int e = starts[row], end = starts[row + 1]; e < end; e++) {
      sum += Math.abs(values[e] * x[indices[e]]);
    }
    return sum;
  }

  /** Adds a multiple of one row to a dense vector. */
  public void addTo(double[] target, int row, double factor) {
    for (int e = starts[row], end = starts[row + 1]; e < end; e++) {
      target[indices[e]] += factor * values[e];
    }
  }

  public SparseMatrix transposed(int columns) {
    SparseMatrix result = new SparseMatrix();
    result.rows = columns;
    result.size = size;
    result.starts = new int[columns + 2];
    result.indices = new int[size + 1];
    result.values = new double[size + 1];
    for (int e = 0; e < size; e++) {
      result.starts[indices[e] + 2]++;
    }
    for (int j = 2; j < columns + 2; j++) {
      result.starts[j] += result.starts[j - 1];
    }
    for (int i = 0; i < rows; i++) {
      for (int e = starts[i]; e < starts[i + 1]; e++) {
        int place = result.starts[indices[e] + 1]++;
        result.indices[place] = i;
        result.values[place] = values[e];
      }
    }
    return result;
  }

  /** Replaces every column index j by {@code numbers[j]}. */
  void renumber(int[] numbers) {
    for (int e = 0; e < size; e++) {
      indices[e] = numbers[indices[e]];
    }
  }
}
