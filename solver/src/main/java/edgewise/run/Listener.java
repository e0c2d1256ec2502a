package edgewise.run;

/** Watches a run. An exception that it throws ends the run and reaches the caller. */
@FunctionalInterface
public interface Listener {
  /** Receives the next event. */
  void on(Event event);
}
