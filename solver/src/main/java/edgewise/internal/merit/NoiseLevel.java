package edgewise.internal.merit;

/** The error in a merit's values, and so which differences between them are real. */
public final class NoiseLevel {
  private final Merit merit;

  /** How far a difference must stand out from the error, by what is concluded from it. */
  public enum Clarity {
    /** Its sign can be measured: it is more than the errors of the values in it. */
    MEASURABLE(4),
    /** It is a discovery, and not the luckiest of many values. */
    CONVINCING(100),
    /** It gives a slope to three digits. */
    SLOPE(1e3),
    /** A difference of such differences still gives a curvature. */
    CURVATURE(1e6);

    private final double errors;

    Clarity(double errors) {
      this.errors = errors;
    }
  }

  public NoiseLevel(Merit merit) {
    this.merit = merit;
  }

  /** The size of the error in values near that of an evaluation. */
  public double at(Evaluation evaluation) {
    return merit.rounding(evaluation);
  }

  /** Whether a rise or a gain from an evaluation is that clear; a negative one never is. */
  public boolean resolves(double difference, Evaluation from, Clarity clarity) {
    return difference > clarity.errors * at(from);
  }
}
