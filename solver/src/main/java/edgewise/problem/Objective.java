package edgewise.problem;

import java.io.Serializable;

/** A function of doubles. It is called at feasible points only. */
@FunctionalInterface
public interface Objective extends Serializable {
  /**
   * Returns f(x). The array is the callee's to keep.
   *
   * @throws Exception to fail this evaluation, as a value that is not finite does; the run goes on
   */
  double value(double[] x) throws Exception;
}
