package edgewise.internal.exact.linear;

import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sparse, fraction-free Gauss-Jordan elimination. Rows are taken in order, so a row counts as
 * independent when it is independent of those before it. Every row is kept primitive, so entries
 * are never longer than Bareiss's, and a step touches only the rows that meet the pivot's column.
 */
public final class Elimination {
  private static final int FREE = -1;

  private final int columns;
  private final PivotRule rule;

  /** Each is zero in the pivot columns of the others. */
  private final List<IntegerVector> echelon = new ArrayList<>();

  private final List<Integer> pivotColumns = new ArrayList<>();
  private final int[] rowOfColumn;

  /** Starts with no rows. Entries beyond the columns are carried along and are never pivots. */
  public Elimination(int columns, PivotRule rule) {
    this.columns = columns;
    this.rule = rule;
    this.rowOfColumn = new int[columns];
    Arrays.fill(rowOfColumn, FREE);
  }

  /** Eliminates with pivots that keep the rows sparse. */
  public static Elimination of(int columns, List<SparseRow> rows) {
    List<IntegerVector> vectors = rows.stream().map(IntegerVector::of).toList();
    return of(columns, vectors, PivotRule.sparsest(columns, vectors));
  }

  /**
   * Eliminates so that a column is a pivot unless it depends on those preferred to it.
   *
   * @param preference every column once, the most wanted pivot first
   */
  public static Elimination of(int columns, List<SparseRow> rows, int[] preference) {
    return of(
        columns, rows.stream().map(IntegerVector::of).toList(), PivotRule.inOrder(preference));
  }

  public static Elimination of(int columns, List<IntegerVector> rows, PivotRule rule) {
    Elimination elimination = new Elimination(columns, rule);
    rows.forEach(elimination::add);
    return elimination;
  }

  /** An elimination that goes on from here without changing this one. */
  public Elimination copy() {
    Elimination copy = new Elimination(columns, rule);
    copy.echelon.addAll(echelon);
    copy.pivotColumns.addAll(pivotColumns);
    System.arraycopy(rowOfColumn, 0, copy.rowOfColumn, 0, columns);
    return copy;
  }

  public int columns() {
    return columns;
  }

  /** Takes one more row, and tells whether it is independent of those before. */
  public boolean add(IntegerVector row) {
    if (rank() == columns) {
      return false;
    }
    IntegerVector reduced = reduce(row);
    int best = FREE;
    for (int k = 0; k < reduced.size() && reduced.index(k) < columns; k++) {
      if (best == FREE || rule.prefers(reduced, k, best)) {
        best = k;
      }
    }
    if (best == FREE) {
      return false;
    }
    int column = reduced.index(best);
    for (int i = 0; i < echelon.size(); i++) {
      echelon.set(i, echelon.get(i).eliminate(reduced, column));
    }
    rowOfColumn[column] = echelon.size();
    echelon.add(reduced);
    pivotColumns.add(column);
    return true;
  }

  /** The direction of a vector plus that combination of the rows which clears the pivot columns. */
  public IntegerVector reduce(IntegerVector vector) {
    Checkpoint.reach(Activity.LINEAR_SYSTEM);
    IntegerVector reduced = vector;
    for (int column : vector.indices) {
      if (column < columns && rowOfColumn[column] != FREE) {
        reduced = reduced.eliminate(echelon.get(rowOfColumn[column]), column);
      }
    }
    return reduced;
  }

  public int rank() {
    return echelon.size();
  }

  /** A basis of the row space in which each vector is zero in the pivot columns of the others. */
  public List<IntegerVector> echelon() {
    return List.copyOf(echelon);
  }

  /** The columns without a pivot, in order. */
  public int[] freeColumns() {
    return IntStream.range(0, columns).filter(j -> rowOfColumn[j] == FREE).toArray();
  }

  /** A primitive basis: vector i is positive at free column i and zero at the other free ones. */
  public List<BigInteger[]> nullSpace() {
    return Arrays.stream(freeColumns()).mapToObj(j -> nullVector(j).toDense(columns)).toList();
  }

  /**
   * The direction of the solution that is 1 in one column without a pivot and 0 in the others. That
   * column may be a carried one, which the result then leaves out.
   */
  public IntegerVector nullVector(int free) {
    Checkpoint.reach(Activity.LINEAR_SYSTEM);
    int[] indices = new int[rank() + 1];
    int size = 0;
    BigInteger scale = BigInteger.ONE;
    for (int i = 0; i < echelon.size(); i++) {
      if (echelon.get(i).signum(free) != 0) {
        indices[size++] = pivotColumns.get(i);
        scale = IntegerVectors.lcm(scale, echelon.get(i).get(pivotColumns.get(i)).abs());
      }
    }
    if (free < columns) {
      indices[size++] = free;
    }
    Arrays.sort(indices, 0, size);
    BigInteger[] values = new BigInteger[size];
    for (int k = 0; k < size; k++) {
      if (indices[k] == free) {
        values[k] = scale;
      } else {
        IntegerVector row = echelon.get(rowOfColumn[indices[k]]);
        values[k] = scale.divide(row.get(indices[k])).multiply(row.get(free)).negate();
      }
    }
    return IntegerVector.primitive(indices, values, size);
  }
}
