package edgewise;

import static edgewise.Fixtures.INF;
import static edgewise.Fixtures.distanceFrom;
import static edgewise.Fixtures.filled;
import static edgewise.Fixtures.solve;
import static edgewise.Fixtures.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Objective;
import edgewise.problem.Problem;
import edgewise.problem.Variable;
import edgewise.run.Options;
import edgewise.run.Polling;
import edgewise.run.Result;
import edgewise.run.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bounds, rows, values and steps of sizes that nobody chose with the solver in mind. */
class ExtremeScalesTest {
  private static final Objective BOWL = distanceFrom(0.3, 1);

  @ParameterizedTest
  @ValueSource(doubles = {1e7, 1e10, 1e30, Double.MAX_VALUE})
  void generousBoundsCostNoAccuracy(double bound) {
    Problem problem =
        Problem.builder()
            .variables(filled(2, -bound), filled(2, bound))
            .start(-1.2, 1)
            .minimize(x -> 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2))
            .build();
    assertConverges(problem, Options.builder(), 1e-4, 1, 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e6, 1e12, 1e19})
  void aStartInTheMiddleOfAGenerousRangeCostsNone(double bound) {
    Problem problem =
        Problem.builder().variables(new double[2], filled(2, bound)).minimize(BOWL).build();
    assertConverges(problem, Options.builder(), 1e-4, 0.3, 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e200})
  void aRowOfAnySizeHolds(double size) {
    Problem.Builder box = box().minimize(BOWL);
    box.constraint("cut", vector(size, size), -INF, size);
    assertConverges(box.build(), Options.builder(), 1e-6, 0.15, 0.85);
    box.constraint("tie", vector(size, -size), 0, 0);
    assertConverges(box.build(), Options.builder(), 1e-6, 0.5, 0.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-170, 1e290})
  void valuesOfAnySizeAreMinimizedAsFast(double size) {
    Problem problem =
        box().constraint("cut", vector(1, 1), -INF, 1).minimize(x -> size * BOWL.value(x)).build();
    assertConverges(problem, Options.builder().maxEvaluations(60), 1e-6, 0.15, 0.85);
  }

  @Test
  void stepsMayBeginBelowTheToleranceOrEndFarBelowRounding() {
    Problem problem = box().minimize(BOWL).build();
    assertConverges(problem, Options.builder().initialStep(1e-16), 1e-6, 0.3, 1);
    assertConverges(problem, Options.builder().stepTolerance(1e-100), 1e-6, 0.3, 1);
  }

  @Test
  void stepsThatDoublesCannotFollowAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> Options.builder().stepTolerance(1e-200));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Polling.DEFAULT.withContraction(Rational.parse("0.9999999")));
  }

  @Test
  void aVastButBoundedRegionIsNotCalledUnbounded() {
    Problem problem =
        Problem.builder()
            .variable("x", 0, INF)
            .constraint("far", vector(1e-10), -INF, 1e12)
            .maximize(x -> x[0])
            .build();
    assertConverges(problem, Options.builder(), 1e13, 1e22);
  }

  @Test
  void furtherStartsAreFoundBesideABoundThatNoDoubleMeets() {
    Interval above = new Interval(Rational.parse("1000000000000000001"), null);
    Problem problem =
        Problem.builder()
            .variable(new Variable("x", above, null, Rational.of(1, 100)))
            .variable("y")
            .minimize(x -> Math.pow(x[1] - 1, 2))
            .build();
    assertThat(solve(problem, Options.builder().starts(2).build()).objective()).isLessThan(1e-12);
  }

  private static Problem.Builder box() {
    return Problem.builder().variables(new double[2], vector(1, 2));
  }

  private static void assertConverges(
      Problem problem, Options.Builder options, double error, double... optimum) {
    for (Arithmetic arithmetic : Arithmetic.values()) {
      Result result = solve(problem, options.arithmetic(arithmetic).build());
      assertThat(result.status()).as("%s", arithmetic).isEqualTo(Status.CONVERGED);
      assertThat(result.x().toArray()).as("%s", arithmetic).containsExactly(optimum, within(error));
    }
  }
}
