package edgewise.internal.shared.doubledescription;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered jobs between the calling thread and helper threads that start when first needed.
 */
final class ThreadTeam implements AutoCloseable {
  /** One job, run by the worker with the given number; the caller is worker 0. */
  @FunctionalInterface
  interface Job {
    void run(int worker, int number);
  }

  private final int size;
  private final long soloNanos;
  private final long begun = System.nanoTime();
  private @Nullable ExecutorService helpers;

  ThreadTeam(Budget budget) {
    size = budget.threads();
    soloNanos = budget.soloNanos();
  }

  /** Runs jobs 0 to count - 1. After a failure no more are begun, and the failure is thrown. */
  void run(int count, boolean worthSharing, Job job) {
    AtomicInteger next = new AtomicInteger();
    if (!worthSharing || size == 1 || count == 1 || System.nanoTime() - begun < soloNanos) {
      work(0, next, count, job);
      return;
    }
    if (helpers == null) {
      helpers = Executors.newFixedThreadPool(size - 1);
    }
    List<CompletableFuture<Void>> shares = new ArrayList<>();
    AtomicInteger joined = new AtomicInteger();
    for (int k = 1; k < Math.min(size, count); k++) {
      shares.add(new CompletableFuture<>());
    }
    for (int k = 0; k < shares.size(); k++) {
      helpers.execute(() -> help(joined.getAndIncrement(), shares, next, count, job));
    }
    work(0, next, count, job);
    // A helper that has not woken by now would find no job, so it is not waited for.
    int working = Math.min(joined.getAndSet(shares.size()), shares.size());
    shares.subList(0, working).forEach(ThreadTeam::await);
  }

  private static void help(
      int place, List<CompletableFuture<Void>> shares, AtomicInteger next, int count, Job job) {
    if (place < shares.size()) {
      try {
        work(place + 1, next, count, job);
        shares.get(place).complete(null);
      } catch (RuntimeException | Error failure) {
        shares.get(place).completeExceptionally(failure);
      }
    }
  }

  @Override
  public void close() {
    if (helpers != null) {
      helpers.shutdown();
    }
  }

  private static void work(int worker, AtomicInteger next, int count, Job job) {
    try {
      for (int number = next.getAndIncrement(); number < count; number = next.getAndIncrement()) {
        job.run(worker, number);
      }
    } finally {
      next.set(count);
    }
  }

  private static void await(CompletableFuture<Void> share) {
    try {
      share.join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
    }
  }
}
