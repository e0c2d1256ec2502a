package edgewise.run;

import edgewise.problem.Point;
import java.util.List;

/**
 * The caller's own proposals, tried at the start, every few model steps and before each poll: the
 * columns L of Lewis and Torczon (2000), section 3.1. Each is moved into the region first, and onto
 * the lattice in exact arithmetic, so no proposal can break the feasibility promise or the
 * convergence theory.
 */
@FunctionalInterface
public interface SearchStep {
  /**
   * Returns the points to try, in order; possibly none.
   *
   * @param centre the current iterate
   * @param step the current step, in units of each variable's scale
   */
  List<double[]> propose(Point centre, double step);
}
