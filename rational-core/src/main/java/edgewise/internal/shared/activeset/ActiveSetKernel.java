package edgewise.internal.shared.activeset;

import org.jspecify.annotations.Nullable;

/**
 * The arithmetic of the {@link ActiveSetMethod}. A kernel holds the point, the multipliers, one
 * direction and the factors of the basis, and works on them a whole vector at a time.
 */
public interface ActiveSetKernel {
  WorkingSet workingSet();

  Recursion recursion();

  /** Whether the kernel has given up, because of rounding error or a limit on its work. */
  boolean isExhausted();

  /** Brings the multipliers up to date; false if the working set had to be repaired first. */
  boolean prepare();

  /** Takes a descent direction of the free constraints alone; false if there is none. */
  boolean aimInNullSpace();

  /** Takes the steepest descending edge, if there is one. */
  @Nullable Edge aimAlongEdge();

  /** Finds how far the direction can be followed at the present level of the recursion. */
  Stop ratioTest();

  /** Takes that step: of the point at level 1, and of the pretended residuals above it. */
  void advance();

  /** The free constraint to give up for one that has ended a step in the null space. */
  int partner(int entering);

  /** Updates the factors after the working set has exchanged two constraints. */
  void exchange(int leaving, int entering);

  /** A heading on which an inactive constraint cannot move at level 1, or 0. */
  int tightHeading(int k);

  /** Whether a pretended residual is zero. */
  boolean hasNoResidual(int k);

  void setResidual(int k, int residual);

  /**
   * Whether a termination stands; if not, the kernel has corrected its numbers and the run goes on.
   */
  boolean confirms(Termination termination);
}
