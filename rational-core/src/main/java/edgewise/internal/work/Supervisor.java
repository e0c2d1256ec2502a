package edgewise.internal.work;

import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Watches the stretches of work between two milestones, such as evaluations. It reports on one that
 * lasts, and ends one that goes on when the work must stop. A short stretch is left to finish,
 * since work that ends by itself gives the fuller result.
 */
public final class Supervisor implements Consumer<Activity> {
  private static final long REPORT_NANOS = 1_000_000_000;
  private static final long GRACE_NANOS = 500_000_000;

  private final LongSupplier clock;
  private final LongSupplier milestones;
  private final BooleanSupplier mustStop;
  private final Consumer<Activity> progress;
  private long milestone = -1;
  private long reportDue;
  private OptionalLong stopDue = OptionalLong.empty();

  /** Takes the count of milestones so far, and who hears of a long stretch, once a second. */
  public Supervisor(
      LongSupplier milestones, BooleanSupplier mustStop, Consumer<Activity> progress) {
    this(System::nanoTime, milestones, mustStop, progress);
  }

  Supervisor(
      LongSupplier clock,
      LongSupplier milestones,
      BooleanSupplier mustStop,
      Consumer<Activity> progress) {
    this.clock = clock;
    this.milestones = milestones;
    this.mustStop = mustStop;
    this.progress = progress;
  }

  @Override
  public void accept(Activity task) {
    long now = clock.getAsLong();
    if (milestone != milestones.getAsLong()) {
      milestone = milestones.getAsLong();
      reportDue = now + REPORT_NANOS;
      stopDue = OptionalLong.empty();
    }
    if (stopDue.isEmpty() && mustStop.getAsBoolean()) {
      stopDue = OptionalLong.of(now + GRACE_NANOS);
    }
    if (stopDue.isPresent() && now - stopDue.getAsLong() >= 0) {
      throw new Stopped(task, Thread.currentThread().isInterrupted());
    }
    if (now - reportDue >= 0) {
      reportDue = now + REPORT_NANOS;
      progress.accept(task);
      milestone = milestones.getAsLong();
    }
  }
}
