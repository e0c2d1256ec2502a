package edgewise.cli.simulation;

import edgewise.cli.common.Exit;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * While it is open, Ctrl-C, SIGTERM and SIGHUP interrupt the thread that opened it, and the JVM
 * lives on until that thread has printed its result and called {@link #exit}.
 */
public final class Signals implements AutoCloseable {
  // Time for the run to end its processes. Schedulers commonly send SIGKILL after 30 seconds.
  private static final long STOP_SECONDS = 15;

  // Time to finish the result, the report and the certificate.
  private static final long PRINT_SECONDS = 120;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook;

  /** Takes what to do in place of the result, should the thread not react. */
  public Signals(Runnable lastWords) {
    Thread runner = Thread.currentThread();
    hook = new Thread(() -> stop(runner, lastWords), "edgewise-signal");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Ends the JVM with a status, even after a signal, when System.exit would block. */
  public static void exit(int status) {
    if (!isRaised()) {
      System.exit(status);
    }
    Runtime.getRuntime().halt(status);
  }

  /** Tells whether a signal has come. */
  public static boolean isRaised() {
    return !removeHook(new Thread(() -> {}));
  }

  /** Clears the interrupt too, which would otherwise break the writing of files. */
  @Override
  public synchronized void close() {
    removeHook(hook);
    closed.countDown();
    Thread.interrupted();
  }

  /** Returns false if the JVM is shutting down, which it reveals in no other way. */
  private static boolean removeHook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
      return true;
    } catch (IllegalStateException e) {
      return false;
    }
  }

  private void stop(Thread runner, Runnable lastWords) {
    synchronized (this) {
      if (closed.getCount() > 0) {
        runner.interrupt();
      }
    }
    try {
      if (closed.await(STOP_SECONDS, TimeUnit.SECONDS)) {
        TimeUnit.SECONDS.timedJoin(runner, PRINT_SECONDS);
      } else {
        lastWords.run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(Exit.INTERRUPTED);
  }
}
