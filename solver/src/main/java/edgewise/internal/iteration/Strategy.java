package edgewise.internal.iteration;

import edgewise.internal.space.FeasiblePoint;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A source of trial points for one iteration. It evaluates nothing: the {@link Driver} does. */
public interface Strategy {
  /** Proposes nothing. */
  Strategy NONE = iteration -> List.of();

  /** Returns the next round of points, which may be evaluated at once; none when it is done. */
  List<FeasiblePoint> propose(Iteration iteration);

  /** A point for a worker that the last round leaves idle. It becomes an extra trial. */
  default Optional<FeasiblePoint> spare(Iteration iteration) {
    return Optional.empty();
  }

  /** Whether an asynchronous run may go on without the rest of the last round. */
  default boolean isSatisfied(Iteration iteration) {
    return false;
  }

  /** Whether all of a round must begin even so. */
  default boolean beginsWholeRounds() {
    return false;
  }

  /** Takes in the trials of the round that it proposed last. */
  default void observe(Iteration iteration, List<TrialStep> round) {}

  /** This strategy and, when it is done, another that is chosen from the trials so far. */
  default Strategy then(Function<Iteration, Strategy> next) {
    return new Sequence(this, next);
  }
}
