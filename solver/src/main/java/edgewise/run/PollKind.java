package edgewise.run;

/** What the failure of a poll shows. */
public enum PollKind {
  /** It tried every generator of the tangent cone, and none improves. */
  GENERATORS,
  /**
   * The cone had too many rays. It tried a basis of the cone and the projected simplex gradient,
   * which bounds the projected gradient of a smooth objective by a multiple of the step.
   */
  ADAPTIVE
}
