package edgewise.internal.floating.vector;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.qr.QRColPivDecompositionHouseholderColumn_DDRM;

/** The rank-revealing factorization V P = Q R of a matrix whose columns are at most unit length. */
public final class PivotedQr {
  private final int rank;
  private final int[] pivots;
  private final DMatrixRMaj r;
  private final double[][] q;

  /**
   * Factors at least one column, of length at least 1.
   *
   * @param threshold the factorization stops at a column whose remainder is below this share of the
   *     matrix's largest entry
   * @param isNonZero tests each diagonal entry of R in turn; the first to fail fixes the rank
   */
  public PivotedQr(double[][] columns, double threshold, DoublePredicate isNonZero) {
    int length = columns[0].length;
    var qr = new QRColPivDecompositionHouseholderColumn_DDRM(threshold);
    // This decomposition accepts every matrix, and reports a deficiency through its rank.
    qr.decompose(CommonOps_DDRM.transpose(new DMatrixRMaj(columns), null));
    r = qr.getR(null, true);
    pivots = Arrays.copyOf(qr.getColPivots(), columns.length);
    int clear = 0;
    while (clear < qr.getRank() && isNonZero.test(r.get(clear, clear))) {
      clear++;
    }
    rank = clear;
    DMatrixRMaj transposed = CommonOps_DDRM.transpose(qr.getQ(null, false), null);
    q = new double[length][];
    Arrays.setAll(q, j -> Arrays.copyOfRange(transposed.data, j * length, (j + 1) * length));
  }

  public int rank() {
    return rank;
  }

  /** The numbers of independent columns. */
  public int[] independent() {
    return Arrays.copyOf(pivots, rank);
  }

  /** The numbers of the other columns, in order. */
  public int[] dependent() {
    return Arrays.stream(pivots, rank, pivots.length).sorted().toArray();
  }

  /** An orthonormal basis of the columns' span. */
  public double[][] range() {
    return Arrays.copyOf(q, rank);
  }

  /** An orthonormal basis of what is orthogonal to the columns. */
  public double[][] complement() {
    return Arrays.copyOfRange(q, rank, q.length);
  }

  /** Each column in the basis {@link #range()}. */
  public double[][] coordinates() {
    double[][] coordinates = new double[pivots.length][rank];
    for (int j = 0; j < pivots.length; j++) {
      for (int i = 0; i <= Math.min(j, rank - 1); i++) {
        coordinates[pivots[j]][i] = r.unsafe_get(i, j);
      }
    }
    return coordinates;
  }

  /**
   * In the basis {@link #range()}, the vector whose product is 1 with the k-th independent column
   * and zero with the others: row k of the inverse of R.
   */
  public double[] dual(int k) {
    double[] y = Vectors.unit(rank, k);
    for (int i = k; i < rank; i++) {
      y[i] /= r.unsafe_get(i, i);
      for (int j = i + 1; j < rank; j++) {
        y[j] -= y[i] * r.unsafe_get(i, j);
      }
    }
    return y;
  }
}
