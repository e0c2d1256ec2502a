package edgewise.io.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/** A running process, whose output is always being read and whose input never blocks the caller. */
public final class Child {
  // An empty pipe takes this much without blocking, on every system.
  private static final int PIPE_BYTES = 4096;

  // After the exit, a helper such as tee may still be passing output on.
  private static final long LINGER_MILLIS = 200;

  // Time to obey SIGTERM, in which a launcher cancels its job; also the wait for the last output.
  private static final long GRACE_MILLIS = 2000;

  private final Process process;
  private final Executor threads;
  private final Listener listener;
  private final CompletableFuture<Void> over;
  private volatile Optional<InputGauge> gauge = Optional.empty();
  private volatile boolean refusedInput;
  private volatile boolean askedToEnd;

  /** Hears from a child, on other threads. */
  public interface Listener {
    /** Returns by how much a line of stdout may exceed the usual limit before it is cut. */
    int extraLineBytes();

    /**
     * Returns a command that asks the program to end, where a signal to this process would not
     * reach it as such; otherwise no words.
     */
    List<String> terminator();

    /** Receives the next lines of stdout that are not blank. */
    void printed(List<String> lines);

    /** Receives the next lines of stderr that are not blank. */
    void complained(List<String> lines);

    /** Receives the exit status, after the last output. */
    void exited(int status);
  }

  Child(Process process, Executor threads, Listener listener, Runnable endLeftovers) {
    this.process = process;
    this.threads = threads;
    this.listener = listener;
    over = CompletableFuture.runAsync(() -> attend(endLeftovers), threads);
  }

  /** Writes to stdin, and closes it if this is the last text. */
  public void send(String text, boolean isLast) {
    byte[] bytes = text.getBytes(UTF_8);
    if (bytes.length <= PIPE_BYTES) {
      write(bytes, isLast);
    } else {
      threads.execute(() -> write(bytes, isLast));
    }
  }

  /** Prepares {@link #leftInputUnread}. Call it once. */
  public void watchInput() {
    gauge = InputGauge.attach(process);
  }

  /** Tells whether a process that has exited is known not to have read all that was sent. */
  public boolean leftInputUnread() {
    return refusedInput || gauge.filter(InputGauge::showsUnreadInput).isPresent();
  }

  /** Closes stdin, and gives the process a moment to exit by itself. */
  public void dismiss() {
    threads.execute(() -> write(new byte[0], true));
    awaitQuietly(over, GRACE_MILLIS);
  }

  /** Ends the process and its descendants, first by asking, and waits for that. */
  public void end() {
    List<String> terminator = listener.terminator();
    if (process.isAlive() && !terminator.isEmpty()) {
      askThrough(terminator);
    }
    if (process.isAlive()) {
      List<ProcessHandle> tree = tree();
      askedToEnd = true;
      tree.forEach(ProcessHandle::destroy);
      awaitQuietly(over, GRACE_MILLIS);
      Stream.concat(tree().stream(), tree.stream()).forEach(ProcessHandle::destroyForcibly);
    }
    gauge.ifPresent(InputGauge::close);
    awaitQuietly(over, GRACE_MILLIS);
  }

  void whenOver(Runnable action) {
    var unused = over.thenRun(action);
  }

  /** Waits a limited time. Cleaning up must not be cut short, so an interrupt is only passed on. */
  static void awaitQuietly(Future<?> event, long millis) {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    boolean interrupted = false;
    while (!event.isDone() && System.nanoTime() - deadline < 0) {
      try {
        event.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      } catch (InterruptedException e) {
        interrupted = true;
      } catch (ExecutionException | TimeoutException e) {
        break;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void askThrough(List<String> terminator) {
    try {
      Process asker =
          new ProcessBuilder(terminator)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      awaitQuietly(asker.onExit(), GRACE_MILLIS);
      awaitQuietly(over, GRACE_MILLIS);
      asker.destroyForcibly();
    } catch (IOException e) {
      // The signals that follow still end the program, only without notice.
    }
  }

  /** Parents come first, so that none lives to see its child die and start another. */
  private List<ProcessHandle> tree() {
    return process.isAlive()
        ? Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList()
        : List.of();
  }

  private void attend(Runnable endLeftovers) {
    Lines out = new Lines(listener::printed, listener.extraLineBytes());
    Lines err = new Lines(listener::complained, 0);
    Future<Void> output =
        CompletableFuture.allOf(
            CompletableFuture.runAsync(() -> out.pump(process.getInputStream()), threads),
            CompletableFuture.runAsync(() -> err.pump(process.getErrorStream()), threads));
    int status = awaitExit();
    // A wrapper dies at once of SIGTERM, while the program behind it may still be cleaning up.
    awaitQuietly(output, askedToEnd ? GRACE_MILLIS : LINGER_MILLIS);
    endLeftovers.run();
    awaitQuietly(output, GRACE_MILLIS);
    out.flush();
    err.flush();
    listener.exited(status);
  }

  private int awaitExit() {
    try {
      return process.waitFor();
    } catch (InterruptedException e) {
      throw new IllegalStateException("nothing interrupts the threads that attend children", e);
    }
  }

  private void write(byte[] bytes, boolean isLast) {
    try {
      OutputStream input = process.getOutputStream();
      input.write(bytes);
      input.flush();
      if (isLast) {
        input.close();
      }
    } catch (IOException e) {
      refusedInput = true;
    }
  }
}
