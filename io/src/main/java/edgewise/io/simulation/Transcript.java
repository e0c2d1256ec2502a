package edgewise.io.simulation;

import edgewise.io.internal.process.Child;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What one process has said since it was last asked. Its threads write, and the asker waits. */
final class Transcript implements Child.Listener {
  private static final int KEPT_LINES = 40;

  private final List<String> launcher;
  private final boolean launched;
  private final Dialect dialect;
  private final int keptLines;
  private final Deque<String> stdout = new ArrayDeque<>();
  private final Deque<String> stderr = new ArrayDeque<>();
  private boolean started;
  private List<String> terminator = List.of();
  private long clockStart;
  private boolean asking;
  private Optional<String> answer = Optional.empty();
  private @Nullable String unasked;
  private OptionalInt status = OptionalInt.empty();
  private OptionalInt processStatus = OptionalInt.empty();

  Transcript(Command command, Dialect dialect) {
    launcher = command.launcher();
    launched = !launcher.isEmpty();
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

  /** Waits for the launcher to start the program or to give up; false if it takes longer. */
  synchronized boolean awaitStart(Duration limit) throws InterruptedException {
    long deadline = System.nanoTime() + limit.toNanos();
    while (!started && processStatus.isEmpty()) {
      long left = deadline - System.nanoTime();
      if (left <= 0) {
        return false;
      }
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
    return true;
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
  public synchronized List<String> terminator() {
    return status.isPresent() ? List.of() : terminator;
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
    if (!started && Witness.isStart(line)) {
      terminator = Witness.terminator(launcher, line);
      started = true;
      clockStart = System.nanoTime();
      notifyAll();
    } else if (!started || status.isPresent()) {
      keep(line, stderr);
    } else if (Witness.status(line).isPresent()) {
      status = Witness.status(line);
    } else {
      programPrinted(line);
    }
  }

  private void programPrinted(String line) {
    if (stdout.size() < keptLines
        || dialect.protocol() != Protocol.NOMAD
        || !dialect.readsStart()) {
      keep(line, stdout);
    }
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
