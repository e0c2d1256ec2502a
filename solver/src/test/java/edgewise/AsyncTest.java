package edgewise;

import static edgewise.Fixtures.simplex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.problem.BlackBox;
import edgewise.problem.Outcome;
import edgewise.problem.Study;
import edgewise.run.Cache;
import edgewise.run.Event;
import edgewise.run.Listener;
import edgewise.run.Noise;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Search;
import edgewise.run.Status;
import edgewise.run.StudyResult;
import edgewise.testing.MemoryCache;
import edgewise.testing.UnevenWorkers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class AsyncTest {
  private static final int N = 6;

  /** A coupled bowl on the simplex, whose least value is 0 at equal shares. */
  private static double bowl(double[] x) {
    double sum = 0;
    double partial = 0;
    for (double share : x) {
      partial += share - 1.0 / x.length;
      sum += Math.cosh(2 * partial) - 1;
    }
    return sum;
  }

  private static Study study() {
    return Study.of(simplex(N).start(1, 0, 0, 0, 0, 0).minimize(AsyncTest::bowl).build());
  }

  private static Options.Builder async(int workers) {
    return Options.builder().workers(workers).async(true);
  }

  @ParameterizedTest
  @MethodSource("edgewise.Fixtures#configurations")
  void everyMethodConvergesToTheBestPointEvaluated(Options method) {
    MemoryCache cache = new MemoryCache();
    Options options =
        method.toBuilder().workers(4).async(true).stepTolerance(1e-5).cache(cache).build();
    Result result = new UnevenWorkers(Study.of(Fixtures.beale()), options, 1).run().result();

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.objective()).isCloseTo(1.0 / 9, within(1e-7));
    assertThat(cache.entries()).hasSize(result.evaluations());
    assertThat(cache.entries()).extracting(Cache.Entry::point).doesNotHaveDuplicates();
    assertThat(cache.entries())
        .allMatch(entry -> ((Outcome.Value) entry.outcome()).value() >= result.objective());
  }

  @Test
  void unevenWorkersStayBusyAndFinishSooner() {
    UnevenWorkers inStep =
        new UnevenWorkers(study(), async(8).async(false).target(1e-8).build(), 1);
    UnevenWorkers free = new UnevenWorkers(study(), async(8).target(1e-8).build(), 1);

    assertThat(inStep.run().result().status()).isEqualTo(Status.TARGET);
    assertThat(free.run().result().status()).isEqualTo(Status.TARGET);
    assertThat(free.utilization()).isGreaterThan(0.8);
    assertThat(free.now()).isLessThan(0.8 * inStep.now());
  }

  @ParameterizedTest
  @EnumSource(Noise.class)
  void aRunThatIsCutOffAgainAndAgainRetracesItsCacheAndPaysForNothingTwice(Noise noise) {
    Study study = noise == Noise.RANDOM ? randomStudy() : study();
    MemoryCache cache = new MemoryCache();
    Random random = new Random(7);
    Optional<StudyResult> ended = Optional.empty();
    int lives = 0;
    while (ended.isEmpty()) {
      List<Integer> used = new ArrayList<>();
      Options options =
          async(5).noise(noise).cache(cache).maxEvaluations(300).listener(calls(used)).build();
      ended = new UnevenWorkers(study, options, lives++).run(1 + random.nextInt(30));

      assertThat(used).isEqualTo(cache.entries().stream().map(Cache.Entry::number).toList());
    }
    int evaluations = ended.get().result().evaluations();
    assertThat(lives).isGreaterThan(3);
    assertThat(cache.entries())
        .extracting(Cache.Entry::number)
        .containsExactlyInAnyOrderElementsOf(
            IntStream.rangeClosed(1, evaluations).boxed().toList());
    assertThat(bowl(ended.get().result().x().toArray()))
        .isLessThan(noise == Noise.RANDOM ? 0.01 : 1e-12);
  }

  @ParameterizedTest
  @EnumSource(Noise.class)
  void eachDayANewOptimizerFillsItsBatchAndKeepsTheTrialsThatAreLate(Noise noise) {
    Study study = noise == Noise.RANDOM ? randomStudy() : study();
    Options options = async(6).noise(noise).cache(new MemoryCache()).build();
    Random random = new Random(3);
    List<String> open = List.of();
    for (int day = 0; day < 14; day++) {
      try (Optimizer optimizer = Optimizer.of(study, options)) {
        List<Optimizer.Trial> batch = new ArrayList<>(optimizer.ask());
        assertThat(batch).hasSize(6).extracting(Object::toString).containsAll(open);

        Collections.shuffle(batch, random);
        batch
            .subList(0, 4)
            .forEach(trial -> optimizer.tell(trial, UnevenWorkers.evaluate(study, trial)));
        optimizer.ask();
        open = optimizer.pending().stream().map(Object::toString).toList();
      }
    }
    try (Optimizer optimizer = Optimizer.of(study, options)) {
      optimizer.ask();
      optimizer.stop();
      assertThat(optimizer.result().result().evaluations()).isEqualTo(14 * 4);
      assertThat(bowl(optimizer.result().result().x().toArray())).isLessThan(0.1);
    }
  }

  @Test
  void aModelStepThatNeverReturnsDoesNotHoldUpTheOthers() {
    Study study = study();
    double best = Double.POSITIVE_INFINITY;
    try (Optimizer optimizer = Optimizer.of(study, async(4).build())) {
      for (int k = 0; k < 90 && best >= 1e-6; k++) {
        optimizer.ask();
        Optimizer.Trial next =
            optimizer.pending().stream()
                .filter(trial -> trial.number() != 12)
                .findFirst()
                .orElseThrow();
        best = Math.min(best, bowl(next.point().toArray()));
        optimizer.tell(next, UnevenWorkers.evaluate(study, next));
      }
    }
    assertThat(best).isLessThan(1e-6);
  }

  @Test
  void otherWorkersUseTheCacheAndFinish() {
    MemoryCache cache = new MemoryCache();
    new UnevenWorkers(study(), async(8).cache(cache).build(), 1).run(40);
    Result result = new UnevenWorkers(study(), async(3).cache(cache).build(), 2).run().result();

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.objective()).isLessThan(1e-12);
    assertThat(cache.entries()).hasSize(result.evaluations());
    assertThat(cache.entries()).extracting(Cache.Entry::point).doesNotHaveDuplicates();
  }

  @Test
  void theBudgetIsSpentExactly() {
    Result result =
        new UnevenWorkers(study(), async(8).maxEvaluations(29).build(), 1).run().result();

    assertThat(result.status()).isEqualTo(Status.BUDGET);
    assertThat(result.evaluations()).isEqualTo(29);
  }

  @Test
  void anExecutorRunsItAndTheResultTellsHowBusyItWas() {
    ExecutorService executor = Executors.newFixedThreadPool(3);
    try {
      StudyResult ended = Edgewise.solve(study(), async(3).executor(executor).build());

      assertThat(ended.result().status()).isEqualTo(Status.CONVERGED);
      assertThat(ended.result().objective()).isLessThan(1e-12);
      assertThat(ended.utilization().orElseThrow()).isBetween(0.0, 1.0);
    } finally {
      executor.shutdownNow();
    }
  }

  @Test
  void integersAreSearchedAsynchronously() {
    Study study =
        Study.builder()
            .variable("a", 0, 20)
            .variable("b", 0, 20)
            .variable("c", 0, 1)
            .integer("a", "b")
            .constraint("cap", new double[] {1, 1, 0}, 0, 12)
            .minimize(Fixtures.distanceFrom(9.2, 5.9, 0.3))
            .build();
    Result result = new UnevenWorkers(study, async(4).build(), 1).run().result();

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.x().toArray()).containsExactly(new double[] {8, 4, 0.3}, within(1e-6));
  }

  @Test
  void aConstraintOnAnOutputIsMetAsynchronously() {
    Study study =
        Study.builder()
            .variables(Fixtures.filled(3, -5), Fixtures.filled(3, 5))
            .start(2, 1, 0)
            .outputs(
                List.of("cost", "size"),
                x ->
                    new double[] {
                      x[0] + x[1] + x[2], Math.cosh(x[0]) + Math.cosh(x[1]) + Math.cosh(x[2])
                    })
            .nonlinear("ball", (x, y) -> y[1], -Fixtures.INF, 3 * Math.cosh(1))
            .build();
    UnevenWorkers workers = new UnevenWorkers(study, async(4).build(), 1);
    Result result = workers.run().result();

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.objective()).isCloseTo(-3, within(1e-5));
    assertThat(workers.utilization()).isGreaterThan(0.7);
  }

  @Test
  void everyRoundOfASynchronousPollFillsItsWorkers() {
    Options options = Options.builder().search(Search.NONE).workers(4).maxEvaluations(201).build();
    Study study =
        Study.builder()
            .variables(Fixtures.filled(3, -9), Fixtures.filled(3, 9))
            .minimize(Fixtures.distanceFrom(0.31, 0.72, -0.13))
            .build();
    int rounds = 0;
    try (Optimizer optimizer = Optimizer.of(study, options)) {
      for (; !optimizer.isFinished(); rounds++) {
        optimizer
            .ask()
            .forEach(trial -> optimizer.tell(trial, UnevenWorkers.evaluate(study, trial)));
      }
      assertThat(optimizer.result().result().evaluations() - 1).isEqualTo(4 * (rounds - 1));
    }
  }

  /** Its noise depends on the evaluation's number alone, as a seeded program's does. */
  private static Study randomStudy() {
    BlackBox noisy =
        (number, point) ->
            Outcome.of(bowl(point.toArray()) + 0.02 * new SplittableRandom(number).nextGaussian());
    return study().toBuilder().objective(noisy).build();
  }

  private static Listener calls(List<Integer> numbers) {
    return event -> {
      if (event instanceof Event.Evaluated evaluated) {
        numbers.add(evaluated.call());
      }
    };
  }
}
