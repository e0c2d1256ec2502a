package edgewise.internal.floating.vector;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Dense square matrices as arrays of rows. */
public final class Matrices {
  private Matrices() {}

  public static double[][] identity(int n) {
    double[][] identity = new double[n][];
    Arrays.setAll(identity, i -> Vectors.unit(n, i));
    return identity;
  }

  public static double[][] product(double[][] a, double[][] b) {
    DMatrixRMaj product = CommonOps_DDRM.mult(new DMatrixRMaj(a), new DMatrixRMaj(b), null);
    return product.get2DData();
  }

  /** The sum of some rows with these weights. */
  public static double[] combine(double[] weights, double[][] rows) {
    double[] sum = new double[rows[0].length];
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        Vectors.addTo(sum, weights[i], rows[i]);
      }
    }
    return sum;
  }

  public static void addTo(double[][] target, double factor, double[][] b) {
    for (int i = 0; i < target.length; i++) {
      Vectors.addTo(target[i], factor, b[i]);
    }
  }

  /** Adds factor * vv'. */
  public static void addOuter(double[][] target, double factor, double[] v) {
    for (int i = 0; i < target.length && factor != 0; i++) {
      if (v[i] != 0) {
        Vectors.addTo(target[i], factor * v[i], v);
      }
    }
  }

  public static double[][] transpose(double[][] a) {
    return CommonOps_DDRM.transpose(new DMatrixRMaj(a), null).get2DData();
  }
}
