package edgewise.internal.workers;

import edgewise.problem.BlackBox;
import edgewise.problem.LostEvaluationException;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.problem.RunAbortedException;
import edgewise.run.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks, tries lost ones again, and returns outcomes as they arrive. Each is stored at once,
 * on its worker's thread, so none is lost while the search is busy. With the caller's executor the
 * pool's threads only wait for it, one for each task under way.
 *
 * @param <K> what the caller knows a task by
 */
public final class Workers<K> implements AutoCloseable {
  // The pauses double and add up to six seconds: enough for a cluster to drop a dead member.
  private static final int MAX_ATTEMPTS = 8;
  private static final long FIRST_PAUSE_MILLIS = 50;

  // Time for an interrupted objective to clean up; one that ignores interrupts is left behind.
  private static final long CANCEL_SECONDS = 5;

  private final BlackBox objective;
  private final @Nullable ExecutorService executor;

  /** Null for a single worker, whose tasks run on the caller's thread. */
  private final @Nullable ExecutorService pool;

  private final BlockingQueue<Future<Finished<K>>> arrived = new LinkedBlockingQueue<>();
  private final BiConsumer<K, Outputs> store;
  private final Timesheet timesheet;
  private volatile boolean cancelled;
  private boolean isClosed;

  /** A task's key and outcome. */
  public record Finished<K>(K key, Outputs outputs) {}

  /** Takes what stores an outcome. That sees them one at a time, in the order of {@link #next}. */
  public Workers(BlackBox objective, Options options, BiConsumer<K, Outputs> store) {
    this.store = store;
    timesheet = new Timesheet(options.workers());
    this.objective = objective;
    executor = options.executor().orElse(null);
    pool =
        options.workers() == 1
            ? null
            : Executors.newFixedThreadPool(options.workers(), Workers::daemon);
  }

  /** Begins an evaluation; a single worker finishes it too, on this thread. */
  public void submit(K key, int number, Point point) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    Executor where = pool == null ? Runnable::run : pool;
    where.execute(() -> work(key, new Task(objective, number, point)));
  }

  /** The share of the workers' time that went to evaluations, if there are several. */
  public OptionalDouble utilization() {
    return timesheet.utilization();
  }

  /** Waits for the next evaluation to finish, and throws here what it threw. */
  public Finished<K> next() throws InterruptedException {
    try {
      return arrived.take().get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException fault) {
        throw fault;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new InterruptedException();
    }
  }

  /** Ends what is under way, and returns the evaluations that finished and were not yet taken. */
  public List<Finished<K>> salvage() {
    close();
    List<Finished<K>> finished = new ArrayList<>();
    for (Future<Finished<K>> task = arrived.poll(); task != null; task = arrived.poll()) {
      try {
        finished.add(task.get());
      } catch (ExecutionException | InterruptedException e) {
        // A task that was cut off, or that ended the run, has no outcome to keep.
      }
    }
    return finished;
  }

  /** Interrupts what is under way and gives it a moment to end. */
  @Override
  public void close() {
    cancelled = true;
    if (pool != null && !pool.isShutdown()) {
      pool.shutdownNow();
      try {
        pool.awaitTermination(CANCEL_SECONDS, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    synchronized (this) {
      isClosed = true;
    }
  }

  private void work(K key, Task task) {
    long began = System.nanoTime();
    try {
      Outputs outputs = finish(task);
      timesheet.add(began);
      deliver(new Finished<>(key, outputs));
    } catch (InterruptedException | RuntimeException | Error e) {
      arrived.add(CompletableFuture.failedFuture(e));
    }
  }

  private synchronized void deliver(Finished<K> finished) {
    if (!isClosed) {
      store.accept(finished.key(), finished.outputs());
      arrived.add(CompletableFuture.completedFuture(finished));
    }
  }

  private Outputs finish(Task task) throws InterruptedException {
    Outputs outputs = persist(task);
    if (cancelled && outputs.size() == 0) {
      throw new InterruptedException(); // The objective may have swallowed our interrupt.
    }
    return outputs;
  }

  private Outputs persist(Task task) throws InterruptedException {
    for (int attempt = 1; ; attempt++) {
      try {
        return executor == null ? callHere(task) : delegate(task, executor);
      } catch (LostEvaluationException e) {
        if (attempt == MAX_ATTEMPTS || isFinal(e)) {
          throw new RunAbortedException(
              "evaluation %d was lost, and given up at attempt %d: %s"
                  .formatted(task.number(), attempt, e.getMessage()),
              e);
        }
        Thread.sleep(FIRST_PAUSE_MILLIS << (attempt - 1));
      }
    }
  }

  /** An interrupt of the caller's thread stops the run; one of the pool's loses one attempt. */
  private Outputs callHere(Task task) throws InterruptedException, LostEvaluationException {
    try {
      return task.call();
    } catch (InterruptedException e) {
      if (pool == null || cancelled) {
        throw e;
      }
      throw new LostEvaluationException("its worker was interrupted");
    }
  }

  /** A full executor rejects tasks too, but only for a while. */
  private boolean isFinal(LostEvaluationException loss) {
    return loss.getCause() instanceof RejectedExecutionException
        && executor != null
        && executor.isShutdown();
  }

  private static Outputs delegate(Task task, ExecutorService executor)
      throws InterruptedException, LostEvaluationException {
    Future<Outputs> outputs = null;
    Throwable cause;
    try {
      outputs = executor.submit(task);
      return outputs.get();
    } catch (InterruptedException e) {
      if (outputs != null) {
        outputs.cancel(true);
      }
      throw e;
    } catch (ExecutionException e) {
      cause = e.getCause() == null ? e : e.getCause();
    } catch (RuntimeException e) {
      cause = e;
    }
    if (cause instanceof RunAbortedException fault) {
      throw fault;
    }
    if (cause instanceof Error error) {
      throw error;
    }
    LostEvaluationException lost = new LostEvaluationException(cause.toString());
    lost.initCause(cause);
    throw lost;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "edgewise-worker");
    thread.setDaemon(true);
    return thread;
  }
}
