package edgewise.internal.work;

import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A place in a long loop at which the thread's observer, if it has one, hears of the work. The
 * observer can end the work by throwing {@link Stopped}, and has no other way to affect it. It
 * belongs to the thread, so that no algorithm has to pass it along.
 */
public final class Checkpoint {
  private static final ThreadLocal<Consumer<Activity>> OBSERVER =
      ThreadLocal.withInitial(() -> task -> {});

  private Checkpoint() {}

  /** Marks a step of a task. Whatever the caller was changing may be left half done. */
  public static void reach(Activity task) {
    OBSERVER.get().accept(task);
  }

  /** Does some work with an observer in place of the present one. */
  public static <T> T observed(Consumer<Activity> observer, Supplier<T> work) {
    Consumer<Activity> outer = OBSERVER.get();
    OBSERVER.set(observer);
    try {
      return work.get();
    } finally {
      OBSERVER.set(outer);
    }
  }
}
