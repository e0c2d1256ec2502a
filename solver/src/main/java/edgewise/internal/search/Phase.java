package edgewise.internal.search;

/**
 * How a model and the polls share a search. A search begins in any, and passes through the first
 * three in order.
 */
enum Phase {
  /** The model refines its resolution down to the step tolerance, while the poll's step waits. */
  MODEL_LEADS,

  /** The model has stalled and a poll has failed, so the step skipped to the model's resolution. */
  CONFIRMING,

  /** The model stays at or above the poll's step, and every step size gets its poll. */
  POLL_LEADS,

  /** There is no model, and the step does not grow: polls confirm a point that a remedy found. */
  POLL_ONLY
}
