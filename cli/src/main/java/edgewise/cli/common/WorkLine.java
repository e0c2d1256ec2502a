package edgewise.cli.common;

import edgewise.internal.work.Checkpoint;
import edgewise.internal.work.Supervisor;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Says what a command is busy with once it has been silent for a second. A log gets such a line
 * ever more rarely.
 */
public final class WorkLine {
  private static final Duration FIRST_LINE = Duration.ofSeconds(2);
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(10);

  private final Terminal terminal;
  private final long startNanos = System.nanoTime();
  private Duration due = FIRST_LINE;

  /** Starts the clock. */
  public WorkLine(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Returns the time since this was made. */
  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  /** Shows a task, if a line is due. */
  public void show(String task) {
    Duration now = elapsed();
    if (terminal.isLive() || now.compareTo(due) >= 0) {
      terminal.status(task + ", " + now.toSeconds() + " s");
      due = now.plus(Collections.min(List.of(now, LONGEST_SILENCE)));
    }
  }

  /** Does some work and shows its tasks. */
  public <T> T showing(Supplier<T> work) {
    return until(() -> false, work);
  }

  /** Does the same, but throws {@link Stopped} if the work outlasts a condition by long. */
  public <T> T until(BooleanSupplier mustStop, Supplier<T> work) {
    try {
      return Checkpoint.observed(
          new Supervisor(terminal::lines, mustStop, task -> show(task.phrase())), work);
    } finally {
      terminal.status("");
    }
  }
}
