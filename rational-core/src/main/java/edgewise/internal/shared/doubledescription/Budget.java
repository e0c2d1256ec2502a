package edgewise.internal.shared.doubledescription;

import edgewise.internal.shared.doubledescription.OverBudgetException.Resource;
import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import java.util.function.BooleanSupplier;

/**
 * What an enumeration may use, and who hears of its progress.
 *
 * @param rays the most rays held at once, or subsets tried
 * @param bytes the most heap that the rays may take
 * @param expired whether the time is up
 * @param threads how many threads may work
 * @param soloNanos how long an enumeration keeps to the calling thread first
 * @param observer called after each row
 */
public record Budget(
    long rays,
    long bytes,
    BooleanSupplier expired,
    int threads,
    long soloNanos,
    Observer observer) {
  /** Hears of an enumeration's progress. */
  @FunctionalInterface
  public interface Observer {
    void inserted(int rowsDone, int rows, int rays);
  }

  /** A count alone, on one thread, so that the outcome is the same on every machine. */
  public static Budget ofRays(long rays) {
    return new Budget(rays, Long.MAX_VALUE, () -> false, 1, 0, (rowsDone, rows, held) -> {});
  }

  /** This budget with at most so many rays. */
  public Budget cappedAt(long mostRays) {
    return new Budget(Math.min(rays, mostRays), bytes, expired, threads, soloNanos, observer);
  }

  /** What is left beside rays that are already held. */
  public Budget less(long heldRays, long heldBytes) {
    return new Budget(rays - heldRays, bytes - heldBytes, expired, threads, soloNanos, observer);
  }

  public void check(long neededRays, long neededBytes) {
    if (neededRays > rays) {
      throw new OverBudgetException(Resource.RAYS);
    }
    if (neededBytes > bytes) {
      throw new OverBudgetException(Resource.MEMORY);
    }
    checkTime();
  }

  public void checkTime() {
    Checkpoint.reach(Activity.RAYS);
    if (expired.getAsBoolean()) {
      throw new OverBudgetException(Resource.TIME);
    }
  }
}
