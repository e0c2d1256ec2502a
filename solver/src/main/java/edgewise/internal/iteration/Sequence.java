package edgewise.internal.iteration;

import edgewise.internal.space.FeasiblePoint;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;

/** One strategy after another. */
final class Sequence implements Strategy {
  private final Queue<Function<Iteration, Strategy>> waiting = new ArrayDeque<>();
  private Strategy current;

  Sequence(Strategy first, Function<Iteration, Strategy> next) {
    current = first;
    waiting.add(next);
  }

  @Override
  public List<FeasiblePoint> propose(Iteration iteration) {
    List<FeasiblePoint> round = current.propose(iteration);
    if (round.isEmpty() && !waiting.isEmpty()) {
      current = waiting.remove().apply(iteration);
      return propose(iteration);
    }
    return round;
  }

  @Override
  public Optional<FeasiblePoint> spare(Iteration iteration) {
    return current.spare(iteration);
  }

  @Override
  public boolean isSatisfied(Iteration iteration) {
    return current.isSatisfied(iteration);
  }

  @Override
  public boolean beginsWholeRounds() {
    return current.beginsWholeRounds();
  }

  @Override
  public void observe(Iteration iteration, List<TrialStep> round) {
    current.observe(iteration, round);
  }
}
