package edgewise.internal.model;

import static edgewise.internal.tuning.ModelTuning.DIAGONAL_WEIGHT;
import static edgewise.internal.tuning.ModelTuning.LINEAR_WEIGHT;

import edgewise.internal.floating.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The factored Gram matrix of points y, which gives the least quadratic with any values at them.
 *
 * <p>Powell minimizes the Frobenius norm of the Hessian alone, which leads to an indefinite system
 * that is singular unless the points span the space. Here the gradient and the constant count too,
 * with small weights. The least quadratic is then a weighted sum of the kernels k(y, &middot;) with
 * k(a, b) = (a &middot; b)^2 / 2 + w (a &middot; b) + w, in units of a fixed scale, plus v times
 * the sum over the user's axes e of (a &middot; e)^2 (b &middot; e)^2, which makes curvature along
 * those axes cheaper. Their Gram matrix G is positive definite for any number of points and in a
 * region of any thinness, and its Cholesky factor is updated stably in O(k^2).
 */
final class Gram {

  // A Schur complement this far below the diagonal is rounding: the point adds nothing.
  private static final double DEPENDENT = 1e-13;

  private final double[][] axes;
  private final double diagonalWeight;
  private final double scaleSquared;
  private final List<double[]> points = new ArrayList<>();
  private final List<double[]> squares = new ArrayList<>();
  private final UpdatedCholesky gram = new UpdatedCholesky();
  private double[] inverseDiagonal = new double[0];

  /**
   * How a new point relates to the set.
   *
   * @param point the new point
   * @param squares the square of its part along each axis
   * @param forward its column of G, solved with L
   * @param lagrange the value there of each point's Lagrange function
   * @param novelty its Schur complement in G, or 0 if that is rounding
   */
  record Candidate(
      double[] point, double[] squares, double[] forward, double[] lagrange, double novelty) {}

  Gram(double scale, double[][] axes) {
    this.axes = axes;
    diagonalWeight = DIAGONAL_WEIGHT * axes[0].length;
    scaleSquared = scale * scale;
  }

  int size() {
    return points.size();
  }

  Candidate examine(double[] point) {
    double[] column = new double[size()];
    double[] own = Vectors.multiply(axes, point);
    Arrays.setAll(own, j -> own[j] * own[j] / scaleSquared);
    Arrays.setAll(
        column,
        i -> kernel(points.get(i), point) + diagonalWeight * Vectors.dot(squares.get(i), own));
    double[] forward = gram.forward(column);
    double diagonal = kernel(point, point) + diagonalWeight * Vectors.dot(own, own);
    double novelty = diagonal - Vectors.dot(forward, forward);
    return new Candidate(
        point, own, forward, gram.backward(forward), novelty > DEPENDENT * diagonal ? novelty : 0);
  }

  /** The factor by which det G changes if a candidate replaces point i: Powell's sigma. */
  double gain(Candidate candidate, int i) {
    double lagrange = candidate.lagrange()[i];
    return candidate.novelty() * Math.max(inverseDiagonal[i], 0) + lagrange * lagrange;
  }

  /** Adds a candidate, which must have been examined since the last change and have novelty. */
  void add(Candidate candidate) {
    inverseDiagonal = Arrays.copyOf(inverseDiagonal, size() + 1);
    for (int i = 0; i < size(); i++) {
      inverseDiagonal[i] += candidate.lagrange()[i] * candidate.lagrange()[i] / candidate.novelty();
    }
    inverseDiagonal[size()] = 1 / candidate.novelty();
    gram.append(candidate.forward(), candidate.novelty());
    points.add(candidate.point());
    squares.add(candidate.squares());
  }

  void remove(int position) {
    double[] column = lagrangeWeights(position);
    double[] rest = new double[size() - 1];
    for (int i = 0; i < rest.length; i++) {
      int old = i < position ? i : i + 1;
      rest[i] = inverseDiagonal[old] - column[old] * column[old] / column[position];
    }
    inverseDiagonal = rest;
    gram.remove(position);
    points.remove(position);
    squares.remove(position);
  }

  /** The kernels' weights in the least quadratic with these values. */
  double[] weights(double[] values) {
    return gram.solve(values);
  }

  /** The kernels' weights in the quadratic that is 1 at point i and 0 at the others. */
  private double[] lagrangeWeights(int i) {
    return weights(Vectors.unit(size(), i));
  }

  /** The gradient of a weighted sum of kernels. */
  double[] gradient(double[] weights, double[] at) {
    double[] gradient = new double[at.length];
    for (int i = 0; i < size(); i++) {
      double slope = Vectors.dot(points.get(i), at) / scaleSquared + LINEAR_WEIGHT;
      Vectors.addTo(gradient, weights[i] * slope / scaleSquared, points.get(i));
    }
    return gradient;
  }

  /** The curvature along each axis in a weighted sum of kernels. */
  double[] axisCurvatures(double[] weights) {
    double[] curvatures = new double[axes.length];
    for (int i = 0; i < size(); i++) {
      Vectors.addTo(curvatures, 2 * diagonalWeight * weights[i] / scaleSquared, squares.get(i));
    }
    return curvatures;
  }

  /** A kernel with this weight has the Hessian curvature * yy'. */
  double curvature(double weight) {
    return weight / scaleSquared / scaleSquared;
  }

  private double kernel(double[] a, double[] b) {
    double dot = Vectors.dot(a, b) / scaleSquared;
    return dot * dot / 2 + LINEAR_WEIGHT * (dot + 1);
  }
}
