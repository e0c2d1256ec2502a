package edgewise.internal.merit;

import java.util.OptionalDouble;

/** The error in a merit's values, and so which differences between them are real. */
public final class NoiseLevel {
  // Values within this many deviations of zero do not show whether their noise shrinks with them.
  private static final double NEAR_ZERO = 100;

  private final Merit merit;
  private double deviation;
  private double roundingThen;
  private boolean looksRandom;
  private double floor;

  /** How far a difference must stand out from the error, by what is concluded from it. */
  public enum Clarity {
    /** Its sign can be measured: it is more than the errors of the values in it. */
    MEASURABLE(4),
    /** It is a discovery, and not the luckiest of many values. */
    CONVINCING(100),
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

  /** Takes in the deviation that was measured around an evaluation. */
  public void learn(double measured, Evaluation around) {
    deviation = measured;
    roundingThen = merit.rounding(around);
  }

  /**
   * The size of the error in values near that of an evaluation. Measured noise is taken to shrink
   * with the value, as that of printed digits does; if it does not, it is measured again.
   */
  public double at(Evaluation evaluation) {
    return Math.max(Math.max(floor, merit.rounding(evaluation)), measured(evaluation));
  }

  private double measured(Evaluation evaluation) {
    double now = Math.max(merit.rounding(evaluation), Math.ulp(NEAR_ZERO * deviation));
    return now < roundingThen ? deviation * now / roundingThen : deviation;
  }

  /** Sets the error that comes from rounding the points, and not from the objective. */
  public void setFloor(double floor) {
    this.floor = floor;
  }

  /** Notes that values jumped up and down between points that are all but the same. */
  public void suspectRandomness() {
    looksRandom = true;
  }

  public boolean looksRandom() {
    return looksRandom;
  }

  /** Whether a rise or a gain from an evaluation is that clear; a negative one never is. */
  public boolean resolves(double difference, Evaluation from, Clarity clarity) {
    return difference > clarity.errors * at(from);
  }

  /** The deviation near an evaluation, if it is clearly more than the rounding of a double. */
  public OptionalDouble aboveRounding(Evaluation evaluation) {
    return measured(evaluation) > Clarity.CONVINCING.errors * merit.rounding(evaluation)
        ? OptionalDouble.of(measured(evaluation))
        : OptionalDouble.empty();
  }
}
