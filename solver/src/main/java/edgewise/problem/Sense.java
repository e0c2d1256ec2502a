package edgewise.problem;

/** Whether lower or higher values are better. */
public enum Sense {
  /** Lower is better. */
  MINIMIZE,
  /** Higher is better. */
  MAXIMIZE
}
