package edgewise.internal.stochastic;

/** How a step turned out. */
enum Trend {
  /** It gained clearly, and about what the model predicted. */
  GOOD,
  /** The noise hides how good it was. */
  UNCLEAR,
  /** It fell clearly short of the prediction, or failed. */
  POOR
}
