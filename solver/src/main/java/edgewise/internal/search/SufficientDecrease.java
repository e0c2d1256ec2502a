package edgewise.internal.search;

import edgewise.internal.trial.TrialStep;
import java.util.List;

/**
 * The forcing function of generating set search: alpha * step^2, with alpha in proportion to the
 * slopes that the last poll saw, so that scaling the objective changes nothing. The first slopes
 * set a floor for alpha, as the theory requires.
 */
final class SufficientDecrease {
  // The usual Armijo share.
  private static final double SHARE = 1e-4;

  // Slopes fall with the step near a smooth minimum, and the default step falls this far.
  private static final double FLOOR = 1e-8;

  private double first;
  private double slope;

  double at(double step) {
    return SHARE * Math.max(slope, FLOOR * first) * step * Math.min(step, 1);
  }

  void observe(List<TrialStep> probes) {
    // The median, because one value near a singularity can be of any size.
    if (probes.stream().anyMatch(TrialStep::isInformative)) {
      slope = TrialStep.median(probes, TrialStep::slope);
      first = first > 0 ? first : slope;
    }
  }
}
