package edgewise.internal.iteration;

import edgewise.internal.space.FeasiblePoint;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One round of an asynchronous run that ends after a number of results, whichever they are. All
 * that came meanwhile then count as its trials, and its own points may come in later iterations.
 */
public final class Arrivals implements Strategy {
  private final List<FeasiblePoint> points;
  private final Supplier<Optional<FeasiblePoint>> spares;
  private final int needed;
  private boolean isProposed;

  /** Takes the points that must all begin, and a source of others for free workers. */
  public Arrivals(
      List<FeasiblePoint> points, Supplier<Optional<FeasiblePoint>> spares, int needed) {
    this.points = points;
    this.spares = spares;
    this.needed = needed;
  }

  @Override
  public List<FeasiblePoint> propose(Iteration iteration) {
    List<FeasiblePoint> round = isProposed ? List.of() : points;
    isProposed = true;
    return round;
  }

  @Override
  public Optional<FeasiblePoint> spare(Iteration iteration) {
    return spares.get();
  }

  @Override
  public boolean isSatisfied(Iteration iteration) {
    return iteration.extras().size() >= needed;
  }

  @Override
  public boolean beginsWholeRounds() {
    return true;
  }

  @Override
  public void observe(Iteration iteration, List<TrialStep> round) {
    iteration.extras().forEach(extra -> iteration.add(extra.end(), extra.evaluation()));
  }
}
