package edgewise.run;

/** What is tried between polls. */
public enum Search {
  /** Trust-region steps on a quadratic model that interpolates feasible points. */
  MODEL,
  /** Nothing: the papers' plain methods. */
  NONE
}
