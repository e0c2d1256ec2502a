package edgewise.internal.analysis;

/**
 * What became of a side.
 *
 * @param redundant true if it goes, false if it is necessary
 * @param ground the test that settled it
 */
public record Decision(boolean redundant, Ground ground) {
  /**
   * The tests, cheapest first. The public {@code Reason} cannot serve here, because its package
   * depends on this one.
   */
  public enum Ground {
    DUPLICATE,
    PARALLEL,
    CONSTANT,
    BOUNDS,
    INDEPENDENCE,
    PROJECTION,
    HIT_AND_RUN,
    NEAREST_POINT,
    LINEAR_PROGRAM
  }
}
