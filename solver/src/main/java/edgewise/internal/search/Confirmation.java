package edgewise.internal.search;

import edgewise.internal.iteration.Iteration;
import edgewise.internal.tuning.VerdictTuning;
import java.util.Optional;

/** The guide of polls that only confirm a point, at a step that stays as it is. */
final class Confirmation implements Guide {
  private final PollOrdering ordering;
  private int successes;
  private boolean crawls;

  Confirmation(StepControl control) {
    ordering = new PollOrdering(control);
  }

  @Override
  public double predict(double[] step) {
    return ordering.predict(step);
  }

  @Override
  public double workingRadius() {
    return ordering.workingRadius();
  }

  @Override
  public double nextStep(Iteration failedPoll) {
    return ordering.nextStep(failedPoll);
  }

  @Override
  public void observePoll(Iteration poll) {
    ordering.observePoll(poll);
    crawls = ++successes > VerdictTuning.CRAWLING_POLLS;
  }

  @Override
  public boolean allowsGrowth() {
    return false;
  }

  @Override
  public Optional<Halt.Cause> objection() {
    return crawls ? Optional.of(Halt.Cause.MOVING) : Optional.empty();
  }
}
