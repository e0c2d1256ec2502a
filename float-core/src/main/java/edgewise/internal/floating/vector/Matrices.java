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

  public static double[][] transpose(double[][] a) {
    return CommonOps_DDRM.transpose(new DMatrixRMaj(a), null).get2DData();
  }
}
