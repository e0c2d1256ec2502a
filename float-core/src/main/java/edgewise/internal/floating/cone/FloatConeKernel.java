package edgewise.internal.floating.cone;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.shared.doubledescription.ConeKernel;

/** Enumeration's arithmetic on unit vectors of doubles. */
final class FloatConeKernel implements ConeKernel<double[]> {
  /** An array's header and the reference to it, rounded up. */
  private static final int ARRAY_BYTES = 32;

  private final double[][] rows;

  FloatConeKernel(double[][] rows) {
    this.rows = rows;
  }

  @Override
  public int sign(int row, double[] direction) {
    return Tolerances.sign(Vectors.dot(rows[row], direction), "a row's product with a ray");
  }

  @Override
  public double[] root(int row, double[] positive, double[] negative) {
    double above = Vectors.dot(rows[row], positive);
    double below = -Vectors.dot(rows[row], negative);
    double[] root = Vectors.times(above / (above + below), negative);
    Vectors.addTo(root, below / (above + below), positive);
    double length = Vectors.norm(root);
    if (length < Tolerances.CLEAR) {
      throw new DoubtException("two rays are almost opposite");
    }
    return Vectors.times(1 / length, root);
  }

  @Override
  public double[] negate(double[] direction) {
    return Vectors.times(-1, direction);
  }

  @Override
  public long bytes(double[] direction) {
    return ARRAY_BYTES + (long) Double.BYTES * direction.length;
  }
}
