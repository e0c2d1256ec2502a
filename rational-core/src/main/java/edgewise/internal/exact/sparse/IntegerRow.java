package edgewise.internal.exact.sparse;

import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An immutable sparse vector of integers. */
public final class IntegerRow {
  private final int[] indices;
  private final BigInteger[] values;

  private IntegerRow(int[] indices, BigInteger[] values) {
    this.indices = indices;
    this.values = values;
  }

  /** The least positive integer whose product with each of the rows is integral. */
  public static BigInteger denominator(List<SparseRow> rows) {
    BigInteger common = BigInteger.ONE;
    for (SparseRow row : rows) {
      for (int e = 0; e < row.size(); e++) {
        if (!row.value(e).isInteger()) {
          common = common.multiply(Rational.of(common, row.value(e).denominator()).denominator());
        }
      }
    }
    return common;
  }

  /** A row times a multiple of its {@link #denominator}. */
  public static IntegerRow of(SparseRow row, BigInteger factor) {
    int[] indices = new int[row.size()];
    BigInteger[] values = new BigInteger[row.size()];
    for (int e = 0; e < indices.length; e++) {
      indices[e] = row.index(e);
      values[e] = row.value(e).numerator().multiply(factor.divide(row.value(e).denominator()));
    }
    return new IntegerRow(indices, values);
  }

  public static List<IntegerRow> transpose(List<IntegerRow> rows, int columns) {
    int[] counts = new int[columns];
    for (IntegerRow row : rows) {
      for (int j : row.indices) {
        counts[j]++;
      }
    }
    List<IntegerRow> result = new ArrayList<>(columns);
    for (int count : counts) {
      result.add(new IntegerRow(new int[count], new BigInteger[count]));
    }
    for (int i = 0; i < rows.size(); i++) {
      IntegerRow row = rows.get(i);
      for (int e = 0; e < row.size(); e++) {
        IntegerRow column = result.get(row.indices[e]);
        int place = --counts[row.indices[e]];
        column.indices[place] = i;
        column.values[place] = row.values[e];
      }
    }
    return result;
  }

  /** The place of each index below {@code size} among the chosen ones, or -1. */
  public static int[] places(int[] chosen, int size) {
    int[] places = new int[size];
    Arrays.fill(places, -1);
    for (int t = 0; t < chosen.length; t++) {
      places[chosen[t]] = t;
    }
    return places;
  }

  public int size() {
    return indices.length;
  }

  int index(int entry) {
    return indices[entry];
  }

  BigInteger value(int entry) {
    return values[entry];
  }

  /** Moves each entry j to {@code places[j]}, and drops it if that is negative. */
  public IntegerRow select(int[] places) {
    int[] newIndices = new int[size()];
    BigInteger[] newValues = new BigInteger[size()];
    int kept = 0;
    for (int e = 0; e < size(); e++) {
      if (places[indices[e]] >= 0) {
        newIndices[kept] = places[indices[e]];
        newValues[kept++] = values[e];
      }
    }
    return new IntegerRow(Arrays.copyOf(newIndices, kept), Arrays.copyOf(newValues, kept));
  }

  /** This row followed by another, whose indices are raised by an offset. */
  public IntegerRow append(IntegerRow other, int offset) {
    int[] newIndices = Arrays.copyOf(indices, size() + other.size());
    BigInteger[] newValues = Arrays.copyOf(values, newIndices.length);
    for (int e = 0; e < other.size(); e++) {
      newIndices[size() + e] = other.indices[e] + offset;
      newValues[size() + e] = other.values[e];
    }
    return new IntegerRow(newIndices, newValues);
  }

  /** The numerator of the product with x, over the denominator of x. */
  public BigInteger dot(RationalVector x) {
    BigInteger sum = BigInteger.ZERO;
    for (int e = 0; e < indices.length; e++) {
      if (x.signum(indices[e]) != 0) {
        sum = sum.add(values[e].multiply(x.numerator(indices[e])));
      }
    }
    return sum;
  }

  /** Adds a multiple of this row to a dense vector. */
  public void addTo(BigInteger[] target, BigInteger factor) {
    for (int e = 0; e < indices.length && factor.signum() != 0; e++) {
      target[indices[e]] = target[indices[e]].add(values[e].multiply(factor));
    }
  }
}
