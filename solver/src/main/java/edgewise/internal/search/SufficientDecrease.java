package edgewise.internal.search;

import static edgewise.internal.tuning.SearchTuning.LEAST_SLOPE;
import static edgewise.internal.tuning.SearchTuning.SUFFICIENT_DECREASE;

import edgewise.internal.iteration.TrialStep;
import java.util.List;

/**
 * The forcing function of generating set search: alpha * step^2, with alpha in proportion to the
 * slopes that the last poll saw, so that scaling the objective changes nothing. The first slopes
 * set a floor for alpha, as the theory requires.
 */
final class SufficientDecrease {

  private double first;
  private double slope;

  double at(double step) {
    return SUFFICIENT_DECREASE * Math.max(slope, LEAST_SLOPE * first) * step * Math.min(step, 1);
  }

  void observe(List<TrialStep> trials) {
    // The median, because one value near a singularity can be of any size.
    if (trials.stream().anyMatch(TrialStep::isInformative)) {
      slope = TrialStep.median(trials, TrialStep::slope);
      first = first > 0 ? first : slope;
    }
  }
}
