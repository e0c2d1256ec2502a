package edgewise.internal.evaluation;

/** Why a run may evaluate no more. */
public enum StopCause {
  /** The budget of evaluations is spent. */
  EVALUATIONS,
  /** The time limit has passed. */
  TIME,
  /** A value reached the target. */
  TARGET,
  /** The caller asked, by an interrupt or by its own test. */
  INTERRUPT,
  /** Many points were tried, and none had a value. */
  NO_VALUE
}
