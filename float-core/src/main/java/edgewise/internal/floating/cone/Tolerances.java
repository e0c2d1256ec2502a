package edgewise.internal.floating.cone;

/** How products and distances of unit vectors are told from zero. */
public final class Tolerances {
  /** Up to here a value is rounding error: a few thousand ulps of 1. */
  static final double ZERO = 1e-12;

  /** From here a value is not. Dividing by less would lose half of the digits. */
  static final double CLEAR = 1e-8;

  /** The most by which a finished generator may violate a row. */
  public static final double RESIDUAL = 1e-11;

  private Tolerances() {}

  /**
   * The sign of a value, with rounding error as zero.
   *
   * @throws DoubtException if the value is neither clearly zero nor clearly not
   */
  public static int sign(double value, String what) {
    double size = Math.abs(value);
    if (size >= CLEAR) {
      return value > 0 ? 1 : -1;
    }
    if (size <= ZERO) {
      return 0;
    }
    throw new DoubtException(what + " is too close to zero to tell");
  }
}
