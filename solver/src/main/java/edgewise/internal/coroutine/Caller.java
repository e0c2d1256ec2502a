package edgewise.internal.coroutine;

import java.util.function.Supplier;

/** What the body of a {@link Coroutine} can ask of the thread that resumed it. */
public interface Caller {
  /** Hands control back until the caller resumes the body or interrupts it. */
  void pause();

  /** Has the caller run an action soon: in order, and at the latest when the body pauses. */
  void post(Runnable action);

  /** Has the caller compute a value now, after all that was posted. */
  <V> V call(Supplier<V> supplier);
}
