package edgewise.internal.search;

import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.Strategy;
import edgewise.internal.model.ModelSearch;
import edgewise.internal.tuning.SearchTuning;
import java.util.Optional;

/** Guides a search by a quadratic model, and passes through the {@link Phase}s. */
final class ModelGuide implements Guide {
  private final StepControl control;
  private final ModelSearch model;
  private final PollOrdering ordering;
  private final Smoothness smoothness = new Smoothness();
  private Phase phase;
  private int stepsSincePoll;
  private int pollsInARow;

  ModelGuide(SearchContext context, StepControl control, EvaluatedPoint start, Phase phase) {
    this.control = control;
    this.phase = phase;
    ordering = new PollOrdering(control);
    model =
        new ModelSearch(
            context.problem().space().axes(), control.size(), context.options().workers());
    model.learnEarlier(context.driver().earlier(context.driver().open(start, control.step(), 0)));
  }

  @Override
  public Strategy searchStep(Iteration iteration) {
    if (stepsSincePoll++ >= SearchTuning.STEPS_BETWEEN_POLLS * (iteration.dimension() + 1)) {
      return Strategy.NONE;
    }
    return model.step(iteration, phase == Phase.POLL_LEADS ? control.size() : control.leastNext());
  }

  @Override
  public double predict(double[] step) {
    return phase == Phase.POLL_LEADS ? ordering.predict(step) : model.predict(step);
  }

  /**
   * Only the faces on which the model has settled count as near, so that a long poll follows the
   * edges from there as far as they go.
   */
  @Override
  public double workingRadius() {
    return phase == Phase.POLL_LEADS
        ? control.workingRadius()
        : Math.min(control.workingRadius(), model.resolution());
  }

  @Override
  public Strategy afterPoll(Iteration poll) {
    return model
        .gradient()
        .filter(gradient -> phase == Phase.MODEL_LEADS && !poll.isSuccess())
        .map(gradient -> ConcaveExtrapolation.beyond(poll, gradient))
        .orElse(Strategy.NONE);
  }

  @Override
  public double nextStep(Iteration failedPoll) {
    boolean skips = failedPoll.isFlat() || (phase != Phase.POLL_LEADS && model.hasStalled());
    if (skips && phase == Phase.MODEL_LEADS && control.skipsTo(control.leastNext())) {
      phase = Phase.CONFIRMING;
    }
    return skips ? control.leastNext() : control.size();
  }

  @Override
  public void observeSearch(Iteration iteration) {
    pollsInARow = 0;
    model.learn(iteration);
    smoothness.observeValues(iteration);
  }

  @Override
  public void observePoll(Iteration poll) {
    stepsSincePoll = 0;
    pollsInARow++;
    ordering.observePoll(poll);
    smoothness.observePoll(poll);
    model.learnFromOthers(poll);
    // The model had stalled at this step size and a poll still improved, so it can see no finer.
    if (poll.isSuccess() && phase == Phase.CONFIRMING && !control.isFinal() && !wasMisled()) {
      phase = Phase.POLL_LEADS;
    }
  }

  @Override
  public void observeOthers(Iteration iteration) {
    model.learnFromOthers(iteration);
  }

  @Override
  public double radius() {
    return model.radius();
  }

  /** At the last step size the model is the faster way on, unless it has long had no step. */
  @Override
  public boolean allowsGrowth() {
    return !control.isFinal() || pollsInARow > SearchTuning.IDLE_MODEL_POLLS;
  }

  @Override
  public boolean wasMisled() {
    return phase == Phase.CONFIRMING && smoothness.isRough();
  }

  @Override
  public Optional<double[]> gradient() {
    return model.gradient();
  }
}
