package edgewise.internal.floating.vector;

import java.util.List;

/** Modified Gram-Schmidt orthogonalization against orthonormal vectors. */
public final class GramSchmidt {
  private GramSchmidt() {}

  /**
   * The part of a vector orthogonal to the basis. It takes two passes: the second removes the
   * rounding error of the first.
   */
  public static double[] remainder(double[] vector, List<double[]> basis) {
    double[] remainder = vector.clone();
    double[] coordinates = new double[basis.size()];
    pass(basis, remainder, coordinates);
    pass(basis, remainder, coordinates);
    return remainder;
  }

  /** Subtracts the remainder's part along each basis vector, and adds it to the coordinates. */
  static void pass(List<double[]> basis, double[] remainder, double[] coordinates) {
    for (int i = 0; i < coordinates.length; i++) {
      double part = Vectors.dot(basis.get(i), remainder);
      coordinates[i] += part;
      Vectors.addTo(remainder, -part, basis.get(i));
    }
  }
}
