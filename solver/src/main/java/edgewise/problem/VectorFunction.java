package edgewise.problem;

import java.io.Serializable;

/** A function with several outputs. It is called at feasible points only. */
@FunctionalInterface
public interface VectorFunction extends Serializable {

  /**
   * Returns the outputs at x, in the order of their names. The array x is the callee's to keep.
   *
   * @throws Exception to fail this evaluation, as an output that is not finite does
   */
  double[] values(double[] x) throws Exception;
}
