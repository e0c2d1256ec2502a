package edgewise.internal.trace;

import edgewise.internal.coroutine.Caller;
import edgewise.run.Event;
import edgewise.run.Listener;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Passes a run's events and its trace to the listeners, in order and on the caller's thread. */
public final class Reporter implements Listener {
  private final List<Listener> listeners;
  private final List<TraceListener> tracers;
  private final Caller caller;
  private final List<String> warnings = new ArrayList<>();
  private int iterations;
  private long events;
  private OptionalDouble step = OptionalDouble.empty();
  private @Nullable Object setup;

  public Reporter(List<Listener> listeners, Caller caller) {
    this.listeners = listeners;
    this.caller = caller;
    tracers =
        listeners.stream()
            .filter(TraceListener.class::isInstance)
            .map(TraceListener.class::cast)
            .toList();
  }

  @Override
  public void on(Event event) {
    events++;
    if (event instanceof Event.Iterated iteration) {
      iterations++;
      step = OptionalDouble.of(iteration.step());
    }
    caller.post(() -> listeners.forEach(listener -> listener.on(event)));
  }

  /** Makes the entry only if someone is listening: some hold exact proofs. */
  public void trace(Supplier<Trace> entry) {
    if (!tracers.isEmpty()) {
      Trace made = entry.get();
      caller.post(() -> tracers.forEach(tracer -> tracer.on(made)));
    }
  }

  public boolean isTraced() {
    return !tracers.isEmpty();
  }

  /** Notes whose setup the trace follows from now on, and tells whether that is a change. */
  public boolean switchTo(Object owner) {
    boolean changes = !owner.equals(setup);
    setup = owner;
    return changes;
  }

  public void warn(String message) {
    warnings.add(message);
    on(new Event.Warning(message));
  }

  public List<String> warnings() {
    return warnings;
  }

  /** The number of events of any kind. */
  public long events() {
    return events;
  }

  /** The step of the last iteration that was reported. */
  public OptionalDouble step() {
    return step;
  }

  /** The number of iterations that were reported. */
  public int iterations() {
    return iterations;
  }
}
