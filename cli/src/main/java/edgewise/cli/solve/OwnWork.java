package edgewise.cli.solve;

import edgewise.cli.common.Exit;
import edgewise.cli.common.Json;
import edgewise.cli.common.Terminal;
import edgewise.cli.common.WorkLine;
import edgewise.cli.simulation.Signals;
import edgewise.internal.work.Activity;
import edgewise.internal.work.Stopped;
import edgewise.run.Status;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What {@code solve} does outside a search: reading, and solving a program. Like a search, it obeys
 * --max-time and Ctrl-C.
 */
final class OwnWork {
  private final Terminal terminal;
  private final WorkLine line;

  /** Starts the clock of --max-time. */
  OwnWork(Terminal terminal) {
    this.terminal = terminal;
    line = new WorkLine(terminal);
  }

  /** Returns the work's result, or throws {@link Stopped}. */
  <T> T within(Optional<Duration> limit, Supplier<T> work) {
    Signals signals = new Signals(() -> {});
    try (signals) {
      return line.until(
          () ->
              Thread.currentThread().isInterrupted()
                  || limit.filter(most -> line.elapsed().compareTo(most) >= 0).isPresent(),
          work);
    }
  }

  /**
   * Does the same for reading, after which nothing may begin if a signal came too late to end it.
   */
  <T> T reading(Optional<Duration> limit, Supplier<T> work) {
    T read = within(limit, work);
    if (Signals.isRaised()) {
      throw new Stopped(Activity.READING, /* interrupted= */ true);
    }
    return read;
  }

  /** What is left of a time limit; never nothing, which is no valid limit. */
  Duration left(Duration limit) {
    return Collections.max(List.of(limit.minus(line.elapsed()), Duration.ofNanos(1)));
  }

  /** Prints the result of work that was stopped, and returns the exit status. */
  int report(Stopped stopped, boolean json) {
    boolean interrupted = stopped.wasInterrupted();
    String reason =
        (interrupted ? "The run was stopped from outside while " : "The time limit passed while ")
            + stopped.task().phrase()
            + ", so there is no point to report.";
    if (json) {
      new Json()
          .put("status", interrupted ? Status.INTERRUPTED : Status.BUDGET)
          .put("reason", reason)
          .put("objective", null)
          .put("x", null)
          .put("evaluations", 0)
          .print(terminal.out());
    } else {
      terminal.out().println(reason);
    }
    return interrupted ? Exit.INTERRUPTED : Exit.NEGATIVE;
  }
}
