package edgewise.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edgewise.problem.BlackBox;
import edgewise.problem.LostEvaluationException;
import edgewise.problem.Outcome;
import edgewise.problem.Point;
import edgewise.problem.Problem;
import edgewise.problem.RunAbortedException;
import edgewise.problem.Sense;
import edgewise.run.Cache;
import edgewise.run.Options;
import edgewise.run.Status;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class GateTest {
  private static final BlackBox IDENTITY = (number, point) -> Outcome.of(point.get(0));
  private static final Outcome FAILURE = new Outcome.Failure("diverged");

  private final List<Integer> calls = new CopyOnWriteArrayList<>();
  private final List<Cache.Entry> stored = new CopyOnWriteArrayList<>();
  private final CountDownLatch somethingStored = new CountDownLatch(1);
  private final Options.Builder options = Options.builder().cache(cache());

  @Test
  void paysForAPointOnceAndNeverForAnInfeasibleOne() {
    try (Gate gate = gate(IDENTITY)) {
      assertThat(gate.evaluate(points(2, 1, 2))).isEqualTo(values(2, 1, 2));
      assertThat(gate.evaluate(points(1))).isEqualTo(values(1));
      assertThatThrownBy(() -> gate.evaluate(points(3, -1))).hasMessageContaining("outside");
      assertThat(calls).containsExactly(1, 2);
    }
  }

  @Test
  void workersRunAtOnceAndNeverExceedTheBudget() {
    CyclicBarrier together = new CyclicBarrier(3);
    options.workers(3).maxEvaluations(6);
    try (Gate gate =
        gate(
            (number, point) -> {
              together.await(20, TimeUnit.SECONDS);
              return Outcome.of(point.get(0));
            })) {
      assertThat(gate.evaluate(points(1, 2, 3, 4, 5, 6, 7))).isEqualTo(values(1, 2, 3, 4, 5, 6));
      assertThat(gate.stop()).hasValue(Status.BUDGET);
      assertThat(calls).hasSize(6);
    }
  }

  @Test
  void outcomesAreStoredAsTheyArriveAndUsedAsTheyWereSubmitted() {
    options.workers(2);
    try (Gate gate =
        gate(
            (number, point) -> {
              if (number == 1) {
                somethingStored.await();
              }
              return Outcome.of(0);
            })) {
      assertThat(gate.evaluate(points(5, 6))).isEqualTo(values(0, 0));
      assertThat(stored).extracting(Cache.Entry::number).containsExactly(2, 1);
      assertThat(gate.best().orElseThrow().point()).isEqualTo(Point.of(5));
    }
  }

  @Test
  void anEvaluationThatAKillCutOffGetsItsNumberAgain() {
    store(1, 1, Outcome.of(1));
    store(3, 3, Outcome.of(3));
    try (Gate gate = gate(IDENTITY)) {
      assertThat(gate.evaluate(points(1, 2, 3, 4))).isEqualTo(values(1, 2, 3, 4));
      assertThat(calls).containsExactly(2, 4);
      assertThat(gate.evaluations()).isEqualTo(4);
    }
  }

  @Test
  void anExceptionIsAFailureAndNothingButFailuresEndTheRun() {
    try (Gate gate =
        gate(
            (number, point) -> {
              throw new IOException("no mesh");
            })) {
      gate.evaluate(points(IntStream.range(0, 100).asDoubleStream().toArray()));
      assertThat(gate.stop()).hasValue(Status.FAILED);
      assertThat(gate.firstFailure().orElseThrow()).contains("no mesh");
      assertThat(calls).hasSizeLessThan(30);
    }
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
    try (Gate gate =
        gate(
            (number, point) ->
                switch (calls.size()) {
                  case 1 -> throw new LostEvaluationException("the node died");
                  case 2 -> throw new InterruptedException();
                  default -> Outcome.of(4);
                })) {
      assertThat(gate.evaluate(points(1))).isEqualTo(values(4));
      assertThat(calls).containsExactly(1, 1, 1);
      assertThat(gate.evaluations()).isOne();
      assertThat(stored).hasSize(1);
    } finally {
      executor.shutdown();
    }
  }

  @Test
  void anExecutorThatIsShutDownEndsTheRunAndStoresNoFailure() {
    ExecutorService executor = Executors.newSingleThreadExecutor();
    executor.shutdown();
    options.executor(executor);
    try (Gate gate = gate(IDENTITY)) {
      assertThatThrownBy(() -> gate.evaluate(points(1))).isInstanceOf(RunAbortedException.class);
      assertThat(stored).isEmpty();
    }
  }

  @Test
  void anInterruptKeepsWhatHadFinishedAndStoresNoFailure() {
    Thread caller = Thread.currentThread();
    options.workers(2);
    try (Gate gate =
        gate(
            (number, point) -> {
              if (number == 2) {
                return Outcome.of(2);
              }
              somethingStored.await();
              caller.interrupt();
              try {
                Thread.sleep(60_000);
              } catch (InterruptedException swallowed) {
                return FAILURE;
              }
              return Outcome.of(1);
            })) {
      gate.evaluate(points(1, 2, 3));
      assertThat(gate.stop()).hasValue(Status.INTERRUPTED);
      assertThat(gate.best().orElseThrow().point()).isEqualTo(Point.of(2));
      assertThat(stored).extracting(Cache.Entry::number).containsExactly(2);
    }
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void storedFailuresAreRepeatedOnRequestAndThenStayMended() {
    store(1, 1, FAILURE);
    store(2, 2, FAILURE);
    try (Gate gate = gate(IDENTITY)) {
      assertThat(gate.evaluate(points(1))).containsExactly(FAILURE);
    }
    options.retryFailed(true);
    for (int run = 0; run < 2; run++) {
      try (Gate gate = gate(IDENTITY)) {
        assertThat(gate.evaluate(points(1))).isEqualTo(values(1));
        assertThat(calls).containsExactly(3, 4);
      }
    }
  }

  @Test
  void aSearchCatchesUpWithAnotherRunButNeverSeesItsOwnFuture() {
    store(1, 9, Outcome.of(9));
    store(2, 3, Outcome.of(3));
    store(3, -1, Outcome.of(-1));
    try (Gate gate = gate(IDENTITY)) {
      gate.evaluate(points(9));
      assertThat(gate.adoptPast()).isFalse();
      gate.evaluate(points(8));
      assertThat(gate.adoptPast()).isTrue();
      assertThat(gate.best().orElseThrow().point()).isEqualTo(Point.of(3));
    }
  }

  private Gate gate(BlackBox objective) {
    BlackBox counted =
        (number, point) -> {
          calls.add(number);
          return objective.evaluate(number, point);
        };
    Problem problem =
        Problem.builder().variable("x", 0, 100).objective(Sense.MINIMIZE, counted).build();
    return new Gate(problem, options.build(), point -> point.get(0) >= 0, event -> {});
  }

  private Cache cache() {
    return new Cache() {
      @Override
      public List<Entry> entries() {
        return List.copyOf(stored);
      }

      @Override
      public void store(Entry entry) {
        stored.add(entry);
        somethingStored.countDown();
      }
    };
  }

  private void store(int number, double x, Outcome outcome) {
    stored.add(new Cache.Entry(number, Point.of(x), outcome));
  }

  private static List<Point> points(double... xs) {
    return Arrays.stream(xs).mapToObj(Point::of).toList();
  }

  private static List<Outcome> values(double... values) {
    return Arrays.stream(values).mapToObj(Outcome::of).toList();
  }
}
