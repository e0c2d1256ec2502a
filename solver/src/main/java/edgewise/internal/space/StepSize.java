package edgewise.internal.space;

import edgewise.number.Rational;

/**
 * The step of a direct search: the first step times a whole power of the contraction factor.
 *
 * @param exact the step
 * @param size its nearest double
 * @param contraction the factor
 */
public record StepSize(Rational exact, double size, Rational contraction) {
  /** One contraction shrinks the step by about this much at most, however well a model did. */
  public static final double LONGEST_JUMP = 0x1p-30;

  public StepSize(Rational exact, Rational contraction) {
    this(exact, exact.doubleValue(), contraction);
  }

  public StepSize grown() {
    return new StepSize(exact.divide(contraction), contraction);
  }

  /** Contracts at least once, and on towards a size. */
  public StepSize contractedTo(double target) {
    return new StepSize(exact.multiply(contraction.pow(powerFor(target / size))), contraction);
  }

  /** The largest step of this one's kind that is at most a size, and at most this one. */
  public StepSize atMost(double target) {
    return size <= target ? this : contractedTo(target).atMost(target);
  }

  /** The most powers of the factor in one contraction. */
  public int maxPower() {
    return powerFor(LONGEST_JUMP);
  }

  private int powerFor(double ratio) {
    double powers =
        StrictMath.log(Math.max(ratio, LONGEST_JUMP)) / StrictMath.log(contraction.doubleValue());
    return Math.max(1, (int) Math.ceil(powers));
  }
}
