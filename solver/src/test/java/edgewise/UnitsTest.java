package edgewise;

import static edgewise.Fixtures.INF;
import static edgewise.Fixtures.solve;
import static edgewise.Fixtures.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import edgewise.problem.Arithmetic;
import edgewise.problem.Problem;
import edgewise.problem.Study;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Status;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No choice of units changes a verdict. */
class UnitsTest {
  /** What a user says about the sizes of the variables. */
  enum Hint {
    START,
    BOUNDS,
    NOTHING
  }

  /**
   * In y = x / unit the optimum is (1, 2, 0.5) with value 3, where the row has the multiplier 2.
   */
  @Property(tries = 120, seed = "13")
  void rescalingByPowersOfTenKeepsTheStatusAndTheOptimum(
      @ForAll @Size(3) List<@IntRange(min = -12, max = 12) Integer> powers,
      @ForAll @IntRange(min = -20, max = 20) int valuePower,
      @ForAll Hint hint,
      @ForAll boolean exact) {
    double[] unit =
        powers.stream().mapToDouble(power -> Double.parseDouble("1e" + power)).toArray();
    double factor = Double.parseDouble("1e" + valuePower);
    Problem.Builder builder = Problem.builder();
    for (int j = 0; j < unit.length; j++) {
      builder.variable(
          "x" + j,
          hint == Hint.BOUNDS ? -5 * unit[j] : -INF,
          hint == Hint.BOUNDS ? 5 * unit[j] : INF);
    }
    if (hint == Hint.START) {
      builder.start(0.7 * unit[0], -1.3 * unit[1], 2 * unit[2]);
    }
    builder
        .constraint("cap", vector(1 / unit[0], 1 / unit[1], 0), -INF, 3)
        .minimize(
            x -> {
              double[] y = {x[0] / unit[0], x[1] / unit[1], x[2] / unit[2]};
              return factor
                  * (Math.pow(y[0] - 2, 2) + Math.pow(y[1] - 3, 2) + Math.cosh(y[2] - y[0] / 2));
            });
    Result result =
        solve(
            builder.build(),
            Options.builder().arithmetic(exact ? Arithmetic.EXACT : Arithmetic.FLOAT).build());
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.objective() / factor).isCloseTo(3, within(1e-8));
    assertThat(result.x().get(2) / unit[2]).isCloseTo(0.5, within(1e-3));
    assertThat(result.optimality().orElseThrow().multipliers().get("cap") / factor)
        .isCloseTo(2, within(1e-2));
  }

  @ParameterizedTest
  @CsvSource({"1e-10, 3", "1e-200, 3", "1, 3e-12", "0, 3e12", "1e9, 3"})
  void aStartIsEvidenceOfAScaleButNotProof(double start, double optimum) {
    Problem problem =
        Problem.builder()
            .variable("x")
            .variable("y")
            .start(start, start)
            .minimize(x -> 1 + Math.pow(x[0] / optimum - 1, 2) + Math.pow(x[1] / optimum - 2, 2))
            .build();
    Result result = Edgewise.solve(problem);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.objective()).isCloseTo(1, within(1e-9));
    assertThat(result.evaluations()).isLessThan(200);
  }

  @Test
  void logScalesWorkInsideAnEquality() {
    Study study =
        Study.builder()
            .variable("trace", 1e-12, 1)
            .variable("minor", 1e-12, 1)
            .variable("rest", 0, 1)
            .logScale("trace")
            .logScale("minor")
            .constraint("whole", vector(1, 1, 1), 1, 1)
            .minimize(x -> Math.pow(Math.log(x[0] / 1e-9), 2) + Math.pow(Math.log(x[1] / 1e-3), 2))
            .build();
    Result result = Edgewise.solve(study, Options.builder().build()).result();
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.x().get(0)).isCloseTo(1e-9, withinPercentage(0.01));
    assertThat(result.evaluations()).isLessThan(300);
  }

  @Test
  void roundedDataIsForgivenRelativeToTheStart() {
    Problem.Builder builder =
        Problem.builder()
            .variables(vector(1e-12, 1e-12), vector(INF, INF))
            .constraint("none", vector(1, 1), 0, 0)
            .minimize(x -> x[0]);
    assertThat(Edgewise.solve(builder.build()).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(Edgewise.solve(builder.start(0.1, 0.1).build()).status())
        .isEqualTo(Status.CONVERGED);
  }
}
