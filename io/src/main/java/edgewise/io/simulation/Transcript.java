package edgewise.io.simulation;

import edgewise.io.internal.process.Child;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one process has said since it was last asked. Its threads write, and the asker waits. */
final class Transcript implements Child.Listener {
  private static final String STARTED = "edgewise: the program started";
  private static final String EXITED = "edgewise: the program exited with ";

  /**
   * Goes between a launcher and the program, to tell time in a queue from running time, and the
   * program's exit status from the launcher's. The user's words are its arguments, never its text.
   */
  static final List<String> WITNESS =
      List.of(
          "/bin/sh",
          "-c",
          "printf '\\n%s\\n'; \"$@\"; printf '\\n%s%%d\\n' $?".formatted(STARTED, EXITED),
          "edgewise");

  private static final Pattern EXIT_LINE = Pattern.compile(EXITED + "(\\d{1,3})");
  private static final int KEPT_LINES = 40;

  private final boolean launched;
  private final Dialect dialect;
  private final int keptLines;
  private final Deque<String> stdout = new ArrayDeque<>();
  private final Deque<String> stderr = new ArrayDeque<>();
  private boolean started;
  private long clockStart;
  private boolean asking;
  private Optional<String> answer = Optional.empty();
  private @Nullable String unasked;
  private OptionalInt status = OptionalInt.empty();
  private OptionalInt processStatus = OptionalInt.empty();

  Transcript(Command command, Dialect dialect) {
    launched = !command.launcher().isEmpty();
    this.dialect = dialect;
    // NOMAD's programs may print each output on a line of its own.
    keptLines = KEPT_LINES + (command.protocol() == Protocol.NOMAD ? command.outputs().size() : 0);
    started = !launched;
  }

  /** Notes that a point is about to be sent. */
  synchronized void ask() {
    if (answer.isPresent()) {
      stdout.clear();
      stderr.clear();
    }
    answer = Optional.empty();
    asking = true;
    clockStart = System.nanoTime();
  }

  /** Waits for an answer or the exit; false if the program has had that much time for the point. */
  synchronized boolean await(Duration limit) throws InterruptedException {
    long limitNanos = TimeUnit.NANOSECONDS.convert(limit);
    while (answer.isEmpty() && processStatus.isEmpty()) {
      long left = limitNanos - (System.nanoTime() - clockStart);
      if (!started) {
        wait();
      } else if (left > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      } else {
        return status.isPresent(); // Only the launcher is late.
      }
    }
    return true;
  }

  /** Returns the line with which a stream answered the point. */
  synchronized Optional<String> answer() {
    return answer;
  }

  /** Returns the first number that a stream gave when no point was waiting. */
  synchronized Optional<String> unasked() {
    return Optional.ofNullable(unasked);
  }

  /** Tells whether the program has left the launcher's queue, if there is one. */
  synchronized boolean hasStarted() {
    return started;
  }

  synchronized boolean isOver() {
    return status.isPresent() || processStatus.isPresent();
  }

  /** Tells whether a launcher reported success, although the witness was never heard. */
  synchronized boolean isLauncherMute() {
    return !started && processStatus.equals(OptionalInt.of(0));
  }

  /** Returns the program's exit status, which a launcher that lost it cannot give. */
  synchronized OptionalInt status() {
    return status;
  }

  synchronized List<String> stdout() {
    return List.copyOf(stdout);
  }

  synchronized List<String> stderr() {
    return List.copyOf(stderr);
  }

  @Override
  public int extraLineBytes() {
    return dialect.extraBytes();
  }

  @Override
  public synchronized void printed(List<String> lines) {
    for (String line : lines) {
      if (launched) {
        relayed(line);
      } else {
        programPrinted(line);
      }
    }
  }

  @Override
  public synchronized void complained(List<String> lines) {
    lines.forEach(line -> keep(line, stderr));
  }

  @Override
  public synchronized void exited(int exitStatus) {
    processStatus = OptionalInt.of(exitStatus);
    if (!launched) {
      status = processStatus;
    }
    notifyAll();
  }

  /** What comes before or after the witness's lines is the launcher's own, and never a value. */
  private void relayed(String line) {
    Matcher exit = EXIT_LINE.matcher(line);
    if (!started && line.equals(STARTED)) {
      started = true;
      clockStart = System.nanoTime();
      notifyAll();
    } else if (!started || status.isPresent()) {
      keep(line, stderr);
    } else if (exit.matches()) {
      status = OptionalInt.of(Integer.parseInt(exit.group(1)));
    } else {
      programPrinted(line);
    }
  }

  private void programPrinted(String line) {
    keep(line, stdout);
    boolean isAnswer = dialect.isAnswer(line);
    if (isAnswer && asking) {
      answer = Optional.of(line);
      asking = false;
      notifyAll();
    } else if (isAnswer && unasked == null) {
      unasked = line;
    }
  }

  private void keep(String line, Deque<String> tail) {
    if (tail.size() == keptLines) {
      tail.removeFirst();
    }
    tail.addLast(line);
  }
}
