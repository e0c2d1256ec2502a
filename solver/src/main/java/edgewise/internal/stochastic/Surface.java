package edgewise.internal.stochastic;

import edgewise.internal.floating.step.Quadratic;
import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.tuning.RegressionTuning;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The function constant + slope &middot; u + u &middot; Hu / 2.
 *
 * @param hessian H
 */
record Surface(double constant, double[] slope, double[][] hessian) implements Quadratic {
  /** The number of coefficients in a dimension. */
  static int size(int dimension) {
    return 1 + dimension + (isFull(dimension) ? dimension * (dimension + 1) / 2 : dimension);
  }

  /** What each coefficient multiplies at a point. */
  static double[] terms(double[] u) {
    double[] terms = new double[size(u.length)];
    terms[0] = 1;
    System.arraycopy(u, 0, terms, 1, u.length);
    int k = 1 + u.length;
    for (int i = 0; i < u.length; i++) {
      for (int j = isFull(u.length) ? 0 : i; j <= i; j++) {
        terms[k++] = u[i] * u[j] / (i == j ? 2 : 1);
      }
    }
    return terms;
  }

  /** The surface with coefficients in the order of the {@link #terms}. */
  static Surface of(int dimension, double[] coefficients) {
    double[][] hessian = new double[dimension][dimension];
    int k = 1 + dimension;
    for (int i = 0; i < dimension; i++) {
      for (int j = isFull(dimension) ? 0 : i; j <= i; j++) {
        hessian[i][j] = coefficients[k];
        hessian[j][i] = coefficients[k++];
      }
    }
    return new Surface(
        coefficients[0], Arrays.copyOfRange(coefficients, 1, 1 + dimension), hessian);
  }

  /** The function curvature |u|^2 / 2. */
  static Surface bowl(int dimension, double curvature) {
    double[][] hessian = Matrices.identity(dimension);
    Arrays.setAll(hessian, i -> Vectors.times(curvature, hessian[i]));
    return new Surface(0, new double[dimension], hessian);
  }

  static boolean isFull(int dimension) {
    return dimension <= RegressionTuning.FULL_DIMENSIONS;
  }

  @Override
  public double[] gradient() {
    return slope.clone();
  }

  @Override
  public double[] hessianTimes(double[] vector) {
    return Vectors.multiply(hessian, vector);
  }

  double at(double[] u) {
    return constant + valueAt(u);
  }

  /** The same function, of the step from a point. */
  Surface around(double[] u) {
    return new Surface(at(u), Vectors.plus(slope, 1, hessianTimes(u)), hessian);
  }

  Surface withConstant(double value) {
    return new Surface(value, slope, hessian);
  }

  Surface plus(double factor, Surface other) {
    double[][] sum = new double[hessian.length][];
    Arrays.setAll(sum, i -> Vectors.plus(hessian[i], factor, other.hessian[i]));
    return new Surface(
        constant + factor * other.constant, Vectors.plus(slope, factor, other.slope), sum);
  }

  /** The root mean square of the Hessian's eigenvalues. */
  double typicalCurvature() {
    double[] rows = Arrays.stream(hessian).mapToDouble(Vectors::norm).toArray();
    return Vectors.norm(rows) / Math.sqrt(hessian.length);
  }

  /** About how much it varies in the unit ball. */
  double size() {
    return Vectors.norm(slope) + typicalCurvature();
  }

  /** Orthonormal eigenvectors of the Hessian, as rows. */
  double[][] principalDirections() {
    int n = slope.length;
    DMatrixRMaj matrix = new DMatrixRMaj(hessian);
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, true, true);
    double[][] directions = Matrices.identity(n);
    double unit = typicalCurvature();
    if (isFull(n) && unit > 0) {
      CommonOps_DDRM.divide(matrix, unit);
      if (eigen.decompose(matrix)) {
        Arrays.setAll(directions, i -> eigen.getEigenVector(i).data);
      }
    }
    return directions;
  }
}
