package edgewise.benchmarks.search;

import edgewise.Edgewise;
import edgewise.problem.Study;
import edgewise.run.Options;
import edgewise.run.Result;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Prints the solver's own time for each evaluation of a fit with many residuals, beside that for
 * the same problem with their sum of squares as its one output. The black box's time is left out.
 */
public final class ResidualTime {
  private static final int VARIABLES = 50;
  private static final int RESIDUALS = 1000;
  private static final int EVALUATIONS = 12 * VARIABLES;
  private static final int ROUNDS = 5;

  private final double[][] factors = new double[RESIDUALS][];
  private long nanosInBox;

  private ResidualTime() {
    SplittableRandom random = new SplittableRandom(1);
    Arrays.setAll(factors, i -> random.doubles(VARIABLES, -1, 1).toArray());
  }

  /** Takes no arguments. The first round warms up, and the best of the others counts. */
  public static void main(String[] args) {
    ResidualTime benchmark = new ResidualTime();
    double[] one = new double[ROUNDS];
    double[] many = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      one[round] = benchmark.millis(region().minimize(benchmark::sumOfSquares), round == 0);
      many[round] =
          benchmark.millis(region().residuals(RESIDUALS, benchmark::residuals), round == 0);
    }
    double single = Arrays.stream(one).skip(1).min().orElseThrow();
    double several = Arrays.stream(many).skip(1).min().orElseThrow();
    System.out.printf(
        "One output: %.2f ms. %d residuals: %.2f ms. Ratio: %.1f. Heap limit: %d MB.%n",
        single, RESIDUALS, several, several / single, Runtime.getRuntime().maxMemory() >> 20);
  }

  private static Study.Builder region() {
    double[] ones = new double[VARIABLES];
    Arrays.fill(ones, 1);
    return Study.builder()
        .variables(
            Arrays.stream(ones).map(one -> -2).toArray(),
            Arrays.stream(ones).map(one -> 2).toArray())
        .constraint("total", ones, Double.NEGATIVE_INFINITY, VARIABLES / 4.0);
  }

  /** Processor time is less disturbed by other programs than the clock is. */
  private double millis(Study.Builder study, boolean prints) {
    nanosInBox = 0;
    long start = cpuNanos();
    Result result =
        Edgewise.solve(study.build(), Options.builder().maxEvaluations(EVALUATIONS).build())
            .result();
    long nanos = cpuNanos() - start - nanosInBox;
    if (prints) {
      System.out.printf(
          "%s at %.10g after %d evaluations%n",
          result.status(), result.objective(), result.evaluations());
    }
    return nanos / 1e6 / result.evaluations();
  }

  private static long cpuNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }

  private double sumOfSquares(double[] x) {
    return Arrays.stream(residuals(x)).map(residual -> residual * residual).sum();
  }

  /** Saturating responses to mixtures of the variables, against data that no x fits exactly. */
  private double[] residuals(double[] x) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    double[] residuals = new double[RESIDUALS];
    for (int i = 0; i < RESIDUALS; i++) {
      double mixture = 0;
      for (int j = 0; j < VARIABLES; j++) {
        mixture += factors[i][j] * (x[j] - 0.5);
      }
      residuals[i] =
          mixture / Math.sqrt(4 + mixture * mixture)
              + mixture / 10
              - factors[i][0] * factors[i][1] / 10;
    }
    nanosInBox += ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
    return residuals;
  }
}
