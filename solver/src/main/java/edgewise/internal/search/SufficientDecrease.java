package edgewise.internal.search;

import static edgewise.internal.tuning.SearchTuning.LEAST_SLOPE;

import edgewise.internal.iteration.TrialStep;
import edgewise.internal.tuning.SearchTuning;
import edgewise.run.Search;
import java.util.List;

/**
 * The forcing function of generating set search: alpha * step^2, with alpha in proportion to the
 * slopes that the last poll saw, so that scaling the objective changes nothing. The first slopes
 * set a floor for alpha, as the theory requires.
 */
final class SufficientDecrease {

  private final double share;
  private double first;
  private double slope;

  SufficientDecrease(Search search) {
    share =
        search == Search.NONE ? SearchTuning.UNAIDED_DECREASE : SearchTuning.SUFFICIENT_DECREASE;
  }

  double at(double step) {
    return share * Math.max(slope, LEAST_SLOPE * first) * step * Math.min(step, 1);
  }

  void observe(List<TrialStep> trials) {
    // The median, because one value near a singularity can be of any size.
    if (trials.stream().anyMatch(TrialStep::isInformative)) {
      slope = TrialStep.median(trials, TrialStep::slope);
      first = first > 0 ? first : slope;
    }
  }
}
