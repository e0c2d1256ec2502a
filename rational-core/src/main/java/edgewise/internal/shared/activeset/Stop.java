package edgewise.internal.shared.activeset;

import edgewise.internal.exact.linear.Side;

/** What ends a search along a line. */
public sealed interface Stop {
  /**
   * A constraint reaches a bound.
   *
   * @param degenerate whether it is there already, so that the step is zero
   */
  record Blocked(Side side, boolean degenerate) implements Stop {}

  /** The endings at which no constraint joins the working set. */
  enum Open implements Stop {
    /** The objective stops falling first. */
    MINIMUM,
    /** Nothing ends it. */
    UNBOUNDED,
    /** Rounding error makes the step unsafe, and the kernel wants to choose again. */
    UNSAFE
  }
}
