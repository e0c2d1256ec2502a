package edgewise.internal.exact.sparse;

import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.shared.sparse.Factors;
import edgewise.internal.shared.sparse.SparseMatrix;
import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Solves a square integer system exactly by Dixon's p-adic lifting. The matrix is factored once
 * modulo a prime; each further digit of the solution in that base then costs one solve in machine
 * words. The fractions are recovered from the digits and checked against the system, so the work
 * follows the length of the answer rather than that of the determinant.
 */
public final class LiftingSolver {
  // Enough digits for fractions of two 16-digit numbers, which most answers are.
  private static final int FIRST_ATTEMPT = 4;

  // An attempt that comes too early fails within an entry or two, so attempts can be frequent.
  private static final double ATTEMPT_GROWTH = 1.4;

  private final List<IntegerRow> rows;
  private final Residues residues;
  private final Factors factors;
  private final SparseMatrix lowerRows;

  /** The matrix is the sum of these, each times the next power of the prime. */
  private final List<SparseMatrix> layers = new ArrayList<>();

  LiftingSolver(List<IntegerRow> rows, Residues residues) {
    this.rows = rows;
    this.residues = residues;
    SparseMatrix reduced = new SparseMatrix();
    for (IntegerRow row : rows) {
      addRow(row, reduced);
    }
    factors = Factors.of(reduced, residues);
    lowerRows = factors.lowerColumns().transposed(rows.size());
  }

  /** Factors a matrix that may be singular. With an unlucky prime its rank comes out too low. */
  public static LiftingSolver of(List<IntegerRow> rows) {
    return new LiftingSolver(rows, Residues.FIRST);
  }

  /** Factors a matrix that is known to be nonsingular. */
  public static LiftingSolver ofNonsingular(List<IntegerRow> rows) {
    LiftingSolver solver = of(rows);
    while (solver.isSingular()) {
      solver = new LiftingSolver(rows, solver.residues.next());
    }
    return solver;
  }

  public boolean isSingular() {
    return factors.rank() < rows.size();
  }

  /** The rows without which, and without {@link #spareColumns()}, the matrix is nonsingular. */
  public int[] spareRows() {
    return IntStream.range(factors.rank(), rows.size()).map(factors::row).toArray();
  }

  public int[] spareColumns() {
    return IntStream.range(factors.rank(), rows.size()).map(factors::column).toArray();
  }

  /** Solves a system that is not {@link #isSingular() singular}. */
  public RationalVector solve(RationalVector right) {
    int size = rows.size();
    long[][] rightDigits = new long[size][];
    Arrays.setAll(rightDigits, i -> residues.digits(right.numerator(i)));
    List<int[]> digits = new ArrayList<>();
    long[] carries = new long[size];
    for (int wanted = FIRST_ATTEMPT; ; wanted = (int) Math.ceil(wanted * ATTEMPT_GROWTH)) {
      while (digits.size() < wanted) {
        lift(rightDigits, digits, carries);
      }
      RationalVector x = new Reconstruction(digits, residues.prime()).vector();
      if (x != null && solves(x, right)) {
        return RationalVector.of(size, x::numerator, x.denominator().multiply(right.denominator()));
      }
    }
  }

  private void addRow(IntegerRow row, SparseMatrix reduced) {
    for (int e = 0; e < row.size(); e++) {
      long[] digits = residues.digits(row.value(e));
      for (int d = 0; d < digits.length; d++) {
        if (d == layers.size()) {
          layers.add(emptyRows(reduced.rows()));
        }
        if (digits[d] != 0) {
          layers.get(d).add(row.index(e), (double) digits[d]);
        }
      }
      if (digits[0] != 0) {
        reduced.add(row.index(e), (double) residues.reduce(digits[0]));
      }
    }
    layers.forEach(SparseMatrix::endRow);
    reduced.endRow();
  }

  private static SparseMatrix emptyRows(int count) {
    SparseMatrix matrix = new SparseMatrix();
    for (int i = 0; i < count; i++) {
      matrix.endRow();
    }
    return matrix;
  }

  /** Finds the next digit of every unknown, as in long multiplication run backwards. */
  private void lift(long[][] rightDigits, List<int[]> digits, long[] carries) {
    Checkpoint.reach(Activity.PROGRAM);
    int place = digits.size();
    long[] sums = carries.clone();
    Arrays.fill(carries, 0);
    for (int i = 0; i < sums.length; i++) {
      sums[i] += place < rightDigits[i].length ? rightDigits[i][place] : 0;
    }
    for (int d = 1; d < layers.size() && d <= place; d++) {
      subtract(layers.get(d), digits.get(place - d), sums, carries);
    }
    digits.add(solveModular(sums));
    if (!layers.isEmpty()) {
      subtract(layers.get(0), digits.get(place), sums, carries);
    }
    for (int i = 0; i < sums.length; i++) {
      carries[i] += sums[i] / residues.prime();
    }
  }

  private void subtract(SparseMatrix layer, int[] x, long[] sums, long[] carries) {
    for (int i = 0; i < sums.length; i++) {
      long sum = sums[i];
      for (int e = layer.start(i), end = layer.end(i); e < end; e++) {
        sum -= ((long) layer.value(e)) * x[layer.index(e)];
        if (Math.abs(sum) > Residues.SAFE_SUM) {
          carries[i] += sum / residues.prime();
          sum %= residues.prime();
        }
      }
      sums[i] = sum;
    }
  }

  private int[] solveModular(long[] right) {
    int[] work = new int[right.length];
    for (int t = 0; t < work.length; t++) {
      work[t] = (int) remainder(right[factors.row(t)], lowerRows, t, work);
    }
    int[] x = new int[right.length];
    for (int t = work.length - 1; t >= 0; t--) {
      long rest = remainder(work[t], factors.upperRows(), t, work);
      work[t] = (int) residues.reduce(rest * (long) factors.reciprocal(t));
      x[factors.column(t)] = work[t];
    }
    return x;
  }

  /** Returns start minus one row's product with x, modulo the prime. */
  private long remainder(long start, SparseMatrix triangle, int row, int[] x) {
    long sum = start;
    for (int e = triangle.start(row), end = triangle.end(row); e < end; e++) {
      sum -= ((long) triangle.value(e)) * x[triangle.index(e)];
      if (sum < -Residues.SAFE_SUM) {
        sum %= residues.prime();
      }
    }
    return residues.reduce(sum);
  }

  private boolean solves(RationalVector x, RationalVector right) {
    for (int i = 0; i < rows.size(); i++) {
      BigInteger expected = right.numerator(i).multiply(x.denominator());
      if (!rows.get(i).dot(x).equals(expected)) {
        return false;
      }
    }
    return true;
  }
}
