package edgewise.internal.floating.sampling;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.decomposition.qr.QRColPivDecompositionHouseholderColumn_DDRM;

/** A linear subspace with an orthonormal basis. */
final class Subspace {
  /** What is left of a unit vector below this is rounding error. */
  static final double NOISE = 1e-10;

  private final DMatrixRMaj basis;

  private Subspace(DMatrixRMaj basis) {
    this.basis = basis;
  }

  /** The vectors of a length that are orthogonal to some others, none much longer than 1. */
  static Subspace orthogonalTo(int length, List<double[]> vectors) {
    if (vectors.isEmpty() || length == 0) {
      return new Subspace(CommonOps_DDRM.identity(length));
    }
    DMatrixRMaj columns = new DMatrixRMaj(vectors.toArray(double[][]::new));
    CommonOps_DDRM.transpose(columns);
    if (CommonOps_DDRM.elementMaxAbs(columns) <= NOISE) {
      return orthogonalTo(length, List.of());
    }
    var qr = new QRColPivDecompositionHouseholderColumn_DDRM(NOISE);
    qr.decompose(columns);
    DMatrixRMaj basis = new DMatrixRMaj(length, length - qr.getRank());
    CommonOps_DDRM.extract(qr.getQ(null, false), 0, length, qr.getRank(), length, basis, 0, 0);
    return new Subspace(basis);
  }

  int dimension() {
    return basis.numCols;
  }

  /** The coordinates of a vector's projection. */
  double[] coordinates(double[] vector) {
    double[] coordinates = new double[dimension()];
    for (int i = 0; i < vector.length; i++) {
      for (int j = 0; vector[i] != 0 && j < coordinates.length; j++) {
        coordinates[j] += vector[i] * basis.unsafe_get(i, j);
      }
    }
    return coordinates;
  }

  double[] vector(double[] coordinates) {
    return CommonOps_DDRM.mult(basis, DMatrixRMaj.wrap(dimension(), 1, coordinates), null).data;
  }

  static double length(double[] vector) {
    return NormOps_DDRM.normF(DMatrixRMaj.wrap(vector.length, 1, vector));
  }

  /** The vector at length 1; zero stays zero. */
  static double[] unit(double[] vector) {
    double length = length(vector);
    return length == 0 ? vector : Arrays.stream(vector).map(entry -> entry / length).toArray();
  }
}
