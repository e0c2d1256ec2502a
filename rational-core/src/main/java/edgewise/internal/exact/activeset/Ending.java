package edgewise.internal.exact.activeset;

/** How the active-set method ended. */
public enum Ending {
  OPTIMAL,
  INFEASIBLE,
  UNBOUNDED,
  /** Rounding error kept the method from a verdict. This never happens in exact arithmetic. */
  DOUBTFUL
}
