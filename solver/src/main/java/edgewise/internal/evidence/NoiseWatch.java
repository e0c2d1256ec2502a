package edgewise.internal.evidence;

import static edgewise.internal.tuning.VerdictTuning.KINKED_STEPS;
import static edgewise.internal.tuning.VerdictTuning.SUSPECT_ERROR;
import static edgewise.internal.tuning.VerdictTuning.SUSPECT_TIMES;

import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.merit.NoiseLevel.Clarity;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Notices, at no cost, when a model's errors stop falling with the square of its steps. That is a
 * reason to measure the noise, though a kink does the same.
 */
public final class NoiseWatch {
  // Errors are compared between steps whose lengths differ by at least this many halvings.
  private static final int APART = 3;

  // A kink's errors over length stay the same, over this many halvings and at steps below 2^SHORT.
  private static final int FAR_APART = 6;
  private static final int SHORT = -10;

  /** The largest error over squared length so far, by the binary exponent of the length. */
  private final NavigableMap<Integer, Double> curvatures = new TreeMap<>();

  /** The same for the error over length. */
  private final NavigableMap<Integer, Double> slopeErrors = new TreeMap<>();

  private int kinkedSteps;
  private int suspectInARow;
  private boolean alarmed;
  private boolean dismissed;

  /** Notes a trial and the change that was predicted for it. */
  public void observe(Iteration iteration, TrialStep trial, double predicted) {
    if (!trial.isInformative()) {
      return;
    }
    double error = Math.abs(trial.change() - predicted);
    double curvature = error / trial.length() / trial.length();
    int exponent = Math.getExponent(trial.length());
    double known = curvatureFrom(exponent + APART);
    boolean real = iteration.resolves(error, Clarity.CONVINCING);
    Map.Entry<Integer, Double> longer = slopeErrors.ceilingEntry(exponent + FAR_APART);
    if (real
        && exponent < SHORT
        && longer != null
        && error / trial.length() > longer.getValue() / 4) {
      kinkedSteps++;
    }
    slopeErrors.merge(exponent, error / trial.length(), Math::max);
    if (real && curvature > SUSPECT_ERROR * known) {
      suspectInARow++;
    } else {
      suspectInARow = real && trial.change() != 0 ? 0 : suspectInARow;
      curvatures.merge(exponent, curvature, Math::max);
    }
  }

  /** Tells whether the noise should be measured now. */
  public boolean takeAlarm() {
    boolean alarm = suspectInARow >= SUSPECT_TIMES && !dismissed;
    suspectInARow = alarm ? 0 : suspectInARow;
    alarmed |= alarm;
    return alarm;
  }

  /** Raises no more alarms, because a measurement found no noise. */
  public void dismiss() {
    dismissed = true;
  }

  /** Whether the errors have long fallen only in proportion to the steps, as they do at a kink. */
  public boolean suspectsKink(int dimension) {
    return kinkedSteps >= KINKED_STEPS * (dimension + 1);
  }

  private double curvatureFrom(int exponent) {
    return curvatures.tailMap(exponent, true).values().stream()
        .reduce(Math::max)
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Whether the errors have behaved as those of a smooth objective. */
  public boolean isCalm() {
    return !alarmed && suspectInARow == 0;
  }
}
