package edgewise.internal.iteration;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.space.FeasiblePoint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Supplier;

/**
 * Proposes candidates from a list, a round at a time. Each becomes a point only when its turn
 * comes, since most lists are left at an early success.
 */
public final class TrialList implements Strategy {
  private final Iterator<Supplier<Optional<FeasiblePoint>>> remaining;
  private final Queue<double[]> retries = new ArrayDeque<>();

  /** Candidates that went to idle workers before their turn. */
  private final Queue<FeasiblePoint> early = new ArrayDeque<>();

  private int width = Integer.MAX_VALUE;
  private boolean opportunistic;
  private boolean halvesFailures;
  private boolean isLedByFirst;
  private boolean isRetrying;
  private int draws;

  /** Proposes all in one round, but for those that turn out to have no feasible point. */
  public TrialList(List<Supplier<Optional<FeasiblePoint>>> candidates) {
    remaining = candidates.iterator();
  }

  /** The ends of some steps from the iterate. */
  public static TrialList ofSteps(Iteration iteration, List<double[]> steps) {
    return new TrialList(
        steps.stream()
            .<Supplier<Optional<FeasiblePoint>>>map(step -> () -> iteration.move(step))
            .toList());
  }

  public static TrialList ofPoints(List<FeasiblePoint> points) {
    return new TrialList(
        points.stream()
            .<Supplier<Optional<FeasiblePoint>>>map(point -> () -> Optional.of(point))
            .toList());
  }

  /** Makes the rounds no wider than the workers, and ends them at the first success. */
  public TrialList untilSuccess(int workers) {
    width = workers;
    opportunistic = true;
    return this;
  }

  /**
   * Has an asynchronous run wait for the first candidate alone. The others go to the workers that
   * are free meanwhile, and come as extra trials.
   */
  public TrialList ledByFirst() {
    isLedByFirst = true;
    return this;
  }

  /** Tries each step whose evaluation fails once more, at half its length. */
  public TrialList halvingFailures() {
    halvesFailures = true;
    return this;
  }

  @Override
  public List<FeasiblePoint> propose(Iteration iteration) {
    List<FeasiblePoint> round = new ArrayList<>();
    while (!retries.isEmpty()) {
      iteration.move(retries.remove()).ifPresent(round::add);
    }
    isRetrying = !round.isEmpty();
    if (isLedByFirst && iteration.isAsync()) {
      width = iteration.trials().isEmpty() ? 1 : 0;
    }
    boolean goesOn = !isRetrying && !isSatisfied(iteration);
    while (goesOn && round.size() < width && (!early.isEmpty() || remaining.hasNext())) {
      Optional.ofNullable(early.poll()).or(() -> remaining.next().get()).ifPresent(round::add);
    }
    return round;
  }

  /** The next candidate. After the last, a synchronous poll fills its round with random points. */
  @Override
  public Optional<FeasiblePoint> spare(Iteration iteration) {
    Optional<FeasiblePoint> next = Optional.empty();
    while (next.isEmpty() && remaining.hasNext()) {
      next = remaining.next().get();
    }
    next.ifPresent(early::add);
    return next.isEmpty() && opportunistic && !iteration.isAsync() && draws++ < width
        ? iteration.randomPoint(iteration.size())
        : next;
  }

  @Override
  public boolean isSatisfied(Iteration iteration) {
    return opportunistic && iteration.isSuccess();
  }

  @Override
  public void observe(Iteration iteration, List<TrialStep> round) {
    if (halvesFailures && !isRetrying) {
      round.stream()
          .filter(TrialStep::isFailure)
          .forEach(failed -> retries.add(Vectors.times(0.5, failed.step())));
    }
  }
}
