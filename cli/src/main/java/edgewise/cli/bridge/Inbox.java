package edgewise.cli.bridge;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The client's messages. A thread of its own reads them, so that a request to stop, or the client's
 * death, ends even a search that is busy.
 */
final class Inbox {
  // Time for the results that were sent before the stop to be used.
  private static final long GRACE_MILLIS = 1000;

  private final BlockingQueue<Optional<Message>> requests = new LinkedBlockingQueue<>();
  private final BlockingQueue<Message> rules = new LinkedBlockingQueue<>();
  private @Nullable Thread runner;
  private int run;

  Inbox(Reader in) {
    Thread thread = new Thread(() -> read(new BufferedReader(in)), "edgewise-bridge");
    thread.setDaemon(true);
    thread.start();
  }

  /** Waits for a request; empty when the client has gone, or after an interrupt. */
  Optional<Message> request() {
    Optional<Message> request = take(requests).flatMap(message -> message);
    if (request.isEmpty()) {
      // The end holds for every later call too.
      requests.add(request);
    }
    return request;
  }

  /** Waits for the values of the hard rules; empty after an interrupt. */
  Optional<Message> rules() {
    return take(rules);
  }

  /** Lets a stop interrupt this thread, until {@link #endRun}. */
  synchronized void beginRun() {
    runner = Thread.currentThread();
  }

  synchronized void endRun() {
    runner = null;
    run++;
    Thread.interrupted();
  }

  private void read(BufferedReader in) {
    try {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        deliver(Message.parse(line));
      }
    } catch (IOException e) {
      // A line that is no message ends the talk, as the end of the input does.
    } finally {
      interruptLater();
      requests.add(Optional.empty());
    }
  }

  private void deliver(Message message) {
    if (message.has("rules")) {
      rules.add(message);
      return;
    }
    if (message.is("stop")) {
      interruptLater();
    }
    requests.add(Optional.of(message));
  }

  private synchronized void interruptLater() {
    int current = run;
    CompletableFuture.delayedExecutor(GRACE_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
        .execute(() -> interrupt(current));
  }

  private synchronized void interrupt(int stopped) {
    if (runner != null && run == stopped) {
      runner.interrupt();
    }
  }

  private static <T> Optional<T> take(BlockingQueue<T> queue) {
    try {
      return Optional.of(queue.take());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }
}
