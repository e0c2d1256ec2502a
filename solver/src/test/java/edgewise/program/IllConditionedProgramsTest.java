package edgewise.program;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.problem.Arithmetic;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Rows of powers on a fine grid: neighbours are almost parallel, and the entries fade away. */
class IllConditionedProgramsTest {
  /** CUTEst's KSIP, with the optimum that Maros and Meszaros publish. */
  @Test
  void findsTheLeastPolynomialAboveASine() {
    int n = 20;
    Program.Builder program = free(n);
    for (int i = 0; i <= 1000; i++) {
      double t = i / 1000.0;
      program.constraint("t" + i, powers(t, n), StrictMath.sin(t), POSITIVE_INFINITY);
    }
    double[] c = new double[n];
    double[][] g = new double[n][n];
    for (int j = 0; j < n; j++) {
      c[j] = 1.0 / (j + 1);
      g[j][j] = c[j];
    }
    Solution.Optimal optimal = (Solution.Optimal) program.minimize(c, g).build().solve();

    assertThat(optimal.objective()).isCloseTo(0.57579794, within(1e-7));
  }

  /** The best approximation of a kink; by Chebyshev's theorem its error peaks n + 1 times. */
  @Test
  void findsAMinimaxPolynomial() {
    int n = 14;
    Program.Builder program = free(n + 1);
    for (int i = 0; i <= 400; i++) {
      for (int sign : new int[] {1, -1}) {
        double[] row = Arrays.stream(powers(i / 400.0, n + 1)).map(a -> sign * a).toArray();
        row[n] = 1;
        program.constraint(
            sign + "t" + i, row, sign * Math.abs(i - 120) / 400.0, POSITIVE_INFINITY);
      }
    }
    double[] error = new double[n + 1];
    error[n] = 1;
    ProgramSolver solver = new ProgramSolver(program.minimize(error).build());
    Solution.Optimal optimal = (Solution.Optimal) solver.solve(Arithmetic.EXACT);

    assertThat(optimal.multipliers()).filteredOn(multiplier -> multiplier > 0).hasSize(n + 1);
    assertThat(solver.iterations()).isLessThan(10_000);
  }

  @Test
  void aVariableInTinyUnitsDoesNotHideOneInHugeUnits() {
    // u^2 + uv + v^2 - 3u with x = 1e-7 u and y = 1e7 v; the least is -3, at u = 2 and v = -1.
    double[][] g = {{2e14, 1}, {1, 2e-14}};
    Program program = free(2).minimize(new double[] {-3e7, 0}, g).build();
    assertThat(((Solution.Optimal) program.solve()).objective()).isCloseTo(-3, within(1e-9));
  }

  @Test
  void aHugeCostDoesNotHideATinyOneThatLeadsOnForEver() {
    Program program =
        Program.builder()
            .variable("x", 0, POSITIVE_INFINITY)
            .variable("y", 0, POSITIVE_INFINITY)
            .constraint("cap", new double[] {0, 1}, 0, 1)
            .minimize(-1e-5, -1e9)
            .build();
    assertThat(program.solve()).isInstanceOf(Solution.Unbounded.class);
  }

  /** Only a tiny entry shows that y lets x rise for ever, and y has no cost. */
  @Test
  void aVariableWithoutACostIsNotOverlooked() {
    Program program =
        Program.builder()
            .variable("x")
            .variable("y")
            .variable("z", 2, 2)
            .variable("w", -1e6, 1e6)
            .constraint("link", new double[] {-3e45, 3, 1e64, -2}, -1, POSITIVE_INFINITY)
            .minimize(-1e41, 0, 0, -2e41)
            .build();
    assertThat(program.solve()).isInstanceOf(Solution.Unbounded.class);
  }

  private static Program.Builder free(int n) {
    Program.Builder program = Program.builder();
    IntStream.range(0, n).forEach(j -> program.variable("x" + j));
    return program;
  }

  private static double[] powers(double t, int n) {
    return IntStream.range(0, n).mapToDouble(j -> StrictMath.pow(t, j)).toArray();
  }
}
