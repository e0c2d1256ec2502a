package edgewise.internal.shared.activeset;

/** Where a constraint stands. The normals of those that are not inactive form the basis B. */
public enum Place {
  /** In the working set, held at its min. */
  AT_MIN,
  /** In the working set, held at its max. */
  AT_MAX,
  /** One of the coordinates of the working set's null space. */
  FREE,
  /** Its value follows from the others. It may happen to be at a bound, and is then degenerate. */
  INACTIVE
}
