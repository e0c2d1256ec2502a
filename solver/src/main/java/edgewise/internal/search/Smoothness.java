package edgewise.internal.search;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.merit.NoiseLevel.Clarity;
import java.util.List;

/**
 * Tells a smooth objective from a noisy, kinked or failing one by comparing a short poll with the
 * first, long one, at no further cost. Under noise the slopes grow as the step shrinks. At a kink,
 * the slopes in opposite directions do not cancel. On a plateau nothing changes at all, though no
 * change so far was near the rounding of a double.
 */
final class Smoothness {
  // A poll this much shorter than the first is compared with it.
  private static final double SHORT = 1e-3;

  // Curvature can make a short slope steeper than all the long ones, but hardly by this much.
  private static final double STEEPER = 100;

  // The share of the long slopes that a smooth objective's opposite short slopes stay below.
  private static final double KINK = 1e-3;

  // Values whose least change is this many roundings have lost half their digits.
  private static final double COARSE = 1e8;

  private double leastChange = Double.POSITIVE_INFINITY;
  private double longStep;
  private double longSlope;
  private boolean rough;

  boolean isRough() {
    return rough;
  }

  /** Notes the trials of any iteration. */
  void observeValues(Iteration iteration) {
    iteration.trials().stream()
        .mapToDouble(trial -> Math.abs(trial.change()))
        .filter(change -> change > 0)
        .forEach(change -> leastChange = Math.min(leastChange, change));
  }

  void observePoll(Iteration poll) {
    observeValues(poll);
    List<TrialStep> trials = poll.trials().stream().filter(TrialStep::isInformative).toList();
    longStep = Math.max(longStep, poll.size());
    if (poll.size() > SHORT * longStep) {
      trials.forEach(trial -> longSlope = Math.max(longSlope, Math.abs(trial.slope())));
      return;
    }
    List<TrialStep> telling =
        trials.stream()
            .filter(trial -> poll.resolves(Math.abs(trial.change()), Clarity.SLOPE))
            .toList();
    rough |= poll.trials().stream().anyMatch(TrialStep::isFailure);
    rough |= poll.isFlat() && leastChange > COARSE * poll.noise();
    rough |= longSlope > 0 && telling.stream().anyMatch(p -> isTooSteep(p) || isKink(p, telling));
  }

  private boolean isTooSteep(TrialStep trial) {
    return Math.abs(trial.slope()) > STEEPER * longSlope;
  }

  private boolean isKink(TrialStep trial, List<TrialStep> all) {
    return trial.slope() > KINK * longSlope / 2
        && all.stream()
            .anyMatch(
                other ->
                    trial.slope() + other.slope() > KINK * longSlope && areOpposite(trial, other));
  }

  private static boolean areOpposite(TrialStep a, TrialStep b) {
    return Vectors.dot(a.step(), b.step()) < -(1 - KINK * KINK / 8) * a.length() * b.length();
  }
}
