package edgewise.internal.trace;

import edgewise.run.Listener;

/** A listener that also hears the run's {@link Trace}, in order with its events. */
public interface TraceListener extends Listener {
  void on(Trace entry);
}
