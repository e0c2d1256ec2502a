package edgewise.internal.evaluation;

import edgewise.internal.coroutine.Caller;
import edgewise.problem.Observation;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The points whose values the search has asked for, and the answers that it has not yet taken. */
public final class Requests {
  private final Caller caller;
  private final Map<Integer, Point> unseen = new LinkedHashMap<>();
  private final Map<Integer, Outputs> answers = new LinkedHashMap<>();
  private final List<Observation> unasked = new ArrayList<>();
  private BooleanSupplier awaited = () -> true;

  public Requests(Caller caller) {
    this.caller = caller;
  }

  /** The thread that answers, on which the user's own code must run. */
  public Caller caller() {
    return caller;
  }

  /** For the caller: the points asked for since the last call, by their numbers. */
  public Map<Integer, Point> takeNew() {
    Map<Integer, Point> taken = new LinkedHashMap<>(unseen);
    unseen.clear();
    return taken;
  }

  /** For the caller: gives a request its outcome. */
  public void answer(int number, Outputs outputs) {
    answers.put(number, outputs);
  }

  /** For the caller: gives a result that the search did not ask for. */
  public void offer(Observation observation) {
    unasked.add(observation);
  }

  List<Observation> takeOffered() {
    List<Observation> taken = List.copyOf(unasked);
    unasked.clear();
    return taken;
  }

  /** For the caller: whether the search has what it waits for. */
  public boolean canGoOn() {
    return awaited.getAsBoolean();
  }

  void open(int number, Point point) {
    unseen.put(number, point);
  }

  /**
   * Waits for any outcome, and returns the number that was answered first; empty if interrupted.
   */
  Optional<Integer> awaitAny() {
    waitUntil(() -> !answers.isEmpty());
    return answers.keySet().stream().findFirst();
  }

  private void waitUntil(BooleanSupplier condition) {
    awaited = condition;
    while (!canGoOn() && !Thread.currentThread().isInterrupted()) {
      caller.pause();
    }
  }

  /** Waits for a request's outcome. After an interrupt, a request that has none is withdrawn. */
  Optional<Outputs> await(int number) {
    waitUntil(() -> answers.containsKey(number));
    unseen.remove(number);
    return Optional.ofNullable(answers.remove(number));
  }
}
