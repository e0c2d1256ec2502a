package edgewise.internal.model;

import static edgewise.internal.tuning.ModelTuning.OUTLIER;

import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import java.util.List;
import java.util.Optional;

/**
 * Recognizes values so large that they stand for failures. One such value in a model leaves nothing
 * of the others but rounding errors.
 */
final class Penalties {
  private List<TrialStep> lastTrials = List.of();
  private double lastDrop;

  /**
   * The largest rise from the iterate that is no penalty. The spread of a model's values says what
   * is usual. Without one the trials do, unless most of them dwarf the iterate's value.
   */
  static double limit(Iteration iteration, List<TrialStep> trials, double spread) {
    double drop = trials.stream().mapToDouble(trial -> -trial.change()).max().orElse(0);
    double usual =
        spread > 0
            ? spread
            : Math.min(
                TrialStep.median(trials, TrialStep::change), Math.max(size(iteration), drop));
    return OUTLIER * (usual > 0 ? usual : size(iteration));
  }

  /** Notes the trials that a model has taken in. */
  void observe(List<TrialStep> trials, Optional<TrialStep> best) {
    lastTrials = trials;
    lastDrop = best.map(trial -> -trial.change()).orElse(0.0);
  }

  /**
   * If the last iterate was itself a penalty, returns the trials that were measured from it, as
   * seen from the present one.
   */
  Optional<List<TrialStep>> takeMismeasured(Iteration iteration) {
    if (!(lastDrop > OUTLIER * size(iteration))) {
      return Optional.empty();
    }
    lastDrop = 0;
    return Optional.of(
        lastTrials.stream().map(trial -> iteration.view(trial.end(), trial.evaluation())).toList());
  }

  /**
   * The size of the iterate's value. One near zero says nothing of the others, so it counts as 1.
   */
  private static double size(Iteration iteration) {
    return Math.max(1, iteration.noise() / Math.ulp(1.0));
  }
}
