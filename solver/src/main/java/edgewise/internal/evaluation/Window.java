package edgewise.internal.evaluation;

import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Formulas;
import edgewise.problem.Point;
import edgewise.run.Options;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The evaluations under way, one for each worker at most, and the order in which they are used.
 *
 * <p>A synchronous run uses them in the order in which they began, so timing cannot affect it. An
 * asynchronous run uses them in the order in which they finish, which is the order of its cache. It
 * is retraced by using stored evaluations in that order, before any that must be waited for.
 */
final class Window {
  private final Requests requests;
  private final Formulas formulas;
  private final int workers;
  private final boolean async;
  private final List<Slot> slots = new ArrayList<>();

  /** A call, where its outcome is stored if it is, and where its evaluation goes. */
  private record Slot(
      Call call, int number, Optional<Archive.Stored> stored, Consumer<Evaluation> use) {}

  Window(Requests requests, Formulas formulas, Options options) {
    this.formulas = formulas;
    this.requests = requests;
    workers = options.workers();
    async = options.async();
  }

  boolean isEmpty() {
    return slots.isEmpty();
  }

  boolean hasRoom() {
    return slots.size() < workers;
  }

  Stream<Call> calls() {
    return slots.stream().map(Slot::call);
  }

  /** Begins a call that an earlier run has paid for. */
  void replay(Call call, Archive.Stored stored, Consumer<Evaluation> use) {
    slots.add(new Slot(call, stored.evaluation().number(), Optional.of(stored), use));
  }

  /** Begins a call that the caller must make. */
  void request(Call call, int number, Consumer<Evaluation> use) {
    requests.open(number, call.point());
    slots.add(new Slot(call, number, Optional.empty(), use));
  }

  /** Waits for the next call and uses it. After an interrupt it drops one that has no outcome. */
  void finishNext() {
    Slot slot = async ? firstToFinish() : slots.get(0);
    slots.remove(slot);
    Point point = slot.call().point();
    slot.stored()
        .map(stored -> stored.evaluation().at(point))
        .or(
            () ->
                requests
                    .await(slot.number())
                    .map(outputs -> formulas.evaluate(slot.number(), point, outputs)))
        .ifPresent(slot.use().andThen(slot.call()::finish));
  }

  private Slot firstToFinish() {
    return slots.stream()
        .filter(slot -> slot.stored().isPresent())
        .min(Comparator.comparingInt(slot -> slot.stored().orElseThrow().position()))
        .or(() -> requests.awaitAny().flatMap(this::numbered))
        .orElse(slots.get(0));
  }

  private Optional<Slot> numbered(int number) {
    return slots.stream().filter(slot -> slot.number() == number).findFirst();
  }
}
