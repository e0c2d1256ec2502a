package edgewise.internal.floating.cone;

import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.qr.QRColPivDecompositionHouseholderColumn_DDRM;

/** The rank-revealing factorization V P = Q R of a matrix whose columns are at most unit length. */
final class PivotedQr {
  private final int rank;
  private final int[] pivots;
  private final DMatrixRMaj r;
  private final double[][] q;

  /**
   * Factors at least one column, of length at least 1.
   *
   * @throws DoubtException if the diagonal of R has no clear gap
   */
  PivotedQr(double[][] columns) {
    int length = columns[0].length;
    // EJML's threshold is relative to the largest entry; the rank is decided below.
    var qr = new QRColPivDecompositionHouseholderColumn_DDRM(Tolerances.ZERO / 10);
    if (!qr.decompose(CommonOps_DDRM.transpose(new DMatrixRMaj(columns), null))) {
      throw new DoubtException("the QR factorization failed");
    }
    r = qr.getR(null, true);
    pivots = Arrays.copyOf(qr.getColPivots(), columns.length);
    int clear = 0;
    while (clear < qr.getRank() && Tolerances.sign(r.get(clear, clear), "a pivot") != 0) {
      clear++;
    }
    rank = clear;
    DMatrixRMaj transposed = CommonOps_DDRM.transpose(qr.getQ(null, false), null);
    q = new double[length][];
    Arrays.setAll(q, j -> Arrays.copyOfRange(transposed.data, j * length, (j + 1) * length));
  }

  int rank() {
    return rank;
  }

  /** The numbers of independent columns. */
  int[] independent() {
    return Arrays.copyOf(pivots, rank);
  }

  /** The numbers of the other columns, in order. */
  int[] dependent() {
    return Arrays.stream(pivots, rank, pivots.length).sorted().toArray();
  }

  /** An orthonormal basis of the columns' span. */
  double[][] range() {
    return Arrays.copyOf(q, rank);
  }

  /** An orthonormal basis of what is orthogonal to the columns. */
  double[][] complement() {
    return Arrays.copyOfRange(q, rank, q.length);
  }

  /** Each column in the basis {@link #range()}. */
  double[][] coordinates() {
    double[][] coordinates = new double[pivots.length][rank];
    for (int j = 0; j < pivots.length; j++) {
      for (int i = 0; i <= Math.min(j, rank - 1); i++) {
        coordinates[pivots[j]][i] = r.unsafe_get(i, j);
      }
    }
    return coordinates;
  }

  /**
   * In the basis {@link #range()}, the unit vector whose product is positive with the k-th
   * independent column and zero with the others: row k of the inverse of R.
   */
  double[] dual(int k) {
    double[] y = Vectors.unit(rank, k);
    for (int i = k; i < rank; i++) {
      y[i] /= r.unsafe_get(i, i);
      for (int j = i + 1; j < rank; j++) {
        y[j] -= y[i] * r.unsafe_get(i, j);
      }
    }
    double length = Vectors.norm(y);
    if (!(length * Tolerances.CLEAR < 1)) {
      throw new DoubtException("the normals are almost dependent");
    }
    return Vectors.times(1 / length, y);
  }
}
