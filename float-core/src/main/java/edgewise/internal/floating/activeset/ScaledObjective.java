package edgewise.internal.floating.activeset;

/** The objective as the floating kernel sees it, in scaled variables and without penalties. */
interface ScaledObjective {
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

  /** The step at which the objective stops falling; infinite if that is not before a bound. */
  double minimizer(Line line);

  /** Learns from a step that is being taken; the basis is still the one from before it. */
  default void learn(
      SparseDirection direction, double step, ReducedHessian factor, FloatBasis basis) {}

  /** The part of a descending edge's slope below which reduced gradients are left for later. */
  double impatience(int stepsOnFace);

  /** Whether rounding error keeps the steps on the present face from making progress. */
  boolean hasStalled(int stepsOnFace);

  /** Whether the objective may be evaluated no more. */
  default boolean isSpent() {
    return false;
  }
}
