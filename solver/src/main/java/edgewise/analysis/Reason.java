package edgewise.analysis;

/** The test that settled an inequality. All are exact. Later releases may add tests. */
public enum Reason {
  /** Redundant: given the equalities, it says the same as an earlier one. */
  DUPLICATE,
  /** Redundant: given the equalities, a parallel one is stronger. */
  PARALLEL,
  /** Redundant: the equalities fix its slack. */
  CONSTANT,
  /** Redundant: the variables' bounds imply it. */
  BOUNDS,
  /** Necessary: it is an equality, declared or implied, that is independent of the others. */
  INDEPENDENCE,
  /** Necessary: an interior point's projection onto it lies inside all the others. */
  PROJECTION,
  /** Necessary: a line of a hit-and-run walk left the region through it alone. */
  HIT_AND_RUN,
  /**
   * Either: points ever further beyond it were projected onto the others. This is tried on dense
   * systems, where it is faster than the next.
   */
  NEAREST_POINT,
  /** Either: its slack was minimized under the others. */
  LINEAR_PROGRAM
}
