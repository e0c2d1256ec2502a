package edgewise.internal.stochastic;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.space.Space;
import java.util.Arrays;

/**
 * The steps s = sum of u_i axis_i with |u| &le; 1, among which a model is sampled and trusted.
 *
 * @param axes steps in the reduced coordinates
 * @param duals the rows of their inverse, which give u
 */
record Ellipsoid(double[][] axes, double[][] duals) {
  static Ellipsoid ball(int dimension, double radius) {
    return new Ellipsoid(Matrices.identity(dimension), Matrices.identity(dimension)).times(radius);
  }

  int dimension() {
    return axes.length;
  }

  double[] toStep(double[] u) {
    double[] step = new double[u.length];
    for (int i = 0; i < u.length; i++) {
      Vectors.addTo(step, u[i], axes[i]);
    }
    return step;
  }

  double[] fromStep(double[] step) {
    return Vectors.multiply(duals, step);
  }

  /** No step in it is longer. */
  double longest() {
    return Vectors.norm(Arrays.stream(axes).mapToDouble(Vectors::norm).toArray());
  }

  /** It holds every step that is no longer. */
  double shortest() {
    return 1 / Vectors.norm(Arrays.stream(duals).mapToDouble(Vectors::norm).toArray());
  }

  /** The faces that cut it around a point, for u. */
  Halfspaces faces(Space space, FeasiblePoint centre) {
    Halfspaces rows = space.near(centre, longest());
    double[][] normals = new double[rows.size()][];
    double[] slacks = new double[rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      double[] normal = Vectors.multiply(axes, rows.normals()[i]);
      normals[i] = Vectors.withLength(1, normal);
      slacks[i] = rows.slacks()[i] / Vectors.norm(normal);
    }
    return new Halfspaces(rows.ids(), normals, slacks).within(1);
  }

  Ellipsoid times(double factor) {
    return new Ellipsoid(
        Arrays.stream(axes).map(axis -> Vectors.times(factor, axis)).toArray(double[][]::new),
        Arrays.stream(duals).map(dual -> Vectors.times(1 / factor, dual)).toArray(double[][]::new));
  }

  /** How far it reaches across the planes that are normal to a unit vector of u. */
  double width(double[] normal) {
    return 1 / Vectors.norm(Vectors.multiply(Matrices.transpose(duals), normal));
  }

  /** Stretches it by a factor along a direction of u. */
  Ellipsoid stretched(double[] u, double factor) {
    double[] along = Vectors.withLength(1, u);
    double[] axis = toStep(along);
    double[] dual = Vectors.multiply(Matrices.transpose(duals), along);
    double[][] newAxes = new double[u.length][];
    double[][] newDuals = new double[u.length][];
    Arrays.setAll(newAxes, i -> Vectors.plus(axes[i], (factor - 1) * along[i], axis));
    Arrays.setAll(newDuals, i -> Vectors.plus(duals[i], (1 / factor - 1) * along[i], dual));
    return new Ellipsoid(newAxes, newDuals);
  }

  /** Stretches it along orthonormal directions of u, each by its factor. */
  Ellipsoid stretched(double[][] directions, double[] factors) {
    double[][] newAxes = Matrices.product(directions, axes);
    double[][] newDuals = Matrices.product(directions, duals);
    Arrays.setAll(newAxes, i -> Vectors.times(factors[i], newAxes[i]));
    Arrays.setAll(newDuals, i -> Vectors.times(1 / factors[i], newDuals[i]));
    return new Ellipsoid(newAxes, newDuals);
  }
}
