package edgewise;

import static edgewise.Fixtures.INF;
import static edgewise.Fixtures.distanceFrom;
import static edgewise.Fixtures.hash;
import static edgewise.Fixtures.simplex;
import static edgewise.Fixtures.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.problem.Objective;
import edgewise.problem.Point;
import edgewise.problem.Problem;
import edgewise.problem.Study;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Status;
import edgewise.run.StudyResult;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is found, and what is said of it, where the objective is not smooth and clean. */
class VerdictsTest {
  /** Under x + y + z &le; 3 its least value is 13, at (1, 1, 1), and the multiplier is 4. */
  private static final Objective BOWL = x -> 1 + distanceFrom(3, 3, 3).value(x);

  static Stream<Named<DoubleUnaryOperator>> roundings() {
    return Stream.of(
        Named.of("six digits", f -> new BigDecimal(f).round(new MathContext(6)).doubleValue()),
        Named.of("single precision", f -> (float) f),
        Named.of("an offset", f -> f + 1e10),
        Named.of("cancellation", f -> (f + 1e9) - 1e9));
  }

  @ParameterizedTest
  @MethodSource("roundings")
  void roundedValuesGiveTheRightMultiplierAtLittleCost(DoubleUnaryOperator rounding)
      throws Exception {
    Result result = solve(capped(x -> rounding.applyAsDouble(BOWL.value(x)))).result();
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(BOWL.value(result.x().toArray())).isCloseTo(13, within(5e-4));
    assertThat(result.optimality().orElseThrow().multipliers().get("cap"))
        .isCloseTo(4, within(0.05));
    assertThat(result.evaluations()).isLessThan(100);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e-6, 1e-3})
  void noiseIsMeasuredAndTheSearchStopsAtIt(double deviation) throws Exception {
    StudyResult ended =
        solve(capped(x -> BOWL.value(x) + deviation * Math.sqrt(12) * (hash(x) - 0.5)));
    assertThat(ended.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(ended.noise().orElseThrow()).isBetween(deviation / 3, 3 * deviation);
    assertThat(BOWL.value(ended.result().x().toArray())).isCloseTo(13, within(10 * deviation));
    assertThat(ended.result().evaluations()).isLessThan(120);
  }

  @Test
  void wigglesThatAreSmoothUpCloseAreNoiseToo() {
    Result result =
        solve(capped(x -> BOWL.value(x) + 1e-5 * Math.sin(1e6 * (x[0] + 3 * x[1])))).result();
    assertThat(result.optimality().orElseThrow().multipliers().get("cap"))
        .isCloseTo(4, within(0.05));
  }

  @Test
  void noiseAsLargeAsTheChangesGivesNeitherConvergenceNorMultipliers() {
    Result result = solve(capped(x -> BOWL.value(x) + 30 * hash(x))).result();
    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.optimality()).isEmpty();
  }

  @Test
  void aValueToleranceSavesEvaluationsAndIsMet() {
    Study valley =
        Study.builder()
            .variable("x")
            .variable("y")
            .start(-1.2, 1)
            .minimize(x -> 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 4))
            .build();
    Result early = Edgewise.solve(valley, Options.builder().valueTolerance(1e-3).build()).result();
    assertThat(early.status()).isEqualTo(Status.CONVERGED);
    assertThat(early.objective()).isLessThan(1e-3);
    assertThat(early.evaluations()).isLessThan(solve(valley).result().evaluations() * 3 / 4);
  }

  /** Both edges of the corner rise, and the diagonal between them falls. */
  @Everywhere
  void aKinkBetweenTheEdgesOfAVertexIsFollowed(Options options) {
    Problem problem =
        Problem.builder()
            .variables(vector(0, 0), vector(1, 1))
            .start(0, 0)
            .minimize(x -> Math.max(x[0], x[1]) - 0.6 * (x[0] + x[1]))
            .build();
    assertThat(Fixtures.solve(problem, options).objective()).isCloseTo(-0.2, within(1e-6));
  }

  @Test
  void aKinkHasNoMultipliers() {
    Result result =
        solve(capped(x -> BOWL.value(x) + 5 * Math.abs(x[0] - 2 * x[1] + x[2]))).result();
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.objective()).isCloseTo(13, within(1e-5));
    assertThat(result.optimality()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, 1e6, Double.MAX_VALUE})
  void anObliqueWallIsFollowedAndNamedInTheReason(double beyond) {
    Study study =
        Study.builder()
            .variable("x")
            .variable("y")
            .start(3, 3)
            .minimize(x -> x[0] + x[1] > 2 ? beyond : distanceFrom(1, 2).value(x))
            .build();
    StudyResult ended = solve(study);
    assertThat(ended.result().objective()).isCloseTo(0.5, within(1e-3));
    assertThat(ended.result().status()).isEqualTo(Status.STALLED);
    assertThat(ended.reason()).contains("declare");
  }

  @Test
  void anEntropyIsMinimizedThoughItHasNoValueOnTheBounds() {
    Problem problem =
        simplex(3)
            .start(0, 1, 0)
            .minimize(x -> 8 * x[0] + Arrays.stream(x).map(share -> share * Math.log(share)).sum())
            .build();
    assertThat(Edgewise.solve(problem).objective())
        .isCloseTo(-Math.log(2 + Math.exp(-8)), within(1e-6));
  }

  @Test
  void aStartOnAnObliqueSaddleIsLeft() {
    Study study =
        Study.builder()
            .variables(vector(-5, -5), vector(5, 5))
            .minimize(
                x -> Math.pow(Math.pow(x[0] + x[1], 2) - 1, 2) + 10 * Math.pow(x[0] - x[1], 2))
            .build();
    assertThat(solve(study).result().objective()).isLessThan(1e-10);
  }

  @Test
  void aMissingStartIsInsideTheRegion() {
    Problem problem =
        Problem.builder()
            .variables(vector(0, 0), vector(INF, INF))
            .minimize(distanceFrom(1, 2))
            .build();
    Point first = Fixtures.watch(problem, Options.builder().build()).points().get(0);
    assertThat(first.get(0) * first.get(1)).isPositive();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-INF, 3})
  void aVeryFlatMinimumEndsTheRunInsideTheRowsAndOnThem(double least) {
    Study study =
        Study.builder()
            .variables(vector(-5, -5, -5), vector(5, 5, 5))
            .start(2.5, -1, 1.5)
            .constraint("sum", vector(1, 1, 1), least, least > 0 ? least : 4)
            .minimize(
                x -> Math.pow(distanceFrom(0.3, 1, 2).value(vector(x[0], x[0] + x[1], x[2])), 4))
            .build();
    Result result = solve(study).result();
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.objective()).isLessThan(1e-12);
    assertThat(result.evaluations()).isLessThan(2000);
  }

  private static Study capped(Objective objective) {
    return Study.builder()
        .variables(vector(-5, -5, -5), vector(5, 5, 5))
        .start(0.3, -0.7, 0.1)
        .constraint("cap", vector(1, 1, 1), -INF, 3)
        .minimize(objective)
        .build();
  }

  private static StudyResult solve(Study study) {
    return Edgewise.solve(study, Options.builder().build());
  }
}
