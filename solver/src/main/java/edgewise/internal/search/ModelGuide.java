package edgewise.internal.search;

import static edgewise.internal.tuning.VerdictTuning.CRAWLING_POLLS;

import edgewise.internal.evidence.NoiseLine;
import edgewise.internal.evidence.NoiseWatch;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.Strategy;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.NoiseLevel.Clarity;
import edgewise.internal.model.ModelSearch;
import edgewise.internal.tuning.SearchTuning;
import java.util.Optional;

/** Guides a search by a quadratic model, and passes through the {@link Phase}s. */
final class ModelGuide implements Guide {
  private final SearchContext context;
  private final StepControl control;
  private final ModelSearch model;
  private final PollOrdering ordering;
  private final NoiseWatch watch = new NoiseWatch();
  private Phase phase;
  private Optional<NoiseLine> measurement = Optional.empty();
  private Optional<Halt.Cause> objection = Optional.empty();
  private int stepsSincePoll;
  private int pollsInARow;
  private double crawl;

  ModelGuide(SearchContext context, StepControl control, EvaluatedPoint start, Phase phase) {
    this.context = context;
    this.control = control;
    this.phase = phase;
    ordering = new PollOrdering(control);
    model =
        new ModelSearch(
            context.problem().space().axes(), control.size(), context.options().workers());
    Iteration first = context.driver().open(start);
    model.learnEarlier(first, context.driver().earlier(first));
  }

  @Override
  public Strategy searchStep(Iteration iteration) {
    Evaluation centre = iteration.centre().evaluation();
    if (watch.takeAlarm()) {
      measurement = Optional.of(context.noiseLine(iteration));
      return measurement.get().from(context.options().stepTolerance());
    }
    measurement = Optional.empty();
    if (stepsSincePoll++ >= SearchTuning.STEPS_BETWEEN_POLLS * (iteration.dimension() + 1)) {
      return Strategy.NONE;
    }
    Strategy step =
        model.step(iteration, phase == Phase.POLL_LEADS ? control.size() : control.leastNext());
    if (phase != Phase.POLL_LEADS
        && model.hasStalled()
        && context.resolutionAt(centre).isCoarse()) {
      objection = Optional.of(Halt.Cause.NOISE);
    } else if (phase != Phase.POLL_LEADS && watch.suspectsKink(iteration.dimension())) {
      objection = Optional.of(Halt.Cause.CRAWLING);
    }
    return step;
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
    if (measurement.isPresent()) {
      afterMeasurement(measurement.get(), iteration);
      return;
    }
    pollsInARow = 0;
    iteration
        .trials()
        .forEach(trial -> watch.observe(iteration, trial, model.predict(trial.step())));
    model.learn(iteration);
  }

  @Override
  public void observePoll(Iteration poll) {
    stepsSincePoll = 0;
    pollsInARow++;
    ordering.observePoll(poll);
    model.learnFromOthers(poll);
    // The model had stalled at this step size and a poll still improved, so it can see no finer.
    if (poll.isSuccess() && phase == Phase.CONFIRMING && !control.isFinal()) {
      phase = Phase.POLL_LEADS;
    }
    crawl += poll.best().map(best -> crawlOf(best, poll)).orElse(0.0);
    if (crawl >= CRAWLING_POLLS) {
      objection = Optional.of(Halt.Cause.CRAWLING);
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
  public Optional<Halt.Cause> objection() {
    return objection;
  }

  @Override
  public Optional<double[]> gradient() {
    return model.gradient().filter(gradient -> watch.isCalm());
  }

  private void afterMeasurement(NoiseLine line, Iteration iteration) {
    model.learnFromOthers(iteration);
    if (!line.teach(context.noise())) {
      watch.dismiss();
    } else if (context.resolutionAt(iteration.centre().evaluation()).isCoarse()) {
      objection = Optional.of(Halt.Cause.NOISE);
    }
  }

  /**
   * What a poll's success counts towards crawling. A steep one at the last step size shows
   * something rough. Gains within the noise usually end by themselves, after some in each
   * direction.
   */
  private double crawlOf(TrialStep success, Iteration poll) {
    Evaluation centre = poll.centre().evaluation();
    if (control.isFinal()
        && -success.slope() > context.resolutionAt(centre).negligibleSlope(poll.size())) {
      return 1;
    }
    return poll.resolves(-success.change(), Clarity.MEASURABLE) ? 0 : 1.0 / (poll.dimension() + 1);
  }
}
