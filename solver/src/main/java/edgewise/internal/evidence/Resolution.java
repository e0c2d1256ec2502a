package edgewise.internal.evidence;

import static edgewise.internal.tuning.VerdictTuning.COARSE_NOISE;
import static edgewise.internal.tuning.VerdictTuning.CURVATURE_ALLOWANCE;
import static edgewise.internal.tuning.VerdictTuning.DEVIATIONS_LEFT;
import static edgewise.internal.tuning.VerdictTuning.JUMP;
import static edgewise.internal.tuning.VerdictTuning.NEGLIGIBLE_GAIN;
import static edgewise.internal.tuning.VerdictTuning.NEGLIGIBLE_SLOPE;
import static edgewise.internal.tuning.VerdictTuning.SLOPE_CLARITY;
import static edgewise.internal.tuning.VerdictTuning.STENCIL_WIDTH;

import edgewise.internal.iteration.TrialStep;

/**
 * What differences of values can show near a point.
 *
 * @param noise the error in a value
 * @param variation the typical change over a step of one scale, or 0 if none is known
 * @param penalty a rise that stands for a failure, or infinity
 */
public record Resolution(double noise, double variation, double penalty) {
  // Four values go into the difference of two slopes, and a formula rounds several times.
  private static final double ERRORS_IN_SLOPE = 32;

  /** The resolution of values among which none stands for a failure. */
  public Resolution(double noise, double variation) {
    this(noise, variation, Double.POSITIVE_INFINITY);
  }

  /**
   * The shortest step at which a poll means something. Its slopes should have four digits, but no
   * step does better than 2 sqrt(noise / curvature) (Moré and Wild 2011).
   */
  public double shortestStep() {
    return shortestStep(1);
  }

  /** The same for a use in which curvature weighs this many times more than in one difference. */
  public double shortestStep(double weight) {
    return Math.min(SLOPE_CLARITY * share(), 2 * Math.sqrt(share() / weight));
  }

  /** The width of a stencil for slopes of second order. */
  public double stencilWidth() {
    return Math.min(1, STENCIL_WIDTH * StrictMath.cbrt(share()));
  }

  /** Whether the noise can hide a real gain from a poll. */
  public boolean isCoarse() {
    return share() > COARSE_NOISE;
  }

  /** The largest slope that a poll with this step can show at a smooth stationary point. */
  public double negligibleSlope(double step) {
    return variation * Math.max(NEGLIGIBLE_SLOPE, CURVATURE_ALLOWANCE * step)
        + ERRORS_IN_SLOPE * noise / step;
  }

  /** The largest gain that is not worth another search. */
  public double negligibleGain() {
    return Math.max(NEGLIGIBLE_GAIN * variation, DEVIATIONS_LEFT * noise);
  }

  /** Whether a trial failed, or rose so steeply that its value stands for a failure. */
  public boolean isBlocked(TrialStep trial) {
    return trial.change() >= penalty
        || !Double.isFinite(trial.change())
        || (variation > 0
            && trial.change() > SLOPE_CLARITY * noise
            && trial.change() > JUMP * variation * trial.length());
  }

  private double share() {
    return variation > 0 ? noise / variation : 0;
  }
}
