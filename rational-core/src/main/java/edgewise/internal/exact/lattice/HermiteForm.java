package edgewise.internal.exact.lattice;

import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The Hermite normal form AU = (H 0) of a whole matrix A. U is unimodular, and H is in column
 * echelon form, with positive pivots that exceed the other, non-negative, entries of their rows.
 * The whole solutions of Ax = b are then one of them plus the whole combinations of U's last
 * columns.
 */
public final class HermiteForm {
  private final int rows;
  private final int variables;

  /** Each is a column of AU followed by the same column of U. */
  private final List<BigInteger[]> columns = new ArrayList<>();

  private final List<Integer> pivotRows = new ArrayList<>();

  /** Takes the rows of A, each with an entry for every variable. */
  public HermiteForm(int variables, List<BigInteger[]> matrix) {
    this.variables = variables;
    rows = matrix.size();
    for (int j = 0; j < variables; j++) {
      BigInteger[] column = WholeVectors.zero(rows + variables);
      for (int i = 0; i < rows; i++) {
        column[i] = matrix.get(i)[j];
      }
      column[rows + j] = BigInteger.ONE;
      columns.add(column);
    }
    for (int i = 0; i < rows; i++) {
      if (gatherDivisor(i)) {
        reduceLeftOfPivot(i);
        pivotRows.add(i);
      }
    }
  }

  public int rank() {
    return pivotRows.size();
  }

  /** The columns of H. */
  public List<BigInteger[]> form() {
    return columns.stream().limit(rank()).map(column -> Arrays.copyOf(column, rows)).toList();
  }

  /** A basis of the whole solutions of Ax = 0. Its entries can be long until it is reduced. */
  public List<BigInteger[]> kernel() {
    return columns.stream().skip(rank()).map(this::lowerPart).toList();
  }

  /** A whole solution of Ax = b; empty if there is none. */
  public Optional<BigInteger[]> solve(BigInteger[] b) {
    // The upper part is Ax - b for the x in the lower part.
    BigInteger[] sum = WholeVectors.zero(rows + variables);
    for (int i = 0; i < rows; i++) {
      sum[i] = b[i].negate();
    }
    for (int k = 0; k < rank(); k++) {
      int i = pivotRows.get(k);
      WholeVectors.addTo(sum, sum[i].divide(columns.get(k)[i]).negate(), columns.get(k));
    }
    boolean solved = Arrays.stream(sum, 0, rows).allMatch(rest -> rest.signum() == 0);
    return solved ? Optional.of(lowerPart(sum)) : Optional.empty();
  }

  /**
   * Euclid's algorithm on a row's entries right of the pivots so far. It leaves their greatest
   * common divisor in the first of them and zeros in the rest, and tells whether there is one.
   */
  private boolean gatherDivisor(int row) {
    int first = rank();
    for (int least = least(row); least >= 0; least = least(row)) {
      Checkpoint.reach(Activity.LATTICE);
      Collections.swap(columns, first, least);
      BigInteger[] pivot = columns.get(first);
      if (pivot[row].signum() < 0) {
        Arrays.setAll(pivot, i -> pivot[i].negate());
      }
      List<BigInteger[]> rest = columns.subList(first + 1, variables);
      for (BigInteger[] column : rest) {
        WholeVectors.addTo(column, WholeVectors.nearest(column[row], pivot[row]).negate(), pivot);
      }
      if (rest.stream().allMatch(column -> column[row].signum() == 0)) {
        return true;
      }
    }
    return false;
  }

  /** The column without a pivot whose entry in a row is least but not zero; -1 if there is none. */
  private int least(int row) {
    return IntStream.range(rank(), variables)
        .boxed()
        .filter(j -> columns.get(j)[row].signum() != 0)
        .min(Comparator.comparing(j -> columns.get(j)[row].abs()))
        .orElse(-1);
  }

  private void reduceLeftOfPivot(int row) {
    BigInteger[] pivot = columns.get(rank());
    for (BigInteger[] column : columns.subList(0, rank())) {
      WholeVectors.addTo(column, WholeVectors.floor(column[row], pivot[row]).negate(), pivot);
    }
  }

  private BigInteger[] lowerPart(BigInteger[] column) {
    return Arrays.copyOfRange(column, rows, rows + variables);
  }
}
