package edgewise.internal.model;

import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * A symmetric matrix by its eigenvalues.
 *
 * @param values in any order
 * @param vectors the unit eigenvector of each, as rows
 */
public record Spectrum(double[] values, double[][] vectors) {
  /** Empty if the matrix is not finite or the iteration fails. */
  public static Optional<Spectrum> of(double[][] rows) {
    int n = rows.length;
    DMatrixRMaj matrix = new DMatrixRMaj(rows);
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, true, true);
    if (MatrixFeatures_DDRM.hasUncountable(matrix) || !eigen.decompose(matrix)) {
      return Optional.empty();
    }
    Spectrum spectrum = new Spectrum(new double[n], new double[n][]);
    Arrays.setAll(spectrum.values, i -> eigen.getEigenvalue(i).real);
    Arrays.setAll(spectrum.vectors, i -> eigen.getEigenVector(i).data);
    return Optional.of(spectrum);
  }

  /** The matrix with the same eigenvectors and a function of the eigenvalues. */
  public double[][] map(DoubleUnaryOperator function) {
    double[][] weighted = new double[values.length][];
    Arrays.setAll(weighted, i -> Vectors.times(function.applyAsDouble(values[i]), vectors[i]));
    return Matrices.product(Matrices.transpose(vectors), weighted);
  }
}
