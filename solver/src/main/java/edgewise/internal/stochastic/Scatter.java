package edgewise.internal.stochastic;

/**
 * Errors that estimate a standard deviation.
 *
 * @param norm the root of the sum of their squares
 * @param freedom their degrees of freedom
 */
record Scatter(double norm, double freedom) {
  static final Scatter NONE = new Scatter(0, 0);

  Scatter plus(Scatter other) {
    return new Scatter(StrictMath.hypot(norm, other.norm), freedom + other.freedom);
  }

  /** 0 if there are no errors. */
  double deviation() {
    return freedom > 0 ? norm / Math.sqrt(freedom) : 0;
  }

  /** The relative variance of the squared deviation, for normal errors. */
  double doubt() {
    return 2 / freedom;
  }
}
