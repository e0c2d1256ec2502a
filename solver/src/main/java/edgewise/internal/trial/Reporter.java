package edgewise.internal.trial;

import edgewise.internal.trace.Trace;
import edgewise.internal.trace.TraceListener;
import edgewise.run.Event;
import edgewise.run.Listener;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Passes a run's events to its listeners and its trace to the witnesses among them. */
public final class Reporter implements Listener {
  private final List<Listener> listeners;
  private final List<TraceListener> witnesses;
  private final List<String> warnings = new ArrayList<>();

  public Reporter(List<Listener> listeners) {
    this.listeners = listeners;
    witnesses =
        listeners.stream()
            .filter(TraceListener.class::isInstance)
            .map(TraceListener.class::cast)
            .toList();
  }

  @Override
  public void on(Event event) {
    listeners.forEach(listener -> listener.on(event));
  }

  /** Makes the entry only if someone is listening: some hold exact proofs. */
  public void trace(Supplier<Trace> entry) {
    if (!witnesses.isEmpty()) {
      Trace made = entry.get();
      witnesses.forEach(witness -> witness.on(made));
    }
  }

  public void warn(String message) {
    warnings.add(message);
    on(new Event.Warning(message));
  }

  public List<String> warnings() {
    return warnings;
  }
}
