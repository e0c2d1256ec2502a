package edgewise.outputs;

import static edgewise.outputs.Studies.NONE;
import static edgewise.outputs.Studies.digits;
import static edgewise.outputs.Studies.disc;
import static edgewise.outputs.Studies.hs71;
import static edgewise.outputs.Studies.multipliers;
import static edgewise.outputs.Studies.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.problem.Arithmetic;
import edgewise.problem.Point;
import edgewise.problem.Study;
import edgewise.run.Event;
import edgewise.run.Options;
import edgewise.run.Search;
import edgewise.run.Status;
import edgewise.run.StudyResult;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NonlinearConstraintsTest {

  @Test
  void findsTheKnownMultipliersOfAnInequalityAnEqualityAndABound() {
    StudyResult found = solve(hs71());

    assertThat(found.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(found.result().objective()).isCloseTo(17.0140173, within(2e-6));
    assertThat(found.result().evaluations()).isLessThan(50);
    assertThat(multipliers(found)).containsOnlyKeys("x1.min", "large", "sphere");
    assertThat(multipliers(found).get("x1.min")).isCloseTo(1.08787, within(1e-4));
    assertThat(multipliers(found).get("large")).isCloseTo(0.55229, within(1e-4));
    assertThat(multipliers(found).get("sphere")).isCloseTo(0.16147, within(1e-4));
  }

  static Stream<Arguments> methods() {
    return Stream.of(
        Arguments.of("model", Options.builder(), 30),
        Arguments.of("exact", Options.builder().arithmetic(Arithmetic.EXACT), 30),
        Arguments.of("workers", Options.builder().workers(3), 60),
        Arguments.of("async", Options.builder().workers(3).async(true), 300),
        Arguments.of("polls", Options.builder().search(Search.NONE), 1500),
        Arguments.of(
            "exact polls",
            Options.builder().search(Search.NONE).arithmetic(Arithmetic.EXACT),
            1500));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("methods")
  void everyMethodKeepsTheLinearRowAndPricesBothConstraints(
      String name, Options.Builder options, int ceiling) {
    List<Point> points = new ArrayList<>();
    options.listener(
        event -> {
          if (event instanceof Event.Evaluated evaluated) {
            points.add(evaluated.point());
          }
        });

    StudyResult found = solve(disc(), options);

    assertThat(found.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(found.result().objective()).isCloseTo(1.4, within(1e-6));
    assertThat(points).hasSizeLessThan(ceiling).allMatch(point -> point.get(0) <= 0.6 + 1e-15);
    assertThat(multipliers(found).get("narrow")).isCloseTo(0.25, within(2e-3));
    assertThat(multipliers(found).get("disc")).isCloseTo(0.625, within(2e-3));
    assertThat(found.assessment().orElseThrow().outputs()).containsOnlyKeys("sum", "square");
    assertThat(found.assessment().orElseThrow().slacks().get("disc")).isCloseTo(0, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e9})
  void theUnitOfTheOutputsChangesNothing(double unit) {
    StudyResult found = solve(disc(value -> unit * value));

    assertThat(found.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(found.result().objective() / unit).isCloseTo(1.4, within(1e-6));
    assertThat(found.result().evaluations()).isLessThan(40);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e8})
  void theUnitOfAVariableChangesNothing(double unit) {
    StudyResult found =
        solve(
            Study.builder()
                .variable("a")
                .variable("b")
                .start(0, 0.5)
                .outputs(
                    List.of("sum", "square"),
                    x -> new double[] {x[0] / unit + x[1], Math.pow(x[0] / unit, 2) + x[1] * x[1]})
                .nonlinear("disc", (x, y) -> y[1], -NONE, 2));

    assertThat(found.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(found.result().objective()).isCloseTo(-2, within(2e-6));
    assertThat(found.result().evaluations()).isLessThan(100);
  }

  @Test
  void outputsWithSixDigitsConvergeToTheirNoise() {
    StudyResult found = solve(disc(digits(6)));

    assertThat(found.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(found.result().objective()).isCloseTo(1.4, within(2e-5));
    assertThat(found.result().evaluations()).isLessThan(70);
    assertThat(multipliers(found).get("disc")).isCloseTo(0.625, within(0.01));
  }

  @Test
  void constraintsThatCannotHoldGiveTheNearestPointAndWhatItMisses() {
    StudyResult found = solve(disc().nonlinear("far", (x, y) -> x[1], 3, NONE));

    assertThat(found.result().status()).isEqualTo(Status.UNSATISFIED);
    assertThat(found.result().isUsable()).isFalse();
    assertThat(found.result().optimality()).isEmpty();
    assertThat(found.assessment().orElseThrow().missed()).contains("far");
    assertThat(found.reason()).contains("far");
    assertThat(found.result().evaluations()).isLessThan(400);
  }

  @Test
  void aTargetCountsOnlyWhereTheConstraintsHold() {
    StudyResult found = solve(disc().start(0.5, 2), Options.builder().target(1.3));

    assertThat(found.result().status()).isEqualTo(Status.TARGET);
    assertThat(found.result().objective()).isBetween(1.3, 1.400001);
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void noPointThatBreaksAHardRuleIsSent(Search search) {
    ToDoubleFunction<double[]> square = x -> x[0] * x[0] + x[1] * x[1];
    StudyResult found =
        solve(
            Study.builder()
                .variable("a", -2, 2)
                .variable("b", -2, 2)
                .start(1.5, 0)
                .minimize(x -> square.applyAsDouble(x) > 1 ? Double.NaN : -x[0] - x[1])
                .hardRule("disc", square, -NONE, 1),
            Options.builder().search(search).maxEvaluations(10_000));

    assertThat(found.result().effort().failures()).isZero();
    assertThat(found.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(found.result().objective()).isCloseTo(-Math.sqrt(2), within(1e-5));
  }

  @Test
  void hardRulesThatNoPointKeepsCostNoEvaluation() {
    StudyResult found =
        solve(
            Study.builder()
                .variable("a", 0, 1)
                .minimize(x -> x[0])
                .hardRule("far", x -> x[0] * x[0], 2, NONE));

    assertThat(found.result().status()).isEqualTo(Status.UNSATISFIED);
    assertThat(found.result().evaluations()).isZero();
  }

  @Test
  void aWallOfFailuresIsFollowedOrAdmitted() {
    StudyResult found =
        solve(
            Study.builder()
                .variable("a", -2, 2)
                .variable("b", -2, 2)
                .start(0, 0)
                .outputs(
                    List.of("sum", "square"),
                    x ->
                        new double[] {
                          x[0] - x[1] / 2 > 0.2 ? Double.NaN : -x[0] - x[1],
                          x[0] * x[0] + x[1] * x[1]
                        })
                .nonlinear("disc", (x, y) -> y[1], -NONE, 1));

    assertThat(found.result().effort().firstFailure()).hasValue("the output 'sum' is NaN");
    assertThat(found.result().objective()).isCloseTo(-1.4, within(1e-3));
    assertThat(found.result().isUsable()).isTrue();
  }

  @Test
  void anObjectiveWithoutAFloorIsUnbounded() {
    StudyResult found =
        solve(
            Study.builder()
                .variable("a")
                .variable("b")
                .outputs(List.of("f", "g"), x -> new double[] {-x[0], x[1] * x[1]})
                .nonlinear("band", (x, y) -> y[1], -NONE, 1));

    assertThat(found.result().status()).isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void aStartOnASaddleIsLeft() {
    StudyResult found =
        solve(
            Study.builder()
                .variable("a", -2, 2)
                .variable("b", -2, 2)
                .start(0, 0)
                .outputs(
                    List.of("f", "square"),
                    x -> new double[] {x[0] * x[1], x[0] * x[0] + x[1] * x[1]})
                .nonlinear("disc", (x, y) -> y[1], -NONE, 1));

    assertThat(found.result().objective()).isCloseTo(-0.5, within(1e-6));
  }

  @Test
  void aConstantObjectiveAsksOnlyForAPointThatMeetsTheConstraints() {
    StudyResult found =
        solve(
            Study.builder()
                .variable("a")
                .variable("b")
                .start(3, 1)
                .outputs(List.of("square"), x -> new double[] {x[0] * x[0] + x[1] * x[1]})
                .minimize((x, y) -> 0)
                .nonlinear("circle", (x, y) -> y[0], 1, 1));

    assertThat(found.result().isUsable()).isTrue();
    assertThat(found.assessment().orElseThrow().violation()).isLessThan(1e-6);
    assertThat(found.result().evaluations()).isLessThan(150);
  }
}
