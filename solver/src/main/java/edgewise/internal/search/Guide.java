package edgewise.internal.search;

import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.Strategy;
import edgewise.run.Search;
import java.util.Optional;

/**
 * All that a search adds to the plain algorithm: search steps, the order of a poll, and how far the
 * step moves. The defaults add nothing.
 */
interface Guide {
  static Guide of(SearchContext context, StepControl control, EvaluatedPoint start, Phase phase) {
    if (phase == Phase.POLL_ONLY) {
      return new Confirmation(control);
    }
    return context.options().search() == Search.MODEL && context.problem().space().dimension() > 0
        ? new ModelGuide(context, control, start, phase)
        : new PollOrdering(control);
  }

  /** The change expected from a step, by which a poll is ordered. */
  double predict(double[] step);

  /** The radius of the next poll's working set: epsilon in Algorithm 8.1. */
  double workingRadius();

  /** The size to contract to after a failed poll. The step contracts at least once. */
  double nextStep(Iteration failedPoll);

  void observePoll(Iteration poll);

  /** The trials before the next poll, which is due if there are none. */
  default Strategy searchStep(Iteration iteration) {
    return Strategy.NONE;
  }

  /** Further trials for a poll whose own are done. */
  default Strategy afterPoll(Iteration poll) {
    return Strategy.NONE;
  }

  /** Takes in the trials of its {@link #searchStep}. */
  default void observeSearch(Iteration iteration) {}

  /** Takes in the trials of somebody else's search step. */
  default void observeOthers(Iteration iteration) {}

  /** The radius within which its search steps stay. */
  default double radius() {
    return Double.POSITIVE_INFINITY;
  }

  /** Whether the step may grow after the last poll's success. */
  default boolean allowsGrowth() {
    return true;
  }

  /** Why the search should halt although no poll has failed, if it should. */
  default Optional<Halt.Cause> objection() {
    return Optional.empty();
  }

  /** An estimate of the gradient at the iterate, if it has one. */
  default Optional<double[]> gradient() {
    return Optional.empty();
  }
}
