package edgewise.program;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import edgewise.internal.floating.vector.Vectors;
import edgewise.problem.Region;
import edgewise.problem.Sense;
import edgewise.program.SmoothSolution.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SmoothProgramTest {
  @Test
  void followsRosenbrocksValley() {
    SmoothSolution solution = minimize(valley(2), SmoothProgramTest::rosenbrock);

    assertConverged(solution, 70);
    assertClose(solution.x(), 1, 1);
  }

  @Test
  void followsALongValley() {
    SmoothSolution solution = minimize(valley(40), SmoothProgramTest::rosenbrock);

    assertConverged(solution, 500);
    assertThat(solution.objective()).isLessThan(1e-15);
  }

  /** Hock and Schittkowski's problem 37, the largest parcel. */
  @Test
  void maximizesAndGivesTheMultipliers() {
    Region region =
        Region.builder()
            .variables(new double[3], new double[] {42, 42, 42})
            .constraint("girth", new double[] {1, 2, 2}, 0, 72)
            .start(10, 10, 10)
            .build();
    SmoothFunction volume =
        (x, g) -> {
          Arrays.setAll(g, j -> x[(j + 1) % 3] * x[(j + 2) % 3]);
          return x[0] * x[1] * x[2];
        };
    SmoothSolution solution =
        new SmoothProgram(region, Sense.MAXIMIZE, volume).solve().orElseThrow();

    assertConverged(solution, 25);
    assertThat(solution.objective()).isCloseTo(3456, within(1e-9));
    assertClose(solution.x(), 24, 12, 12);
    assertClose(solution.multipliers(), 0, 0, 0, 144);
  }

  /** Jaynes's die: the most uncertain one with a mean of 4.5 has geometric probabilities. */
  @Test
  void backsAwayFromBoundsWhereTheFunctionIsUndefined() {
    Region region =
        Region.builder()
            .variables(new double[6], new double[] {1, 1, 1, 1, 1, 1})
            .constraint("sum", new double[] {1, 1, 1, 1, 1, 1}, 1, 1)
            .constraint("mean", new double[] {1, 2, 3, 4, 5, 6}, 4.5, 4.5)
            .build();
    SmoothSolution solution = minimize(region, SmoothProgramTest::negativeEntropy);

    assertConverged(solution, 40);
    for (int j = 1; j < 6; j++) {
      assertThat(solution.x().get(j) / solution.x().get(j - 1)).isCloseTo(1.44925, within(1e-5));
    }
  }

  @Test
  void aSpentBudgetIsAStatus() {
    SmoothSolution solution =
        new SmoothProgram(valley(2), Sense.MINIMIZE, SmoothProgramTest::rosenbrock)
            .solve(1e-8, 10)
            .orElseThrow();
    double[] x = {solution.x().get(0), solution.x().get(1)};

    assertThat(solution.status()).isEqualTo(Status.BUDGET);
    assertThat(solution.evaluations()).isEqualTo(10);
    assertThat(solution.objective()).isEqualTo(rosenbrock(x, new double[2])).isLessThan(24.2);
  }

  @Test
  void aWrongGradientStalls() {
    SmoothFunction uphill =
        (x, g) -> {
          g[0] = -2 * x[0];
          return x[0] * x[0];
        };

    assertThat(minimize(Region.builder().variable("x").start(1).build(), uphill).status())
        .isEqualTo(Status.STALLED);
  }

  @Test
  void noticesAnEndlessDescent() {
    SmoothFunction slope =
        (x, g) -> {
          g[0] = -1 - Math.exp(-x[0]);
          return Math.exp(-x[0]) - x[0];
        };
    Region halfLine = Region.builder().variable("x", 0, POSITIVE_INFINITY).build();

    assertThat(minimize(halfLine, slope).status()).isEqualTo(Status.UNBOUNDED);
  }

  /** Sums of exponentials are positive, but level off along many lines, and mislead the BFGS. */
  @Test
  void aFallThatLevelsOffIsNotEndless() {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      double[] w = random.ints(16, -2, 3).asDoubleStream().toArray();
      SmoothFunction sum =
          (x, g) -> {
            double value = 0;
            Arrays.fill(g, 0);
            for (int i = 0; i < w.length; i += 4) {
              double[] row = Arrays.copyOfRange(w, i, i + 4);
              double term = StrictMath.exp(Vectors.dot(row, x));
              Vectors.addTo(g, term, row);
              value += term;
            }
            return value;
          };
      Region region =
          Region.builder()
              .variable("a")
              .variable("b")
              .variable("c")
              .variable("d", 0, POSITIVE_INFINITY)
              .start(random.doubles(4, -40, 40).toArray())
              .build();

      assertThat(minimize(region, sum).status()).as("seed %d", seed).isNotEqualTo(Status.UNBOUNDED);
    }
  }

  @Test
  void aTinyBoundDoesNotBringTheHorizonNear() {
    SmoothFunction bowl =
        (x, g) -> {
          g[1] = 2 * (x[1] - 1000);
          return (x[1] - 1000) * (x[1] - 1000);
        };
    Region region = Region.builder().variable("x", 0, 1e-20).variable("y").build();

    assertThat(minimize(region, bowl).x().get(1)).isCloseTo(1000, within(1e-6));
  }

  @Test
  void anEmptyRegionHasNoSolution() {
    Region region =
        Region.builder()
            .variable("x", 0, 1)
            .constraint("low", new double[] {1}, NEGATIVE_INFINITY, -1)
            .build();

    assertThat(new SmoothProgram(region, Sense.MINIMIZE, (x, g) -> 0).solve()).isEmpty();
  }

  @Test
  void refusesAStartWithoutAValue() {
    Region region = Region.builder().variable("x", 0, 1).start(0).build();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> minimize(region, SmoothProgramTest::negativeEntropy))
        .withMessageContaining("not finite at the start");
  }

  private static Region valley(int n) {
    double[] start = new double[n];
    Region.Builder region = Region.builder();
    for (int j = 0; j < n; j++) {
      region.variable("x" + j, -2, 2);
      start[j] = j % 2 == 0 ? -1.2 : 1;
    }
    return region.start(start).build();
  }

  private static double rosenbrock(double[] x, double[] g) {
    double sum = 0;
    for (int j = 1; j < x.length; j++) {
      double wall = x[j] - x[j - 1] * x[j - 1];
      double floor = 1 - x[j - 1];
      sum += 100 * wall * wall + floor * floor;
      g[j] += 200 * wall;
      g[j - 1] -= 400 * wall * x[j - 1] + 2 * floor;
    }
    return sum;
  }

  private static double negativeEntropy(double[] p, double[] g) {
    Arrays.setAll(g, j -> 1 + Math.log(p[j]));
    return Arrays.stream(p).map(each -> each * Math.log(each)).sum();
  }

  private static SmoothSolution minimize(Region region, SmoothFunction f) {
    return new SmoothProgram(region, Sense.MINIMIZE, f).solve().orElseThrow();
  }

  private static void assertConverged(SmoothSolution solution, int ceiling) {
    assertThat(solution.status()).isEqualTo(Status.CONVERGED);
    assertThat(solution.evaluations()).isLessThanOrEqualTo(ceiling);
  }

  private static void assertClose(List<Double> actual, double... expected) {
    assertThat(actual.stream().mapToDouble(Double::doubleValue).toArray())
        .containsExactly(expected, within(1e-6));
  }
}
