package edgewise.benchmarks.search;

import edgewise.Edgewise;
import edgewise.problem.Problem;
import edgewise.run.Event;
import edgewise.run.Options;
import edgewise.run.Result;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The solver's own processor time on dense random rows of three decimals, against their number and
 * that of the variables. Arguments such as 20x1000 choose other sizes.
 */
public final class RowScaling {
  private static final List<String> DEFAULT_SIZES =
      List.of("20x100", "20x1000", "20x10000", "20x100000", "200x100", "200x1000");
  private static final int EVALUATIONS_PER_VARIABLE = 6;

  private RowScaling() {}

  /** Prints a table. */
  public static void main(String[] args) {
    List<String> sizes = args.length > 0 ? List.of(args) : DEFAULT_SIZES;
    for (int round = 0; round < 3; round++) {
      line(20, 2000);
    }
    System.out.println(
        "| Variables | Rows | Preparing, s | Each evaluation, ms |\n|---|---|---|---|");
    for (String size : sizes) {
      String[] parts = size.split("x", 2);
      System.out.println(line(Integer.parseInt(parts[0]), Integer.parseInt(parts[1])));
    }
  }

  private static String line(int variables, int rows) {
    Problem problem = problem(variables, rows);
    long[] started = new long[1];
    Options options =
        Options.builder()
            .maxEvaluations(EVALUATIONS_PER_VARIABLE * variables)
            .listener(event -> started[0] = event instanceof Event.Started ? nanos() : started[0])
            .build();
    long begun = nanos();
    Result result = Edgewise.solve(problem, options);
    double each = (nanos() - started[0]) / 1e6 / result.evaluations();
    return "| %d | %,d | %.2f | %.2f |"
        .formatted(variables, rows, (started[0] - begun) / 1e9, each);
  }

  /** Every row passes a little beyond the point where all variables are 1/4; the start is 0. */
  private static Problem problem(int variables, int rows) {
    Random random = new Random(variables + rows);
    Problem.Builder builder = Problem.builder();
    IntStream.range(0, variables).forEach(j -> builder.variable("x" + j, -1, 1));
    for (int i = 0; i < rows; i++) {
      double[] row =
          DoubleStream.generate(() -> rounded(random.nextGaussian())).limit(variables).toArray();
      double max = rounded(Arrays.stream(row).sum() / 4 + random.nextDouble(0.1, 1));
      builder.constraint("row" + i, row, Double.NEGATIVE_INFINITY, max);
    }
    return builder.minimize(RowScaling::bowl).build();
  }

  private static double bowl(double[] x) {
    return IntStream.range(0, x.length)
        .mapToDouble(j -> (1 + j % 5) * Math.pow(x[j] - 0.25, 2))
        .sum();
  }

  private static double rounded(double value) {
    return Math.rint(value * 1000) / 1000;
  }

  /** The processor time of all threads, the compiler's and the collector's too. */
  private static long nanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }
}
