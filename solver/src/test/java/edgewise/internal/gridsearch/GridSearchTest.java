package edgewise.internal.gridsearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.Edgewise;
import edgewise.Optimizer;
import edgewise.analysis.RegionSampler;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.region.FeasibilityCheck;
import edgewise.problem.Arithmetic;
import edgewise.problem.Observation;
import edgewise.problem.Point;
import edgewise.problem.Study;
import edgewise.run.Cache;
import edgewise.run.Event;
import edgewise.run.Listener;
import edgewise.run.Neighbourhood;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Status;
import edgewise.run.StudyResult;
import edgewise.testing.MemoryCache;
import edgewise.testing.SmallGrids;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridSearchTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @Property(tries = 60, seed = "16")
  void aSeparableConvexObjectiveEndsAtTheTrueOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    Study.Builder study = SmallGrids.random(random);
    double[] centre = random.doubles(SmallGrids.VARIABLES, -1, 7).toArray();
    double[] weight = random.doubles(SmallGrids.VARIABLES, 0.1, 5).toArray();
    // Kinks and powers that no quadratic model follows.
    ToDoubleFunction<double[]> f =
        x ->
            IntStream.range(0, x.length)
                .mapToDouble(j -> weight[j] * StrictMath.pow(Math.abs(x[j] - centre[j]), 1 + j))
                .sum();
    OptionalDouble optimum =
        SmallGrids.points(study.build().region()).stream().mapToDouble(f).min();

    Result result = solve(study.minimize(f::applyAsDouble), Options.builder()).result();

    assertThat(result.status())
        .isEqualTo(optimum.isPresent() ? Status.CONVERGED : Status.INFEASIBLE);
    optimum.ifPresent(least -> assertThat(result.objective()).isEqualTo(least));
  }

  @ParameterizedTest
  @EnumSource(Arithmetic.class)
  void dosesInHundredthsStillSumToOne(Arithmetic arithmetic) {
    StudyResult found = solve(doses(), Options.builder().arithmetic(arithmetic));

    assertThat(found.result().x().toArray()).containsExactly(0.33, 0.33, 0.34);
    assertThat(found.result().evaluations()).isLessThan(45);
    assertThat(found.neighbours().orElseThrow().kind()).isEqualTo(Neighbourhood.Kind.GRAVER_BASIS);
    assertThat(found.reason()).contains("Graver basis");
  }

  @ParameterizedTest
  @CsvSource({
    "FLOAT, 1, false, false",
    "EXACT, 1, false, false",
    "FLOAT, 1, false, true",
    "FLOAT, 4, false, false",
    "FLOAT, 3, true, false"
  })
  void aClosedValveHasNoFlowAtAll(
      Arithmetic arithmetic, int workers, boolean async, boolean strict) {
    Result result =
        solve(
                valves(),
                Options.builder()
                    .arithmetic(arithmetic)
                    .workers(workers)
                    .async(async)
                    .strict(strict))
            .result();

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.x().toArray())
        .containsExactly(new double[] {6.5, 4.5, 0, 1, 1, 0}, within(1e-6));
    assertThat(result.x().get(2)).isZero();
    assertThat(result.evaluations()).isLessThan(async ? 600 : 100 + 40 * workers);
  }

  @Test
  void aSwitchThatLooksBadAtFirstGetsItsOwnSearch() {
    Study.Builder study =
        Study.builder()
            .variable("y", 0, 10)
            .variable("kind", 0, 1)
            .integer("kind")
            .start(0, 0)
            .minimize(x -> x[1] == 0 ? square(x[0] - 1) : square(x[0] - 9) - 1);

    assertThat(solve(study, Options.builder()).result().objective()).isCloseTo(-1, within(1e-9));
  }

  /** The far points suggest that the first flow is best at 0 even if it is switched on. */
  @Test
  void theRunnerUpIsLookedAtClosely() {
    DoubleUnaryOperator miss = d -> d * d + 2 * Math.sqrt(1 + d * d);
    Study.Builder study =
        Study.builder()
            .variables(new double[4], new double[] {NONE, NONE, 1, 1})
            .integer("x3", "x4")
            .constraint("first", new double[] {1, 0, -1e4, 0}, -NONE, 0)
            .constraint("second", new double[] {0, 1, 0, -1e4}, -NONE, 0)
            .constraint("demand", new double[] {1, 1, 0, 0}, 6, 6)
            .minimize(
                x ->
                    1.6 * miss.applyAsDouble(x[0] - 0.9)
                        + 3 * miss.applyAsDouble(x[1] - 4.87 + 0.41 * x[3])
                        + 11.9 * x[2]
                        + 3.4 * x[3]);

    assertThat(solve(study, Options.builder()).result().x().toArray()).endsWith(1, 1);
  }

  @Test
  void aLogarithmicVariableFollowsAnInteger() {
    Study.Builder study =
        Study.builder()
            .variable("n", 1, 50)
            .variable("rate", 1e-9, 1e3)
            .integer("n")
            .logScale("rate")
            .minimize(x -> square(x[0] - 7) / 10 + square(Math.log10(x[1]) + x[0]));

    assertThat(solve(study, Options.builder()).result().x().get(0)).isEqualTo(7);
  }

  @Test
  void aBoundedVariableWithTinyStepsIsNeverUnbounded() {
    DoubleFunction<StudyResult> upTo =
        max ->
            solve(
                Study.builder()
                    .variable("a", 0, max)
                    .step("a", 1e-12)
                    .minimize(x -> square(x[0] - 0.7 * max)),
                Options.builder());

    StudyResult unresolved = upTo.apply(1e4);

    assertThat(upTo.apply(1e3).result().x().get(0)).isEqualTo(700);
    assertThat(unresolved.result().status()).isEqualTo(Status.STALLED);
    assertThat(unresolved.reason()).contains("until a was", "coarser step");
  }

  @Test
  void ofEqualPointsTheOneThatIsReportedHasTheVerdict() throws InterruptedException {
    Study study = Study.builder().variable("a", 0, 1).integer("a").build();

    try (Optimizer optimizer =
        Optimizer.of(study, Options.builder().workers(2).async(true).build())) {
      List<Optimizer.Trial> both = optimizer.ask();
      optimizer.tell(both.get(1), 5);
      optimizer.tell(both.get(0), 5);

      assertThat(optimizer.ask()).isEmpty();
      assertThat(optimizer.result().reason()).startsWith("All 2 feasible points");
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1})
  void randomValuesOnAFineGridGetAWarningAndACuspNone(double deviation) {
    Random random = new Random(1);
    Study.Builder study =
        Study.builder()
            .variable("a", 0, 10)
            .step("a", 1e-3)
            .minimize(x -> Math.sqrt(Math.abs(x[0] - 3)) + deviation * random.nextGaussian());

    assertThat(solve(study, Options.builder()).result().warnings())
        .hasSize(deviation > 0 ? 1 : 0)
        .allMatch(warning -> warning.contains("--noise random"));
  }

  @Test
  void aLinkWithAHugeFactorStillHolds() {
    Study.Builder study =
        Study.builder()
            .variable("flow", 0, NONE)
            .variable("open", 0, 1)
            .integer("open")
            .start(0, 0)
            .constraint("link", new double[] {1, -1e9}, -NONE, 0)
            .minimize(x -> square(x[0] - 5) + 4 * x[1]);

    assertThat(solve(study, Options.builder()).result().objective()).isCloseTo(4, within(1e-9));
  }

  @Test
  void aFineGridIsSearchedAtEveryScale() {
    Study.Builder study =
        Study.builder()
            .variable("a", -2, 2)
            .variable("b", -2, 2)
            .step("a", 1e-9)
            .step("b", 1e-9)
            .start(-1.2, 1)
            .minimize(x -> 100 * square(x[1] - square(x[0])) + square(1 - x[0]));

    Result result = solve(study, Options.builder()).result();

    assertThat(result.x().toArray()).containsExactly(1, 1);
    assertThat(result.evaluations()).isLessThan(250);
  }

  @Test
  void aNarrowValleyIsFollowedByLongMoves() {
    Study.Builder study =
        Study.builder()
            .variables(new double[3], new double[] {1000, 1000, 1000})
            .integer("x1", "x2", "x3")
            .minimize(
                x ->
                    100 * square(x[0] - x[1] / 10 - 5)
                        + square(x[1] / 100 - 7)
                        + Math.sqrt(1 + square(x[2] - x[0])));

    assertThat(solve(study, Options.builder()).result().x().toArray()).containsExactly(75, 700, 75);
  }

  @Test
  void aFlatObjectiveIsNotCalledConverged() {
    Study.Builder study = Study.builder().variable("a", 0, 1000).integer("a").minimize(x -> 1);

    assertThat(solve(study, Options.builder()).result().status()).isEqualTo(Status.STALLED);
  }

  @Test
  void aSmallRegionIsTriedInFullAndSaysSo() {
    Study.Builder study =
        Study.builder()
            .variable("a", 0, 3)
            .variable("b", 0, 3)
            .integer("a", "b")
            .start(0, 0)
            .maximize(x -> x[0] == 3 && x[1] == 3 ? 1 : -x[0] - x[1]);

    StudyResult found = solve(study, Options.builder());

    assertThat(found.result().objective()).isEqualTo(1);
    assertThat(found.neighbours().orElseThrow().kind()).isEqualTo(Neighbourhood.Kind.ALL_POINTS);
    assertThat(found.reason()).startsWith("All 16 feasible points");
  }

  @Test
  void aBudgetThatRunsOutClaimsNoNeighbours() {
    StudyResult found = solve(doses(), Options.builder().maxEvaluations(5));

    assertThat(found.result().status()).isEqualTo(Status.BUDGET);
    assertThat(found.neighbours()).isEmpty();
  }

  @Test
  void failuresAndPenaltiesAreWalkedAlong() {
    for (double beyond : new double[] {Double.NaN, 1e30}) {
      Study.Builder study =
          Study.builder()
              .variable("a", 0, 40)
              .variable("b", 0, 40)
              .integer("a", "b")
              .start(0, 0)
              .minimize(x -> x[0] + x[1] > 30 ? beyond : square(x[0] - 20) + square(x[1] - 20));

      assertThat(solve(study, Options.builder()).result().x().toArray()).containsExactly(15, 15);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "b"})
  void aValueThatFallsWithoutLimitIsUnbounded(String integer) {
    Study.Builder study =
        Study.builder()
            .variable("a")
            .variable("b")
            .integer(integer)
            .minimize(x -> square(x[0]) - x[1]);

    assertThat(solve(study, Options.builder()).result().status()).isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void furtherStartsFindAnotherBasin() {
    Study.Builder study =
        Study.builder()
            .variable("a", 0, 1000)
            .variable("b", 0, 1000)
            .integer("a", "b")
            .start(100, 100)
            .minimize(
                x ->
                    x[0] < 500
                        ? square(x[0] - 100) + square(x[1] - 100) + 1
                        : square(x[0] - 700) + square(x[1] - 400));

    assertThat(solve(study, Options.builder().starts(6)).result().x().toArray())
        .containsExactly(700, 400);
  }

  @Test
  void aResumedRunPaysForNothingTwice() {
    Result whole = solve(valves(), Options.builder()).result();
    MemoryCache journal = new MemoryCache();
    solve(valves(), Options.builder().cache(journal).maxEvaluations(whole.evaluations() / 2));

    Result resumed = solve(valves(), Options.builder().cache(journal)).result();

    assertThat(resumed.best()).isEqualTo(whole.best());
    assertThat(journal.entries()).hasSize(whole.evaluations());
  }

  @Test
  void earlierResultsCountOnlyOnTheGrid() {
    Study.Builder study =
        doses()
            .earlier(Observation.of(new double[] {0.333, 0.333, 0.334}, 0))
            .earlier(Observation.of(new double[] {0.33, 0.33, 0.34}, 5.4e-5));
    MemoryCache journal = new MemoryCache();

    Result result = solve(study, Options.builder().cache(journal)).result();

    assertThat(result.x().toArray()).containsExactly(0.33, 0.33, 0.34);
    assertThat(journal.entries()).extracting(Cache.Entry::point).doesNotContain(result.x());
    assertThat(result.warnings()).singleElement().asString().contains("1 of the 2", "off the grid");
  }

  @Test
  void askAndTellHandsOutPointsThatPrintAsOnTheGrid() throws InterruptedException {
    Study study =
        Study.builder()
            .variable("pumps", 0, 9)
            .variable("oil", 0, 1)
            .integer("pumps")
            .step("oil", 0.01)
            .build();

    try (Optimizer optimizer = Optimizer.of(study, Options.builder().workers(3).build())) {
      while (!optimizer.isFinished()) {
        for (Optimizer.Trial trial : optimizer.ask()) {
          assertThat(trial.point().text(0) + " " + trial.point().text(1))
              .matches("\\d [01](\\.\\d\\d?)?");
          optimizer.tell(
              trial, square(trial.point().get(0) - 2.2) + square(trial.point().get(1) - 0.071));
        }
      }
      assertThat(optimizer.result().result().x().toArray()).containsExactly(2, 0.07);
    }
  }

  @Test
  void theCallersPointsAreTakenToTheGrid() {
    Study.Builder study =
        Study.builder()
            .variable("a", 0, 1000)
            .integer("a")
            .start(0)
            .minimize(x -> x[0] == 777 ? -1 : x[0]);

    Result result =
        solve(study, Options.builder().searchStep((centre, step) -> List.of(new double[] {777.2})))
            .result();

    assertThat(result.x().toArray()).containsExactly(777);
  }

  @Test
  void samplesAreFeasibleAndReachTheEndsAsOftenAsTheMiddle() {
    Study study =
        Study.builder()
            .variable("a", 0, 3)
            .variable("b", 0, 3)
            .integer("a", "b")
            .constraint("sum", new double[] {1, 1}, 3, 3)
            .build();
    RegionSampler sampler = RegionSampler.builder(study).build();

    Map<Point, Long> counts =
        Stream.generate(sampler::next)
            .limit(400)
            .collect(Collectors.groupingBy(Point::of, Collectors.counting()));

    assertThat(counts)
        .containsOnlyKeys(Point.of(0, 3), Point.of(1, 2), Point.of(2, 1), Point.of(3, 0));
    assertThat(counts.values()).allMatch(count -> count > 75);
  }

  private static Study.Builder doses() {
    return Study.builder()
        .variables(new double[3], new double[] {1, 1, 1})
        .step("x1", 0.01)
        .step("x2", 0.01)
        .step("x3", 0.01)
        .start(0.777, 0.5, 0.5)
        .constraint("whole", new double[] {1, 1, 1}, 1, 1)
        .minimize(x -> square(x[0] - 0.333) + square(x[1] - 0.333) + square(x[2] - 0.334));
  }

  /** Three flows that sum to 11, each through a valve that costs 4 to open. */
  private static Study.Builder valves() {
    Study.Builder study =
        Study.builder()
            .variables(new double[6], new double[] {9, 9, 9, 1, 1, 1})
            .integer("x4", "x5", "x6")
            .start(0, 2, 9, 0, 1, 1);
    for (int j = 0; j < 3; j++) {
      study.constraint(
          "link" + j, Vectors.plus(Vectors.unit(6, j), -9, Vectors.unit(6, 3 + j)), -NONE, 0);
    }
    return study
        .constraint("demand", new double[] {1, 1, 1, 0, 0, 0}, 11, 11)
        .minimize(
            x -> square(x[0] - 6) + square(x[1] - 4) + square(x[2] - 1) + 4 * (x[3] + x[4] + x[5]));
  }

  /** Solves, and checks that each point was feasible, on the grid and new. */
  static StudyResult solve(Study.Builder builder, Options.Builder options) {
    Study study = builder.build();
    List<Point> sent = new ArrayList<>();
    Listener listener =
        event -> {
          if (event instanceof Event.Evaluated evaluated) {
            sent.add(evaluated.point());
          }
        };
    StudyResult result = Edgewise.solve(study, options.listener(listener).build());
    FeasibilityCheck check = new FeasibilityCheck(study.region());
    assertThat(sent)
        .doesNotHaveDuplicates()
        .allMatch(study.grid()::contains)
        .allMatch(point -> check.holdsAt(point.toArray()));
    return result;
  }

  static double square(double value) {
    return value * value;
  }
}
