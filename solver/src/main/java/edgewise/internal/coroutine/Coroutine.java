package edgewise.internal.coroutine;

import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A computation that can pause in the middle, which in Java 17 takes a thread. The body and its
 * caller take turns and never run at once, so what they share needs no locks and the order of all
 * events is fixed.
 *
 * @param <R> what the body returns
 */
public final class Coroutine<R> implements Caller, AutoCloseable {
  // A turn costs two thread switches, so posted actions wait for one that is due anyway, up to
  // this many or this long.
  private static final int MOST_POSTED = 1024;
  private static final long LONGEST_TURN_NANOS = 50_000_000;

  // The main thread's usual stack, since exact arithmetic recurses as deeply here as there.
  private static final long STACK_BYTES = 8 << 20;

  private final Thread thread;
  private final Semaphore bodysTurn = new Semaphore(0);
  private final Semaphore callersTurn = new Semaphore(0);
  private final Queue<Runnable> posted = new ArrayDeque<>();
  private final CompletableFuture<R> outcome = new CompletableFuture<>();
  private @Nullable Supplier<R> body;
  private State state = State.PAUSED;
  private long turnBegan;

  private enum State {
    PAUSED,
    RUNNING,
    ENDED,
    CLOSED
  }

  /** Unwinds the body of a coroutine that was closed. */
  private static final class Closed extends Error {}

  public Coroutine(String name) {
    thread = new Thread(null, this::runBody, name, STACK_BYTES);
    thread.setDaemon(true);
  }

  /** Sets what runs at the first {@link #resume}. It is apart because it may hold this object. */
  public void define(Supplier<R> body) {
    this.body = body;
  }

  /** Returns what the body returned, if it has. */
  public Optional<R> result() {
    return outcome.isCompletedExceptionally() || !outcome.isDone()
        ? Optional.empty()
        : Optional.of(outcome.join());
  }

  /**
   * Runs the body until it pauses or ends, and throws what it or a posted action threw. An
   * interrupt of this thread is passed on to the body, and is held back from the posted actions,
   * whose writes it would break.
   */
  public void resume() {
    run(false);
  }

  /** Resumes the body with its thread interrupted. */
  public void interrupt() {
    run(true);
  }

  /** Unwinds a body that has not ended. */
  @Override
  public void close() {
    boolean waits = state != State.ENDED && state != State.CLOSED && thread.isAlive();
    state = state == State.ENDED ? state : State.CLOSED;
    if (waits) {
      bodysTurn.release();
      callersTurn.acquireUninterruptibly();
    }
  }

  @Override
  public void pause() {
    state = State.PAUSED;
    yieldTurn();
  }

  @Override
  public void post(Runnable action) {
    posted.add(action);
    if (posted.size() >= MOST_POSTED || System.nanoTime() - turnBegan > LONGEST_TURN_NANOS) {
      yieldTurn();
    }
  }

  @Override
  public <V> V call(Supplier<V> supplier) {
    CompletableFuture<V> value = new CompletableFuture<>();
    posted.add(() -> value.complete(supplier.get()));
    yieldTurn();
    return value.join();
  }

  private void run(boolean interruptsBody) {
    if (state == State.ENDED) {
      return;
    }
    if (state != State.PAUSED) {
      throw new IllegalStateException("the run was closed, or is called from its own listener");
    }
    state = State.RUNNING;
    if (thread.getState() == Thread.State.NEW) {
      thread.start();
    }
    boolean interrupted = false;
    try {
      while (state == State.RUNNING) {
        interrupted |= Thread.interrupted();
        interrupted |= takeTurns(interrupted || interruptsBody);
        while (!posted.isEmpty()) {
          interrupted |= Thread.interrupted();
          posted.remove().run();
        }
      }
    } catch (RuntimeException | Error e) {
      close();
      throw e;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Lets the body run once, and tells whether this thread was interrupted meanwhile. */
  private boolean takeTurns(boolean interruptsBody) {
    if (interruptsBody) {
      thread.interrupt();
    }
    bodysTurn.release();
    try {
      callersTurn.acquire();
      return false;
    } catch (InterruptedException e) {
      thread.interrupt();
      callersTurn.acquireUninterruptibly();
      return true;
    }
  }

  private void runBody() {
    try {
      awaitTurn();
      outcome.complete(Objects.requireNonNull(body).get());
      state = State.ENDED;
    } catch (RuntimeException | Error e) {
      if (state != State.CLOSED) {
        state = State.CLOSED;
        posted.add(
            () -> {
              throw e;
            });
      }
    } finally {
      callersTurn.release();
    }
  }

  private void yieldTurn() {
    callersTurn.release();
    awaitTurn();
  }

  private void awaitTurn() {
    bodysTurn.acquireUninterruptibly();
    if (state == State.CLOSED) {
      throw new Closed();
    }
    turnBegan = System.nanoTime();
  }
}
