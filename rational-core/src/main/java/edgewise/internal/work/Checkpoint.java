package edgewise.internal.work;

import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A place in a long loop at which the thread's observer, if it has one, hears of the work. The
 * observer can end the work by throwing {@link Stopped}, and has no other way to affect it. It
 * belongs to the thread, so that no algorithm has to pass it along.
 */
public final class Checkpoint {
  // Observers read a clock, which costs about as much as a hundred operations.
  private static final long NOTICEABLE = 50_000;

  private static final ThreadLocal<Consumer<Activity>> OBSERVER =
      ThreadLocal.withInitial(() -> task -> {});

  private Checkpoint() {}

  /** Marks a step of a task. Whatever the caller was changing may be left half done. */
  public static void reach(Activity task) {
    OBSERVER.get().accept(task);
  }

  /** Marks a step that takes about so many operations, unless it is too short to be worth it. */
  public static void reach(Activity task, long operations) {
    if (operations >= NOTICEABLE) {
      reach(task);
    }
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
