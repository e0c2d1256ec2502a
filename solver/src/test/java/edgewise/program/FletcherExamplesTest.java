package edgewise.program;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The examples of Fletcher (2014), and Beale's, on which the textbook simplex method cycles. */
class FletcherExamplesTest {
  /** The paper prints (4, 0, 8, 0, 4), which is infeasible, and 1 for the last multiplier. */
  @ParameterizedTest
  @EnumSource
  void section4IsADegenerateQuadraticProgram(Arithmetic arithmetic) {
    double[][] identity = new double[5][5];
    for (int j = 0; j < 5; j++) {
      identity[j][j] = 1;
    }
    double[][] rows = {{2, 0, 0, 0, -1}, {5, 0, -3, 0, -1}, {0, -1, 0, -3, 0}};
    Program program =
        Program.builder()
            .variables(new double[] {NEGATIVE_INFINITY, NEGATIVE_INFINITY, 0, 0, 0}, infinite(5))
            .constraints(new double[3], rows, infinite(3))
            .minimize(new double[] {0, -6, -6, -12, -9}, identity)
            .build();

    ProgramSolver solver = new ProgramSolver(program);
    solver.solve(arithmetic);
    assertThat(solver.recursionLevel()).isEqualTo(2);
    assertThat(solver.pivots()).isEqualTo(3);
    assertOptimum(program, arithmetic, "-48", "4 0 4 0 8", "0 0 0 6 0 1/3 2/3 6");
  }

  @ParameterizedTest
  @EnumSource
  void section7IsAPureL1Problem(Arithmetic arithmetic) {
    double[][] rows = {{0, -1, -1}, {1, 2, -1}, {0, -1, -2}, {-2, 1, -2}, {1, 2, 0}, {-1, 1, -2}};
    Program program =
        Program.builder()
            .variables(new double[3], infinite(3))
            .constraints(new double[] {4, 1, 4, -2, 3, -1}, rows, infinite(6))
            .build()
            .withSoftRows(Rational.ZERO);

    assertOptimum(program, arithmetic, "48/5", "7/5 4/5 0", "0 0 19/5 1 0 1 2/5 4/5 0");
  }

  @ParameterizedTest
  @EnumSource
  void bealesExampleDoesNotCycle(Arithmetic arithmetic) {
    Program program =
        Program.builder()
            .variables(new double[4], infinite(4))
            .constraint("a", new double[] {0.25, -60, -0.04, 9}, NEGATIVE_INFINITY, 0)
            .constraint("b", new double[] {0.5, -90, -0.02, 3}, NEGATIVE_INFINITY, 0)
            .constraint("c", new double[] {0, 0, 1, 0}, NEGATIVE_INFINITY, 1)
            .minimize(-0.75, 150, -0.02, 6)
            .build();

    assertOptimum(program, arithmetic, "-1/20", "1/25 0 1 0", "0 15 0 21/2 0 -3/2 -1/20");
  }

  private static void assertOptimum(
      Program program, Arithmetic arithmetic, String objective, String x, String multipliers) {
    ProgramSolver solver = new ProgramSolver(program);
    Solution.Optimal optimal = (Solution.Optimal) solver.solve(arithmetic);

    assertThat(solver.iterations()).isLessThan(20);
    assertThat(optimal.global()).isTrue();
    assertClose(List.of(optimal.objective()), objective);
    assertClose(optimal.x(), x);
    assertClose(optimal.multipliers(), multipliers);
    if (arithmetic == Arithmetic.FLOAT) {
      assertThat(optimal.exact()).isEmpty();
    } else {
      assertThat(optimal.exact())
          .contains(new Solution.Exact(Rational.parse(objective), parse(x), parse(multipliers)));
    }
  }

  private static void assertClose(List<Double> actual, String expected) {
    assertThat(actual.stream().mapToDouble(Double::doubleValue).toArray())
        .containsExactly(
            parse(expected).stream().mapToDouble(Rational::doubleValue).toArray(), within(1e-12));
  }

  private static List<Rational> parse(String fractions) {
    return Arrays.stream(fractions.split(" ")).map(Rational::parse).toList();
  }

  private static double[] infinite(int length) {
    double[] bounds = new double[length];
    Arrays.fill(bounds, POSITIVE_INFINITY);
    return bounds;
  }
}
