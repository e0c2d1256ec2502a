package edgewise.internal.search;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.tuning.SearchTuning;
import java.util.Arrays;

/**
 * The guide of a search without a model. It keeps a running guess of the gradient from the polls'
 * own values, which only orders the next poll: a direction that succeeded comes early, and one that
 * failed comes late.
 */
final class PollOrdering implements Guide {
  private final StepControl control;
  private double[] gradient = {};

  PollOrdering(StepControl control) {
    this.control = control;
  }

  @Override
  public double predict(double[] step) {
    return Vectors.dot(gradient, step, gradient.length);
  }

  @Override
  public double workingRadius() {
    return control.workingRadius();
  }

  @Override
  public double nextStep(Iteration failedPoll) {
    return control.size();
  }

  @Override
  public void observePoll(Iteration poll) {
    gradient = Arrays.copyOf(gradient, poll.dimension());
    for (TrialStep trial : poll.trials()) {
      if (trial.isInformative() && Double.isFinite(trial.slope())) {
        double[] unit = Vectors.withLength(1, trial.step());
        Vectors.addTo(gradient, SearchTuning.SLOPE_TRUST * (trial.slope() - predict(unit)), unit);
      }
    }
  }
}
