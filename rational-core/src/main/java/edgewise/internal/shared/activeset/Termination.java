package edgewise.internal.shared.activeset;

/** How the active-set method ended. */
public enum Termination {
  OPTIMAL,
  INFEASIBLE,
  UNBOUNDED,
  /** Rounding error kept the method from a verdict. This never happens in exact arithmetic. */
  DOUBTFUL
}
