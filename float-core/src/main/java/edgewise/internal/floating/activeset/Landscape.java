package edgewise.internal.floating.activeset;

/** The objective as the floating kernel sees it, in scaled variables and without penalties. */
interface Landscape {
  boolean isLinear();

  /** The true objective is the scaled one times 2 to this power. */
  int exponent();

  /** Writes the gradient's n entries, and returns the slope below which it counts as zero. */
  double gradient(double[] x, double[] gradient);

  /**
   * The column that a constraint would add to the reduced Hessian's factor. Its last entry is zero
   * if the constraint adds no curvature, and NaN if it adds negative curvature.
   */
  double[] border(int k, ReducedHessian factor, FloatBasis basis);

  /** The step at which the objective stops falling; infinite if that is not before the limit. */
  double minimizer(double[] x, Direction direction, double slope, double limit);
}
