package edgewise.outputs;

import static edgewise.outputs.Studies.NONE;
import static edgewise.outputs.Studies.digits;
import static edgewise.outputs.Studies.multipliers;
import static edgewise.outputs.Studies.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import edgewise.problem.OutputFunction;
import edgewise.problem.Study;
import edgewise.run.Options;
import edgewise.run.Search;
import edgewise.run.Status;
import edgewise.run.StudyResult;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Neither units, nor generous bounds, nor a far start change a verdict. */
class UnitsTest {
  /** The least is 3, at (1, -2), where the limit is active with the multiplier 2. */
  private static double[] bowl(double a, double b) {
    double u = a - 1;
    double v = b + 2;
    return new double[] {3 - 2 * u + 4 * v + u * u + v * v / 2, u - 2 * v + u * u / 2 + v * v};
  }

  private static Study.Builder bowl(
      double unitA, double unitB, double range, UnaryOperator<double[]> printed) {
    return Study.builder()
        .variable("a", -range * unitA, range * unitA)
        .variable("b", -range * unitB, range * unitB)
        .outputs(List.of("f", "g"), x -> printed.apply(bowl(x[0] / unitA, x[1] / unitB)))
        .nonlinear("limit", OutputFunction.output(1), -NONE, 0);
  }

  private static UnaryOperator<double[]> each(DoubleUnaryOperator printed) {
    return y -> Arrays.stream(y).map(printed).toArray();
  }

  private static double[] noisy(double[] y) {
    SplittableRandom random = new SplittableRandom(Arrays.hashCode(y));
    return Arrays.stream(y).map(value -> value + 1e-4 * random.nextGaussian()).toArray();
  }

  static Stream<Arguments> bowls() {
    UnaryOperator<double[]> exact = y -> y;
    UnaryOperator<double[]> penalized =
        y -> y[1] > 30 ? new double[] {Double.MAX_VALUE, Double.MAX_VALUE} : y;
    return Stream.of(
        Arguments.of("units far apart", bowl(1e-10, 1e10, NONE, exact).start(0, 0), 1e-5),
        Arguments.of("generous bounds", bowl(1e-7, 1e5, 1e5, exact).start(3e-7, 1e5), 1e-5),
        Arguments.of("far start", bowl(1, 1, NONE, exact).start(2e6, -3e6), 1e-5),
        Arguments.of("six digits", bowl(1, 1, NONE, each(digits(6))).start(2e3, -3e3), 1e-4),
        Arguments.of("noise", bowl(1, 1e8, NONE, UnitsTest::noisy).start(0, 0), 5e-3),
        Arguments.of("penalty at the start", bowl(1, 1, 6, penalized).start(5, 3), 1e-5));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("bowls")
  void theOptimumAndItsMultiplierAreFound(String name, Study.Builder study, double error) {
    StudyResult found = solve(study);
    assertThat(found.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(found.result().objective()).isCloseTo(3, within(error));
    assertThat(multipliers(found).get("limit")).isCloseTo(2, withinPercentage(3));
    assertThat(found.result().evaluations()).isLessThan(400);
  }

  @Test
  void pollsAloneCorrectTheScalesAndKnowThatTwinConstraintsShareAMultiplier() {
    StudyResult found =
        solve(
            bowl(1e-9, 1e7, NONE, y -> y)
                .start(0, 0)
                .nonlinear("twin", (x, y) -> 2 * y[1], -NONE, 0),
            Options.builder().search(Search.NONE).maxEvaluations(10_000));
    assertThat(found.result().objective()).isCloseTo(3, within(1e-5));
    assertThat(found.result().optimality().orElseThrow().unique()).isFalse();
    assertThat(multipliers(found).get("limit") + 2 * multipliers(found).get("twin"))
        .isCloseTo(2, withinPercentage(1));
  }

  @Test
  void aFarProbeDoesNotWidenTheToleranceOfASmallOutput() {
    StudyResult found = solve(bowl(1e-6, 1e-6, NONE, each(value -> 1e-9 * value)).start(0, 0));
    assertThat(found.result().objective()).isCloseTo(3e-9, within(1e-13));
  }

  @Test
  void equalitiesOfVastOutputsHoldToTheirRounding() {
    StudyResult found =
        solve(
            Study.builder()
                .variable("a")
                .variable("b")
                .variable("c")
                .start(1, 2, 3)
                .outputs(
                    List.of("sum", "g", "h"),
                    x ->
                        new double[] {
                          x[0] + x[1] + x[2],
                          1e12 * (x[0] * x[0] + x[1] * x[1] + Math.exp(x[2])) - 3.3e12,
                          1e11 * Math.sin(x[0]) - 1.1e11 * x[2] + 17.3
                        })
                .nonlinear("first", OutputFunction.output(1), 0, 0)
                .nonlinear("second", OutputFunction.output(2), 0, 0));
    assertThat(found.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(found.assessment().orElseThrow().violation()).isLessThan(0.1);
  }

  @Test
  void generousBoundsDoNotKeepTheResultAwayFromAHardRule() {
    StudyResult found =
        solve(
            Study.builder()
                .variable("a", -1e5, 1e5)
                .variable("b", -1e5, 1e5)
                .start(4, 3)
                .minimize(x -> bowl(x[0], x[1])[0])
                .hardRule("limit", x -> bowl(x[0], x[1])[1], -NONE, 0));
    assertThat(found.result().objective()).isCloseTo(3, within(3e-5));
  }

  @Test
  void scalesThatAHardRuleAndRoundingHideGiveNoFalseVerdict() {
    StudyResult found =
        solve(
            Study.builder()
                .variable("a")
                .variable("b")
                .start(0, 0)
                .minimize(x -> digits(6).applyAsDouble(bowl(x[0] / 1e8 + 1, x[1] / 1e11 - 1)[0]))
                .hardRule("limit", x -> bowl(x[0] / 1e8 + 1, x[1] / 1e11 - 1)[1], -NONE, 0));
    boolean converged = found.result().status() == Status.CONVERGED;
    assertThat(found.result().objective()).isCloseTo(3, within(converged ? 5e-5 : 1e-3));
  }

  @Test
  void aCuspHasNoMultipliers() {
    StudyResult found =
        solve(
            Study.builder()
                .variable("a", 0, NONE)
                .variable("b", 0, NONE)
                .start(0.5, 0.1)
                .outputs(
                    List.of("f", "g"),
                    x ->
                        new double[] {
                          Math.pow(x[0] - 2, 2) + x[1] * x[1], Math.pow(1 - x[0], 3) - x[1]
                        })
                .nonlinear("cusp", OutputFunction.output(1), 0, NONE));
    assertThat(found.result().objective()).isCloseTo(1, within(0.02));
    assertThat(found.result().optimality()).isEmpty();
  }

  private static StudyResult decay(double[] units, double range) {
    return solve(
        Study.builder()
            .variable("size", 0, range * units[0])
            .variable("rate", 0, range * units[1])
            .variable("floor", 0, range * units[2])
            .start(2.3 * units[0], 1.6 * units[1], 0.56 * units[2])
            .residuals(
                20,
                x ->
                    IntStream.range(0, 20)
                        .mapToDouble(
                            i ->
                                x[0] / units[0] * Math.exp(-x[1] / units[1] * 0.2 * i)
                                    + x[2] / units[2]
                                    - (3 * Math.exp(-0.2 * i) + 0.7 + 0.03 * Math.sin(i * i)))
                        .toArray()));
  }

  @Test
  void aFitAndItsErrorsAreTheSameInAnyUnits() {
    StudyResult plain = decay(new double[] {1, 1, 1}, 10);
    for (double[] units : new double[][] {{1e-9, 1e-12, 1e-9}, {1e-6, 1e-3, 1e4}}) {
      StudyResult found = decay(units, 1e5);
      assertThat(found.result().objective())
          .isCloseTo(plain.result().objective(), withinPercentage(1e-4));
      assertThat(found.fit().orElseThrow().standardErrors().get("rate") / units[1])
          .isCloseTo(plain.fit().orElseThrow().standardErrors().get("rate"), withinPercentage(0.1));
    }
  }
}
