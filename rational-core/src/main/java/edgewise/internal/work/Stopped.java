package edgewise.internal.work;

/** Unwinds work that was ended at a {@link Checkpoint}. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Activity task;
  private final boolean interrupted;

  public Stopped(Activity task, boolean interrupted) {
    super(task.phrase(), null, false, false);
    this.task = task;
    this.interrupted = interrupted;
  }

  public Activity task() {
    return task;
  }

  /** Whether the thread was interrupted; otherwise its time was up. */
  public boolean wasInterrupted() {
    return interrupted;
  }
}
