package edgewise;

import static edgewise.Fixtures.beale;
import static edgewise.Fixtures.distanceFrom;
import static edgewise.Fixtures.filled;
import static edgewise.Fixtures.simplex;
import static edgewise.Fixtures.vector;
import static edgewise.Fixtures.watch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import edgewise.problem.Arithmetic;
import edgewise.problem.Objective;
import edgewise.problem.Observation;
import edgewise.problem.Outcome;
import edgewise.problem.Point;
import edgewise.problem.Problem;
import edgewise.problem.Region;
import edgewise.problem.Study;
import edgewise.run.Cache;
import edgewise.run.Event;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Status;
import edgewise.testing.MemoryCache;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Ask and tell, and what a run can start from. */
@Timeout(60)
class OptimizerTest {
  private static final double[] BEST = vector(0.2, 0.3, 0.5);
  private static final Objective BOWL = distanceFrom(BEST);
  private static final Region SHARES = simplex(3).start(1, 0, 0).minimize(BOWL).build().region();
  private static final Study STUDY = Study.builder().region(SHARES).build();

  @Everywhere
  void theOrderOfTellingDoesNotChangeTheRun(Options given) throws Exception {
    Options options = given.toBuilder().workers(3).build();
    Result solved = Edgewise.solve(STUDY.toBuilder().minimize(BOWL).build(), options).result();
    Random random = new Random(1);
    try (Optimizer optimizer = Optimizer.of(STUDY, options)) {
      while (!optimizer.isFinished()) {
        optimizer.ask();
        Optimizer.Trial any = optimizer.pending().get(random.nextInt(optimizer.pending().size()));
        optimizer.tell(any, BOWL.value(any.point().toArray()));
      }
      assertThat(optimizer.result().result()).isEqualTo(solved);
    }
    assertThat(solved.x().toArray()).containsExactly(BEST, within(1e-6));
  }

  @Test
  void aTrialIsAskedForOnceAndToldOnce() {
    try (Optimizer optimizer = Optimizer.of(STUDY, Options.builder().build())) {
      Optimizer.Trial first = optimizer.ask().get(0);
      assertThat(optimizer.ask()).isEmpty();
      assertThat(optimizer.pending()).containsExactly(first);
      assertThatIllegalStateException().isThrownBy(optimizer::result);
      optimizer.tell(first, 1);
      assertThatIllegalArgumentException().isThrownBy(() -> optimizer.tell(first, 2));
      assertThat(optimizer.ask()).extracting(Optimizer.Trial::number).containsExactly(2);
    }
  }

  @Test
  void aStoppedRunCountsEveryValueThatWasTold() {
    try (Optimizer optimizer = Optimizer.of(STUDY, Options.builder().workers(2).build())) {
      optimizer.tell(optimizer.ask().get(0), 5);
      optimizer.tell(optimizer.ask().get(1), 3);
      optimizer.stop();
      Result result = optimizer.result().result();
      assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
      assertThat(result.objective()).isEqualTo(3);
      assertThat(result.evaluations()).isEqualTo(2);
    }
  }

  @Test
  void theUsersCodeRunsOnTheUsersThread() {
    Set<Thread> threads = new HashSet<>();
    Options options =
        Options.builder()
            .listener(event -> threads.add(Thread.currentThread()))
            .stopWhen(event -> threads.add(Thread.currentThread()) && event.number() < 0)
            .searchStep(
                (centre, step) -> {
                  threads.add(Thread.currentThread());
                  return List.of();
                })
            .build();
    Edgewise.solve(beale(), options);
    assertThat(threads).containsExactly(Thread.currentThread());
  }

  @Test
  void aListenersExceptionReachesTheCaller() {
    Options options =
        Options.builder()
            .listener(
                event -> {
                  throw new ArithmeticException("no screen");
                })
            .build();
    assertThatThrownBy(() -> Edgewise.solve(beale(), options)).hasMessage("no screen");
  }

  @ParameterizedTest
  @EnumSource
  void aRunGoesOnFromEarlierResultsAndRepeatsNone(Arithmetic arithmetic) throws Exception {
    List<double[]> known =
        List.of(
            vector(1, 0, 0),
            vector(0, 1, 0),
            vector(0, 0, 1),
            vector(0.5, 0.5, 0),
            vector(0, 0.5, 0.5),
            vector(0.5, 0, 0.5));
    List<double[]> asked = new ArrayList<>();
    Study.Builder study = STUDY.toBuilder().earlier(Observation.of(vector(1, 1, 1), 9));
    for (double[] x : known) {
      study.earlier(Observation.of(x, BOWL.value(x)));
    }
    study.minimize(x -> asked.add(x) ? BOWL.value(x) : 0);
    Result result =
        Edgewise.solve(study.build(), Options.builder().arithmetic(arithmetic).build()).result();
    // Six points determine the quadratic, so the first new one is all but its minimizer.
    assertThat(asked.get(0)).containsExactly(BEST, within(1e-3));
    assertThat(asked).doesNotContainAnyElementsOf(known).hasSize(result.evaluations());
    assertThat(result.warnings()).singleElement().asString().contains("1 of the 7");
  }

  @Test
  void aCallersStepIsAskedForBeforeTheModelRunsAhead() {
    Problem valley =
        Problem.builder()
            .variables(filled(2, -5), filled(2, 5))
            .start(-1.2, 1)
            .minimize(x -> 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2))
            .build();
    Options options =
        Options.builder().searchStep((x, step) -> List.of(vector(1, 1))).target(1e-20).build();
    assertThat(Edgewise.solve(valley, options).evaluations()).isLessThanOrEqualTo(4);
  }

  @Test
  void theLargestDoubleAsABoundMeansNone() {
    Problem.Builder open = Problem.builder().variable("x", 0, Double.MAX_VALUE);
    Result bowl = Edgewise.solve(open.minimize(distanceFrom(3)).build());
    assertThat(bowl.status()).isEqualTo(Status.CONVERGED);
    assertThat(bowl.x().get(0)).isCloseTo(3, within(1e-6));
    assertThat(Edgewise.solve(open.maximize(x -> x[0]).build()).status())
        .isEqualTo(Status.UNBOUNDED);
  }

  @ParameterizedTest
  @EnumSource
  void aCachedPointOfAnotherLengthIsPassedOver(Arithmetic arithmetic) {
    MemoryCache cache = new MemoryCache();
    cache.store(new Cache.Entry(1, Point.of(0.5), Outcome.of(-1)));
    Result result =
        Edgewise.solve(beale(), Options.builder().arithmetic(arithmetic).cache(cache).build());
    assertThat(result.objective()).isCloseTo(1.0 / 9, within(1e-9));
  }

  @Everywhere
  void anIterationsSuccessSaysWhetherTheIterateMoved(Options options) {
    Fixtures.Watched run = watch(beale(), options);
    Point centre = run.points().get(0);
    for (Event.Iterated iteration : run.iterations()) {
      assertThat(iteration.success()).isEqualTo(!iteration.centre().equals(centre));
      centre = iteration.centre();
    }
  }
}
