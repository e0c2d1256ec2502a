package edgewise.internal.stochastic;

/** A search, and why it ended. */
record Searched(RegressionSearch search, Belief.Cause cause) {
  Site site() {
    return search.site();
  }
}
