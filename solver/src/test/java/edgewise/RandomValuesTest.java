package edgewise;

import static edgewise.Fixtures.INF;
import static edgewise.Fixtures.filled;
import static edgewise.Fixtures.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import edgewise.internal.floating.vector.Vectors;
import edgewise.problem.Arithmetic;
import edgewise.problem.BlackBox;
import edgewise.problem.Objective;
import edgewise.problem.Outcome;
import edgewise.problem.Problem;
import edgewise.problem.Region;
import edgewise.problem.Sense;
import edgewise.problem.Study;
import edgewise.run.Noise;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Status;
import edgewise.run.StudyResult;
import edgewise.testing.MemoryCache;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RandomValuesTest {
  private static final double DEVIATION = 0.05;

  private static Options.Builder random() {
    return Options.builder().noise(Noise.RANDOM);
  }

  /** Adds normal noise that depends on a seed and on the evaluation's number. */
  private static BlackBox noisy(Objective f, double deviation, long seed) {
    return (number, point) ->
        Outcome.of(f.value(point.toArray()) + deviation * generator(seed, number).nextGaussian());
  }

  private static RandomGenerator generator(long seed, int number) {
    return new SplittableRandom(1_000_003 * seed + number);
  }

  private static Study.Builder box(int n) {
    return Study.builder().variables(filled(n, -5), filled(n, 5)).start(filled(n, 2));
  }

  /** Its least value is 0, at 0. */
  private static double bowl(double[] x) {
    double sum = 0;
    double partial = 0;
    for (double coordinate : x) {
      partial += coordinate;
      sum += Math.exp(partial / 2) - partial / 2 - 1 + 0.1 * coordinate * coordinate;
    }
    return sum;
  }

  private static double trueValue(StudyResult ended) {
    return bowl(ended.result().x().toArray());
  }

  @Test
  void thePointIsGoodAndItsValueIsUnbiasedWithAnHonestError() {
    int runs = 60;
    double[] errors = new double[runs];
    for (int seed = 0; seed < runs; seed++) {
      Study study = box(2).objective(noisy(RandomValuesTest::bowl, DEVIATION, seed)).build();
      StudyResult ended = Edgewise.solve(study, random().maxEvaluations(400).seed(seed).build());

      assertThat(trueValue(ended)).isLessThan(0.5 * DEVIATION);
      assertThat(ended.noise().orElseThrow()).isCloseTo(DEVIATION, withinPercentage(45));
      errors[seed] =
          (ended.result().objective() - trueValue(ended)) / ended.standardError().orElseThrow();
    }
    assertThat(Arrays.stream(errors).average().orElseThrow()).isCloseTo(0, within(0.4));
    assertThat(Vectors.norm(errors) / Math.sqrt(runs)).isBetween(0.75, 1.3);
  }

  @ParameterizedTest
  @EnumSource(Arithmetic.class)
  void itMaximizesAtADegenerateVertex(Arithmetic arithmetic) {
    Region pyramid = Fixtures.pyramid().minimize(x -> 0).build().region();
    Problem problem =
        new Problem(pyramid, Sense.MAXIMIZE, noisy(x -> x[2] + 0.2 * x[0], DEVIATION, 1));
    Result result =
        Fixtures.solve(problem, random().arithmetic(arithmetic).maxEvaluations(500).build());

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.x().toArray()).containsExactly(new double[] {0, 0, 1}, within(0.01));
    assertThat(result.objective()).isCloseTo(1, within(DEVIATION));
  }

  @Test
  void itFollowsAWedgeThatIsFarThinnerThanItsSteps() {
    Study study =
        box(3)
            .constraint("left", vector(1, -1, 1e-9), 0, INF)
            .constraint("right", vector(-1, 1, 1e-9), 0, INF)
            .objective(noisy(Fixtures.distanceFrom(-1, -1, 4), DEVIATION, 1))
            .build();
    Result result = Edgewise.solve(study, random().maxEvaluations(600).build()).result();

    assertThat(result.x().toArray()).containsExactly(new double[] {-1, -1, 4}, within(0.1));
  }

  @Test
  void valuesOfZeroAndOneGiveTheLeastChance() {
    Objective chance = x -> 1 - 0.9 * Math.exp(-Fixtures.distanceFrom(0, 0).value(x) / 8);
    BlackBox coin =
        (number, point) ->
            Outcome.of(generator(1, number).nextDouble() < chance.value(point.toArray()) ? 1 : 0);
    StudyResult ended = Edgewise.solve(box(2).objective(coin).build(), random().build());

    assertThat(Vectors.norm(ended.result().x().toArray())).isLessThan(0.6);
    assertThat(ended.result().objective())
        .isCloseTo(0.11, within(3 * ended.standardError().orElseThrow()));
  }

  @Test
  void noiseInProportionToTheValueShrinksWithIt() {
    BlackBox relative =
        (number, point) ->
            Outcome.of(
                (1e-3 + bowl(point.toArray())) * (1 + 0.2 * generator(1, number).nextGaussian()));
    StudyResult ended =
        Edgewise.solve(box(3).objective(relative).build(), random().maxEvaluations(1500).build());

    assertThat(trueValue(ended)).isLessThan(1e-4);
  }

  @Test
  void manyVariablesGetADiagonalModel() {
    Study study =
        box(35).objective(noisy(Fixtures.distanceFrom(new double[35]), DEVIATION, 1)).build();
    Result result = Edgewise.solve(study, random().maxEvaluations(1500).build()).result();

    assertThat(Vectors.norm(result.x().toArray())).isLessThan(Math.sqrt(DEVIATION));
  }

  @Test
  void aLogarithmicVariableCrossesItsDecades() {
    Study study =
        Study.builder()
            .variable("rate", 1e-9, 1e3)
            .logScale("rate")
            .objective(noisy(x -> Math.pow(Math.log10(x[0]) + 7, 2), DEVIATION, 1))
            .build();

    assertThat(Edgewise.solve(study, random().build()).result().x().get(0))
        .isCloseTo(1e-7, withinPercentage(20));
  }

  @Test
  void pureNoiseIsNotCalledAnOptimum() {
    Study study = box(2).objective(noisy(x -> 1, DEVIATION, 1)).build();

    assertThat(Edgewise.solve(study, random().build()).result().status())
        .isIn(Status.STALLED, Status.BUDGET);
  }

  @Test
  void aWallOfFailuresIsNotCalledAnOptimum() {
    Study study =
        box(2).objective(noisy(x -> x[0] + x[1] < 1 ? Double.NaN : bowl(x), DEVIATION, 1)).build();
    StudyResult ended = Edgewise.solve(study, random().build());

    assertThat(ended.result().status()).isEqualTo(Status.STALLED);
    assertThat(ended.reason()).contains("failed evaluations");
    assertThat(trueValue(ended)).isLessThan(0.22 + 2 * DEVIATION);
  }

  @Test
  void crashesThatIgnoreThePointOnlyCostEvaluations() {
    BlackBox f = noisy(RandomValuesTest::bowl, DEVIATION, 1);
    BlackBox flaky =
        (number, point) ->
            generator(2, number).nextDouble() < 0.3
                ? Outcome.of(Double.NaN)
                : f.evaluate(number, point);
    StudyResult ended = Edgewise.solve(box(3).objective(flaky).build(), random().build());

    assertThat(ended.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(trueValue(ended)).isLessThan(0.3 * DEVIATION);
  }

  @Test
  void aSimulatorThatBreaksEndsTheRunAsFailed() {
    BlackBox f = noisy(RandomValuesTest::bowl, DEVIATION, 1);
    BlackBox breaking =
        (number, point) -> number > 25 ? Outcome.of(Double.NaN) : f.evaluate(number, point);
    Result result = Edgewise.solve(box(2).objective(breaking).build(), random().build()).result();

    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.evaluations()).isLessThan(120);
  }

  @Test
  void aSlopeWithoutEndIsUnbounded() {
    Study study = Study.builder().variable("x").objective(noisy(x -> x[0], DEVIATION, 1)).build();

    assertThat(Edgewise.solve(study, random().build()).result().status())
        .isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void anObjectiveThatIsNotRandomIsSolvedAndNamed() {
    StudyResult ended =
        Edgewise.solve(box(2).minimize(RandomValuesTest::bowl).build(), random().build());

    assertThat(trueValue(ended)).isLessThan(1e-12);
    assertThat(ended.standardError()).hasValue(0);
    assertThat(ended.result().warnings()).singleElement().asString().contains("same value");
  }

  @Test
  void aLuckyValueDoesNotReachTheTarget() {
    Study study = box(2).objective(noisy(RandomValuesTest::bowl, DEVIATION, 1)).build();
    StudyResult easy = Edgewise.solve(study, random().target(4 * DEVIATION).build());

    assertThat(Edgewise.solve(study, random().target(-DEVIATION).build()).result().status())
        .isEqualTo(Status.CONVERGED);
    assertThat(easy.result().status()).isEqualTo(Status.TARGET);
    assertThat(trueValue(easy)).isLessThan(4 * DEVIATION);
  }

  @Test
  void aValueToleranceSavesEvaluations() {
    Study study = box(3).objective(noisy(RandomValuesTest::bowl, 1e-6, 1)).build();
    StudyResult coarse = Edgewise.solve(study, random().valueTolerance(0.01).build());

    assertThat(coarse.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(trueValue(coarse)).isLessThan(0.01);
    assertThat(coarse.result().evaluations())
        .isLessThan(Edgewise.solve(study, random().build()).result().evaluations());
  }

  @Test
  void severalStartsFindTheDeeperBasin() {
    Objective wells = x -> Math.min(Math.pow(x[0] - 2, 2), Math.pow(x[0] + 3, 2) - 1);
    Study study = box(1).objective(noisy(wells, DEVIATION, 1)).build();

    assertThat(Edgewise.solve(study, random().starts(6).build()).result().x().get(0))
        .isCloseTo(-3, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 8, 13, 21, 34})
  void anyBudgetIsKeptAndGivesAPoint(int budget) {
    Study study = box(2).objective(noisy(RandomValuesTest::bowl, DEVIATION, 1)).build();
    StudyResult ended = Edgewise.solve(study, random().workers(3).maxEvaluations(budget).build());

    assertThat(ended.result().status()).isEqualTo(Status.BUDGET);
    assertThat(ended.result().evaluations()).isEqualTo(budget);
    assertThat(ended.result().objective()).isCloseTo(trueValue(ended), within(4 * DEVIATION));
    assertThat(ended.standardError().isPresent()).isEqualTo(budget > 1);
  }

  @Test
  void aCacheKeepsRepeatsAndAResumedRunEndsAsAnUnbrokenOne() {
    Study study = box(3).objective(noisy(RandomValuesTest::bowl, DEVIATION, 1)).build();
    MemoryCache cache = new MemoryCache();
    Options options = random().workers(3).cache(cache).build();
    StudyResult stopped =
        Edgewise.solve(study, options.toBuilder().stopWhen(event -> event.number() == 70).build());
    StudyResult resumed = Edgewise.solve(study, options);
    StudyResult unbroken = Edgewise.solve(study, random().workers(3).build());

    assertThat(stopped.result().status()).isEqualTo(Status.INTERRUPTED);
    assertThat(stopped.result().objective())
        .isCloseTo(trueValue(stopped), within(4 * stopped.standardError().orElseThrow()));
    assertThat(resumed.result()).isEqualTo(unbroken.result());
    assertThat(cache.entries()).hasSize(resumed.result().evaluations());
    assertThat(cache.entries())
        .filteredOn(entry -> entry.point().equals(resumed.result().x()))
        .hasSizeGreaterThan(30);
  }

  @Test
  void aLargerBudgetGoesOnFromTheCache() {
    Study study = box(3).objective(noisy(RandomValuesTest::bowl, 1, 1)).build();
    MemoryCache cache = new MemoryCache();
    Edgewise.solve(study, random().cache(cache).maxEvaluations(100).build());
    StudyResult longer = Edgewise.solve(study, random().cache(cache).maxEvaluations(300).build());

    assertThat(cache.entries()).hasSize(300);
    assertThat(trueValue(longer)).isLessThan(0.5);
    assertThat(longer.standardError().orElseThrow()).isLessThan(0.3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.05})
  void aConstraintOnAnOutputHoldsInTheMean(double deviation) {
    RandomGenerator generator = new SplittableRandom(1);
    Study study =
        box(2)
            .outputs(
                List.of("cost", "size"),
                x ->
                    vector(
                        x[0] + x[1] + DEVIATION * generator.nextGaussian(),
                        x[0] * x[0] + x[1] * x[1] + deviation * generator.nextGaussian()))
            .nonlinear("disk", (x, y) -> y[1], -INF, 2)
            .build();
    StudyResult ended = Edgewise.solve(study, random().build());
    double[] x = ended.result().x().toArray();

    assertThat(ended.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(x[0] + x[1]).isCloseTo(-2, within(0.3 * DEVIATION));
    assertThat(Vectors.dot(x, x)).isLessThan(2 + 1e-6 + deviation / 2);
    assertThat(ended.assessment().orElseThrow().outputs().get("size")).isCloseTo(2, within(0.03));
  }

  @Test
  void aNonlinearEqualityAndAHardRuleHold() {
    Objective f =
        x -> {
          assertThat(x[2] * x[2]).isLessThanOrEqualTo(1);
          return x[0] + x[1] - x[2];
        };
    Study study =
        box(3)
            .start(2, 1, 0)
            .objective(noisy(f, DEVIATION, 1))
            .nonlinear("curve", (x, y) -> Math.cosh(x[0]) + Math.cosh(x[1]), 3, 3)
            .hardRule("band", x -> x[2] * x[2], -INF, 1)
            .build();
    Result result = Edgewise.solve(study, random().build()).result();
    double[] x = result.x().toArray();

    assertThat(result.isUsable()).isTrue();
    assertThat(Math.cosh(x[0]) + Math.cosh(x[1])).isCloseTo(3, within(1e-6));
    assertThat(x[0] + x[1] - x[2]).isCloseTo(-2.9248, within(DEVIATION));
  }

  @Test
  void residualsGiveTheLeastMeanSumOfSquares() {
    RandomGenerator generator = new SplittableRandom(1);
    Study study =
        box(2)
            .start(3, -3)
            .residuals(
                2,
                x ->
                    vector(
                        x[0] - 1 + 0.1 * generator.nextGaussian(),
                        x[0] * x[1] + 2 + 0.1 * generator.nextGaussian()))
            .build();
    StudyResult ended = Edgewise.solve(study, random().maxEvaluations(800).build());

    assertThat(ended.result().x().toArray()).containsExactly(new double[] {1, -2}, within(0.15));
    assertThat(ended.result().objective()).isCloseTo(0.02, within(0.012));
  }

  /** Hock and Schittkowski's problem 66, whose constraints grow too fast for a wide model. */
  @Test
  void aStepFarBeyondAConstraintThatSeemedSlackIsRefused() {
    Study study =
        Study.builder()
            .variables(new double[3], vector(100, 100, 10))
            .start(0, 1.05, 2.9)
            .objective(noisy(x -> 0.2 * x[2] - 0.8 * x[0], 0.01, 1))
            .nonlinear("first", (x, y) -> x[1] - Math.exp(x[0]), 0, INF)
            .nonlinear("second", (x, y) -> x[2] - Math.exp(x[1]), 0, INF)
            .build();
    Result result = Edgewise.solve(study, random().maxEvaluations(800).build()).result();

    assertThat(result.status()).isIn(Status.CONVERGED, Status.BUDGET);
    assertThat(0.2 * result.x().get(2) - 0.8 * result.x().get(0)).isCloseTo(0.5182, within(0.01));
  }

  @Test
  void constraintsThatCannotHoldAreReported() {
    Study study =
        box(2)
            .objective(noisy(RandomValuesTest::bowl, DEVIATION, 1))
            .nonlinear("never", (x, y) -> 1 + Math.pow(x[0] - 1, 2), -INF, 0)
            .build();
    Result result = Edgewise.solve(study, random().maxEvaluations(400).build()).result();

    assertThat(result.status()).isEqualTo(Status.UNSATISFIED);
    assertThat(result.x().get(0)).isCloseTo(1, within(0.1));
  }

  @Test
  void integersUnderAnEqualityFindTheBestWholePoint() {
    Objective f = x -> Math.abs(x[0] - 7) + Math.cosh(x[1] - 2.2) + 0.1 * Math.pow(x[2] - 3, 2);
    Study study =
        Study.builder()
            .variable("a", 0, 12)
            .variable("b", 0, 12)
            .variable("c", 0, 12)
            .integer("a", "b", "c")
            .constraint("all", filled(3, 1), 12, 12)
            .objective(noisy(f, DEVIATION, 1))
            .build();
    Result result = Edgewise.solve(study, random().build()).result();

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.x().toArray()).containsExactly(7, 2, 3);
    assertThat(result.evaluations()).isLessThan(400);
  }

  @Test
  void continuousVariablesAreFinishedAtTheBestWholeValues() {
    Objective f = x -> Math.cosh(2 * (x[0] - 3.2)) + 4 * Math.pow(x[1] - Math.sin(x[0]), 2);
    Study study =
        Study.builder()
            .variable("count", 0, 10)
            .variable("share", -1, 1)
            .integer("count")
            .objective(noisy(f, DEVIATION, 1))
            .build();
    Result result = Edgewise.solve(study, random().build()).result();

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.x().toArray()).containsExactly(new double[] {3, Math.sin(3)}, within(0.04));
  }

  @Test
  void wholePointsTradeAlongARow() {
    Study study =
        Study.builder()
            .variables(new double[2], filled(2, 20))
            .integer("x1", "x2")
            .constraint("cost", vector(2, 3), -INF, 30)
            .start(15, 0)
            .objective(noisy(Fixtures.distanceFrom(9, 9), DEVIATION, 1))
            .build();

    Result result = Edgewise.solve(study, random().maxEvaluations(300).build()).result();

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.x().toArray()).containsExactly(6, 6);
  }

  @Test
  void aSwitchThatLooksBadAtFirstGetsItsOwnSearch() {
    Objective f = x -> x[1] == 0 ? Math.pow(x[0] - 1, 2) : Math.pow(x[0] - 9, 2) - 1;
    Study study =
        Study.builder()
            .variables(new double[2], vector(10, 1))
            .integer("x2")
            .start(0, 0)
            .objective(noisy(f, DEVIATION, 1))
            .build();

    Result result = Edgewise.solve(study, random().build()).result();

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.x().toArray()).containsExactly(new double[] {9, 1}, within(0.1));
  }

  @Test
  void aContinuousVariableBesideAnIntegerComesToRestOnAConstraint() {
    Study study =
        Study.builder()
            .variables(new double[2], filled(2, 20))
            .integer("x1")
            .nonlinear("disc", (x, y) -> Vectors.dot(x, x), -INF, 100)
            .objective(noisy(x -> -x[0] - 1.4 * x[1], DEVIATION, 1))
            .build();

    Result result = Edgewise.solve(study, random().build()).result();

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.x().toArray()).containsExactly(new double[] {6, 8}, within(1e-6));
  }

  @Test
  void anIntegerThatGainsWithoutEndIsUnbounded() {
    Study study =
        Study.builder()
            .variable("n")
            .integer("n")
            .objective(noisy(x -> x[0], DEVIATION, 1))
            .build();

    assertThat(Edgewise.solve(study, random().build()).result().status())
        .isEqualTo(Status.UNBOUNDED);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e10, 1e300})
  void aPenaltyStandsForAFailureEvenAtTheStart(double penalty) {
    Study study =
        box(2)
            .objective(noisy(x -> x[0] > 0.5 ? penalty : bowl(x), DEVIATION, 1))
            .start(0.9, 2)
            .build();

    StudyResult ended = Edgewise.solve(study, random().build());

    assertThat(ended.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(trueValue(ended)).isLessThan(0.5 * DEVIATION);
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 200, 215})
  void otherWorkersGoOnFromWhereTheCacheEnded(int budget) {
    Study study =
        Study.builder()
            .variable("a")
            .variable("b")
            .start(1, 1)
            .objective(noisy(Fixtures.distanceFrom(300, -200), DEVIATION, 1))
            .build();
    MemoryCache cache = new MemoryCache();
    Edgewise.solve(study, random().cache(cache).maxEvaluations(200).build());

    Result result =
        Edgewise.solve(study, random().cache(cache).workers(4).maxEvaluations(budget).build())
            .result();

    assertThat(result.x().toArray()).containsExactly(new double[] {300, -200}, within(0.5));
  }

  @Test
  void withoutTheOptionRandomValuesGetAWarningAndRoundedOnesNone() {
    Study random = box(3).objective(noisy(RandomValuesTest::bowl, DEVIATION, 1)).build();
    Study rounded = box(3).minimize(x -> Math.rint(1e3 * (1 + bowl(x))) / 1e3).build();
    Study single = box(3).minimize(x -> (float) (1 + bowl(x))).build();
    Options plain = Options.builder().build();

    assertThat(Edgewise.solve(random, plain).result().warnings())
        .singleElement()
        .asString()
        .contains("--noise random");
    assertThat(Edgewise.solve(rounded, plain).result().warnings()).isEmpty();
    assertThat(Edgewise.solve(single, plain).result().warnings()).isEmpty();
  }
}
