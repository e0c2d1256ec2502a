package edgewise.internal.search;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.trial.Iteration;
import edgewise.internal.trial.TrialStep;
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

  // Changes within this many roundings of the value say nothing.
  private static final double ROUNDINGS = 1e3;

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
    iteration.probes().stream()
        .mapToDouble(probe -> Math.abs(probe.change()))
        .filter(change -> change > 0)
        .forEach(change -> leastChange = Math.min(leastChange, change));
  }

  void observePoll(Iteration poll) {
    observeValues(poll);
    List<TrialStep> probes = poll.probes().stream().filter(TrialStep::isInformative).toList();
    longStep = Math.max(longStep, poll.size());
    if (poll.size() > SHORT * longStep) {
      probes.forEach(probe -> longSlope = Math.max(longSlope, Math.abs(probe.slope())));
      return;
    }
    double rounding = ROUNDINGS * poll.centre().rounding();
    List<TrialStep> telling = probes.stream().filter(p -> Math.abs(p.change()) > rounding).toList();
    rough |= poll.probes().stream().anyMatch(probe -> probe.sample() == null);
    rough |= poll.isFlat() && leastChange > COARSE * poll.centre().rounding();
    rough |= longSlope > 0 && telling.stream().anyMatch(p -> isTooSteep(p) || isKink(p, telling));
  }

  private boolean isTooSteep(TrialStep probe) {
    return Math.abs(probe.slope()) > STEEPER * longSlope;
  }

  private boolean isKink(TrialStep probe, List<TrialStep> all) {
    return probe.slope() > KINK * longSlope / 2
        && all.stream()
            .anyMatch(
                other ->
                    probe.slope() + other.slope() > KINK * longSlope && areOpposite(probe, other));
  }

  private static boolean areOpposite(TrialStep a, TrialStep b) {
    return Vectors.dot(a.step(), b.step()) < -(1 - KINK * KINK / 8) * a.length() * b.length();
  }
}
