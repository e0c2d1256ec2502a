package edgewise.internal.evaluation;

import edgewise.problem.LostEvaluationException;
import edgewise.problem.Outcome;
import edgewise.problem.RunAbortedException;
import edgewise.run.Cache;
import edgewise.run.Options;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks, tries lost ones again, and stores each outcome the moment it arrives. With the
 * caller's executor the pool's threads only wait for it, one for each task under way.
 */
final class Workers {
  // The pauses double and add up to six seconds: enough for a cluster to drop a dead member.
  private static final int MAX_ATTEMPTS = 8;
  private static final long FIRST_PAUSE_MILLIS = 50;

  // Time for an interrupted objective to clean up; one that ignores interrupts is left behind.
  private static final long CANCEL_SECONDS = 5;

  private final @Nullable ExecutorService executor;
  private final @Nullable Cache cache;
  private final @Nullable ExecutorService pool;
  private volatile boolean cancelled;

  Workers(Options options) {
    executor = options.executor().orElse(null);
    cache = options.cache().orElse(null);
    pool =
        options.workers() == 1
            ? null
            : Executors.newFixedThreadPool(options.workers(), Workers::daemon);
  }

  /** Begins a task; a single worker finishes it too, on this thread. */
  Future<Outcome> begin(Task task) throws InterruptedException {
    return pool == null
        ? CompletableFuture.completedFuture(finish(task))
        : pool.submit(() -> finish(task));
  }

  /** Waits for a task that {@link #begin} took, and throws here what it threw. */
  static Outcome await(Future<Outcome> outcome) throws InterruptedException {
    try {
      return outcome.get();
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

  /** Interrupts what is under way and gives it a moment to end. */
  void cancel() {
    cancelled = true;
    if (pool != null && !pool.isShutdown()) {
      pool.shutdownNow();
      try {
        pool.awaitTermination(CANCEL_SECONDS, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private Outcome finish(Task task) throws InterruptedException {
    Outcome outcome = persist(task);
    if (cancelled && outcome instanceof Outcome.Failure) {
      throw new InterruptedException(); // The objective may have swallowed our interrupt.
    }
    if (cache != null) {
      cache.store(new Cache.Entry(task.number(), task.point(), outcome));
    }
    return outcome;
  }

  private Outcome persist(Task task) throws InterruptedException {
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
  private Outcome callHere(Task task) throws InterruptedException, LostEvaluationException {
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

  private static Outcome delegate(Task task, ExecutorService executor)
      throws InterruptedException, LostEvaluationException {
    Future<Outcome> outcome = null;
    Throwable cause;
    try {
      outcome = executor.submit(task);
      return outcome.get();
    } catch (InterruptedException e) {
      if (outcome != null) {
        outcome.cancel(true);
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
