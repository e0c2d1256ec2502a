package edgewise.internal.floating.sampling;

import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A full-dimensional polyhedron Gw &le; h, in coordinates of its own. The point w stands for z =
 * centre + axes w in the coordinates in which the polyhedron was first given.
 */
public final class Body {
  private final DMatrixRMaj normals;
  private final double[] offsets;
  private final double[] centre;
  private final DMatrixRMaj axes;

  private Body(DMatrixRMaj normals, double[] offsets, double[] centre, DMatrixRMaj axes) {
    this.normals = normals;
    this.offsets = offsets;
    this.centre = centre;
    this.axes = axes;
  }

  /** The polyhedron normals z &le; offsets, with w = z. */
  public static Body of(int dimension, double[][] normals, double[] offsets) {
    DMatrixRMaj matrix = new DMatrixRMaj(normals.length, dimension);
    for (int i = 0; i < normals.length; i++) {
      System.arraycopy(normals[i], 0, matrix.data, i * dimension, dimension);
    }
    return new Body(
        matrix, offsets.clone(), new double[dimension], CommonOps_DDRM.identity(dimension));
  }

  public int dimension() {
    return normals.numCols;
  }

  public int rows() {
    return normals.numRows;
  }

  public double[] normal(int row) {
    return CommonOps_DDRM.extractRow(normals, row, null).data;
  }

  /** h - Gw. */
  public double[] slacks(double[] w) {
    double[] slacks = rates(w);
    for (int i = 0; i < slacks.length; i++) {
      slacks[i] = offsets[i] - slacks[i];
    }
    return slacks;
  }

  /** How fast a step along a direction uses up each slack. */
  public double[] rates(double[] direction) {
    return times(normals, direction);
  }

  /** The z that w stands for. */
  public double[] original(double[] w) {
    return Vectors.plus(centre, 1, times(axes, w));
  }

  /** The part within |w_j| &le; radius, whose faces follow the other rows. */
  Body boxed(double radius) {
    DMatrixRMaj all = new DMatrixRMaj(rows() + 2 * dimension(), dimension());
    CommonOps_DDRM.insert(normals, all, 0, 0);
    for (int j = 0; j < dimension(); j++) {
      all.set(rows() + 2 * j, j, 1);
      all.set(rows() + 2 * j + 1, j, -1);
    }
    double[] allOffsets = Arrays.copyOf(offsets, all.numRows);
    Arrays.fill(allOffsets, rows(), all.numRows, radius);
    return new Body(all, allOffsets, centre, axes);
  }

  Body firstRows(int count) {
    return new Body(
        CommonOps_DDRM.extract(normals, 0, count, 0, dimension()),
        Arrays.copyOf(offsets, count),
        centre,
        axes);
  }

  /** The same polyhedron with the origin at w and every offset 1; w must be interior. */
  Body centredAt(double[] w) {
    double[] slacks = slacks(w);
    DMatrixRMaj scaled = normals.copy();
    CommonOps_DDRM.divideRows(slacks, scaled);
    Arrays.fill(slacks, 1);
    return new Body(scaled, slacks, original(w), axes);
  }

  /** The same polyhedron in the coordinates v with w = change v. */
  Body transformedBy(DMatrixRMaj change) {
    return new Body(
        CommonOps_DDRM.mult(normals, change, null),
        offsets,
        centre,
        CommonOps_DDRM.mult(axes, change, null));
  }

  /** A copy of G. */
  DMatrixRMaj normals() {
    return normals.copy();
  }

  private static double[] times(DMatrixRMaj matrix, double[] vector) {
    DMatrixRMaj product = new DMatrixRMaj(matrix.numRows, 1);
    CommonOps_DDRM.mult(matrix, DMatrixRMaj.wrap(vector.length, 1, vector), product);
    return product.data;
  }
}
