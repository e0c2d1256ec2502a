package edgewise.run;

/** What the caller knows about the objective's values. */
public enum Noise {
  /**
   * A point always gives the same value. It may be rounded or rough, which the search measures for
   * itself.
   */
  DETERMINISTIC,
  /**
   * A point can give a different value each time, and its mean is what is optimized. The search
   * regresses on many values, repeats points, and estimates the result's value from fresh repeats.
   */
  RANDOM
}
