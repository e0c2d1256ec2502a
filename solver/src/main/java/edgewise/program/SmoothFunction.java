package edgewise.program;

/** A continuously differentiable function, which computes its own gradient. */
@FunctionalInterface
public interface SmoothFunction {
  /**
   * Returns f(x), and writes the gradient. Where either is not finite, the step is shortened.
   *
   * @param x within the variables' bounds exactly, and within the rows' to rounding error
   * @param gradient arrives full of zeros
   */
  double value(double[] x, double[] gradient);
}
