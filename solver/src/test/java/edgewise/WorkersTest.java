package edgewise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edgewise.problem.BlackBox;
import edgewise.problem.LostEvaluationException;
import edgewise.problem.Outcome;
import edgewise.problem.Problem;
import edgewise.problem.RunAbortedException;
import edgewise.problem.Sense;
import edgewise.run.Cache;
import edgewise.run.Cache.Entry;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Status;
import edgewise.testing.MemoryCache;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How {@code Edgewise.solve} calls an objective. */
@Timeout(60)
class WorkersTest {
  private final List<Integer> calls = new CopyOnWriteArrayList<>();
  private final CountDownLatch thirdStored = new CountDownLatch(1);
  private final MemoryCache cache =
      new MemoryCache() {
        @Override
        public void store(Entry entry) {
          super.store(entry);
          if (entry.number() == 3) {
            thirdStored.countDown();
          }
        }
      };
  private final Options.Builder options = Options.builder().cache(cache);

  @Test
  void workersRunAtOnce() {
    CyclicBarrier together = new CyclicBarrier(3);
    options.workers(3).maxEvaluations(4);
    Result result =
        solve(
            (number, point) -> {
              if (number > 1) {
                together.await(20, TimeUnit.SECONDS);
              }
              return Outcome.of(number);
            });
    assertThat(result.effort().failures()).isZero();
    assertThat(calls).containsExactlyInAnyOrder(1, 2, 3, 4);
  }

  @Test
  void outcomesAreStoredAsTheyArriveAndUsedAsTheyWereSubmitted() {
    options.workers(2).maxEvaluations(3);
    Result result =
        solve(
            (number, point) -> {
              if (number == 2) {
                thirdStored.await();
              }
              return Outcome.of(number == 1 ? 1 : 0);
            });
    assertThat(cache.entries()).extracting(Cache.Entry::number).containsExactly(1, 3, 2);
    assertThat(result.x()).isEqualTo(cache.entries().get(2).point());
  }

  @Test
  void anExceptionIsAFailure() {
    Result result =
        solve(
            (number, point) -> {
              throw new IOException("no mesh");
            });
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.effort().firstFailure().orElseThrow()).contains("no mesh");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLostEvaluationIsTriedAgainAndCountsOnce(boolean onCallersExecutor) {
    ExecutorService executor = Executors.newSingleThreadExecutor();
    if (onCallersExecutor) {
      options.executor(executor);
    } else {
      options.workers(2);
    }
    options.maxEvaluations(1);
    Result result =
        solve(
            (number, point) ->
                switch (calls.size()) {
                  case 1 -> throw new LostEvaluationException("the node died");
                  case 2 -> throw new InterruptedException();
                  default -> Outcome.of(4);
                });
    executor.shutdown();
    assertThat(result.objective()).isEqualTo(4);
    assertThat(calls).containsExactly(1, 1, 1);
    assertThat(result.evaluations()).isOne();
    assertThat(cache.entries()).hasSize(1);
  }

  @Test
  void anExecutorThatIsShutDownEndsTheRunAndStoresNoFailure() {
    ExecutorService executor = Executors.newSingleThreadExecutor();
    executor.shutdown();
    options.executor(executor);
    assertThatThrownBy(() -> solve((number, point) -> Outcome.of(1)))
        .isInstanceOf(RunAbortedException.class);
    assertThat(cache.entries()).isEmpty();
  }

  @Test
  void anInterruptKeepsWhatHadFinishedAndStoresNoFailure() {
    Thread caller = Thread.currentThread();
    options.workers(2);
    Result result =
        solve(
            (number, point) -> {
              if (number != 2) {
                return Outcome.of(-number);
              }
              thirdStored.await();
              caller.interrupt();
              try {
                Thread.sleep(60_000);
              } catch (InterruptedException swallowed) {
                return new Outcome.Failure("cut off");
              }
              return Outcome.of(1);
            });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
    assertThat(result.objective()).isEqualTo(-3);
    assertThat(cache.entries()).extracting(Cache.Entry::number).containsExactly(1, 3);
  }

  private Result solve(BlackBox objective) {
    BlackBox counted =
        (number, point) -> {
          calls.add(number);
          return objective.evaluate(number, point);
        };
    return Edgewise.solve(
        Problem.builder()
            .variables(new double[3], Fixtures.filled(3, 100))
            .objective(Sense.MINIMIZE, counted)
            .build(),
        options.build());
  }
}
