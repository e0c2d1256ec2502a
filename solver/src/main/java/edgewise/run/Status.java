package edgewise.run;

/** Why a black-box run ended. */
public enum Status {
  /**
   * A poll around the point returned failed at the step tolerance, or at the shortest step that the
   * noise allows, and the values show that no feasible direction descends.
   */
  CONVERGED,
  /** The evaluations or the time ran out. */
  BUDGET,
  /** A value reached the target. */
  TARGET,
  /** The thread was interrupted, or the caller's callback asked to stop. */
  INTERRUPTED,
  /** No evaluation succeeded, or the run ended amid nothing but failures. */
  FAILED,
  /** No point satisfies the constraints; nothing was evaluated. */
  INFEASIBLE,
  /** The iterates diverged while the value kept improving. */
  UNBOUNDED,
  /** The point is usable, but the values do not show it to be a local optimum. */
  STALLED,
  /** No point met the nonlinear constraints; the result is the one that came nearest. */
  UNSATISFIED
}
