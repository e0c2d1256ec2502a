package edgewise.program;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.internal.floating.vector.Vectors;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Constraint;
import edgewise.problem.Region;
import edgewise.problem.Sense;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No maximum or saddle is called optimal. */
class IndefiniteProgramsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @EnumSource(Arithmetic.class)
  void aSquareIsMaximizedAwayFromItsMinimum(Arithmetic arithmetic) {
    Program square = box(1, 0, 40).maximize(new double[1], new double[][] {{1}}).build();

    assertThat(localOptimum(square, arithmetic).objective()).isEqualTo(800);
  }

  @Test
  void leavesASaddleThatNoSingleEdgeShows() {
    double[][] hessian = {{2, -1.5, -1.5}, {-1.5, 2, -1.5}, {-1.5, -1.5, 2}};
    Program program = box(3, 0, 1).minimize(new double[3], hessian).build();

    assertThat(localOptimum(program, Arithmetic.FLOAT).x()).containsExactly(1.0, 1.0, 1.0);
  }

  @Test
  void leavesASaddleWhoseEveryPairIsSemidefinite() {
    double[][] hessian = {{1, -1, -1}, {-1, 1, -1}, {-1, -1, 1}};
    Program program = box(3, 0, 1).minimize(new double[3], hessian).build();

    assertThat(localOptimum(program, Arithmetic.EXACT).objective()).isEqualTo(-1.5);
  }

  @Test
  void leavesASaddleThatDoublesCannotSee() {
    Rational bend = Rational.of(-1).subtract(Rational.ONE.scaleByPowerOfTwo(-80));
    Map<Integer, Map<Integer, Rational>> hessian =
        Map.of(0, Map.of(0, Rational.ONE, 1, bend), 1, Map.of(0, bend, 1, Rational.ONE));
    Region square = box(2, 0, 1).build().region();
    QuadraticFunction form = new QuadraticFunction(Rational.ZERO, Map.of(), hessian);

    assertThat(localOptimum(new Program(square, Sense.MINIMIZE, form, null), Arithmetic.EXACT).x())
        .containsExactly(1.0, 1.0);
  }

  @Test
  void provesTheMinimumOfHornsCopositiveForm() {
    double[][] horn = new double[5][5];
    for (int i = 0; i < 5; i++) {
      Arrays.fill(horn[i], 1);
      horn[i][(i + 1) % 5] = -1;
      horn[i][(i + 4) % 5] = -1;
    }
    Program program = box(5, 0, INFINITY).minimize(new double[5], horn).build();

    assertThat(localOptimum(program, Arithmetic.EXACT).objective()).isZero();
  }

  @Test
  void aLocalMinimumDoesNotHideAnEndlessFall() {
    Program hill = box(1, 0, INFINITY).minimize(new double[] {10}, new double[][] {{-1}}).build();

    assertThat(hill.solve(Arithmetic.FLOAT))
        .isEqualTo(new Solution.Unbounded(List.of(Rational.ZERO), List.of(Rational.ONE)));
  }

  @Test
  void aFreeSaddleIsUnbounded() {
    double[][] product = {{0, 1}, {1, 0}};
    Solution solution =
        box(2, -INFINITY, INFINITY)
            .minimize(new double[2], product)
            .build()
            .solve(Arithmetic.FLOAT);

    List<Rational> ray = ((Solution.Unbounded) solution).ray();
    assertThat(ray.get(0).multiply(ray.get(1)).signum()).isNegative();
  }

  @Test
  void manyConcaveVariablesLeaveTheirMaximumTogether() {
    int n = 300;
    double[][] hessian = new double[n][n];
    IntStream.range(0, n).forEach(j -> hessian[j][j] = -2);
    Program program = box(n, 0, 1).minimize(new double[n], hessian).build();

    assertThat(localOptimum(program, Arithmetic.FLOAT).objective()).isEqualTo(-n);
  }

  /** The cone |x_j| &le; t has 2^14 rays, and the form is negative only near a few of them. */
  @Test
  void leavesAnApexWithTooManyRaysToList() {
    int n = 15;
    double[][] hessian = new double[n][n];
    Program.Builder builder = box(n, -1, 1);
    for (int j = 1; j < n; j++) {
      hessian[j][j] = -2;
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] row = Vectors.plus(Vectors.unit(n, 0), sign, Vectors.unit(n, j));
        builder.constraint("r" + sign * j, row, 0, INFINITY);
      }
    }
    hessian[0][0] = 26;
    Program program = builder.minimize(new double[n], hessian).build();

    assertThat(localOptimum(program, Arithmetic.FLOAT).objective()).isEqualTo(-1);
  }

  /** Small whole data through the origin gives many degenerate points with zero multipliers. */
  @Test
  void noNeighbourOnAFineGridIsBetter() {
    Random random = new Random(1);
    for (int run = 0; run < 400; run++) {
      int n = 2 + random.nextInt(3);
      double[][] hessian = new double[n][n];
      for (int i = 0; i < n; i++) {
        for (int j = 0; j <= i; j++) {
          hessian[i][j] = i == j ? random.nextInt(4) - run % 2 : random.nextInt(5) - 2;
          hessian[j][i] = hessian[i][j];
        }
      }
      double[] cost = random.doubles(n).map(u -> u < 0.8 ? 0 : u < 0.9 ? 1 : -1).toArray();
      Program.Builder builder = box(n, -random.nextInt(2), 2).minimize(cost, hessian);
      for (int i = random.nextInt(4); i > 0; i--) {
        double[] row = random.ints(n, -1, 2).asDoubleStream().toArray();
        builder.constraint("r" + i, row, 0, random.nextInt(4));
      }
      Program program = run % 3 == 0 ? builder.build().withSoftRows(Rational.ONE) : builder.build();

      double[] x =
          localOptimum(program, Arithmetic.EXACT).x().stream().mapToDouble(v -> v).toArray();
      assertThat(leastNear(x, 0, y -> value(program, cost, hessian, y)))
          .as("run %d", run)
          .isGreaterThan(value(program, cost, hessian, x) - 1e-11);
    }
  }

  private static double leastNear(double[] x, int j, ToDoubleFunction<double[]> f) {
    if (j == x.length) {
      return f.applyAsDouble(x);
    }
    double least = INFINITY;
    for (int steps = -3; steps <= 3; steps++) {
      double[] y = x.clone();
      y[j] += steps * 1e-4;
      least = Math.min(least, leastNear(y, j + 1, f));
    }
    return least;
  }

  private static double value(Program program, double[] cost, double[][] hessian, double[] x) {
    double value = Vectors.dot(cost, x) + Vectors.dot(x, Vectors.multiply(hessian, x)) / 2;
    for (int j = 0; j < x.length; j++) {
      value += miss(x[j], program.region().variables().get(j).bounds()) > 0 ? INFINITY : 0;
    }
    for (Constraint row : program.region().constraints()) {
      double sum =
          row.coefficients().entrySet().stream()
              .mapToDouble(term -> term.getValue().doubleValue() * x[term.getKey()])
              .sum();
      double miss = miss(sum, row.bounds());
      value += program.softWeight() == null && miss > 1e-14 ? INFINITY : miss;
    }
    return value;
  }

  private static double miss(double value, Interval bounds) {
    return Math.max(0, Math.max(bounds.doubleMin() - value, value - bounds.doubleMax()));
  }

  private static Solution.Optimal localOptimum(Program program, Arithmetic arithmetic) {
    ProgramSolver solver = new ProgramSolver(program);
    Solution solution = solver.solve(arithmetic);
    assertThat(solver.isLocalOptimum()).isTrue();
    return (Solution.Optimal) solution;
  }

  private static Program.Builder box(int n, double min, double max) {
    Program.Builder builder = Program.builder();
    IntStream.range(0, n).forEach(j -> builder.variable("x" + j, min, max));
    return builder;
  }
}
