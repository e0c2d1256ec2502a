package edgewise.internal.floating.sampling;

import edgewise.internal.floating.vector.PivotedQr;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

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
    if (vectors.stream().flatMapToDouble(Arrays::stream).allMatch(x -> Math.abs(x) <= NOISE)) {
      return new Subspace(CommonOps_DDRM.identity(length));
    }
    double[][] complement =
        new PivotedQr(vectors.toArray(double[][]::new), NOISE, pivot -> true).complement();
    DMatrixRMaj basis = new DMatrixRMaj(length, complement.length);
    for (int j = 0; j < complement.length; j++) {
      for (int i = 0; i < length; i++) {
        basis.unsafe_set(i, j, complement[j][i]);
      }
    }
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
