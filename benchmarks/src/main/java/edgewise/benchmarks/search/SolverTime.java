package edgewise.benchmarks.search;

import edgewise.Edgewise;
import edgewise.benchmarks.workload.Workload;
import edgewise.problem.Arithmetic;
import edgewise.problem.Problem;
import edgewise.run.Options;
import edgewise.run.Result;
import java.util.Arrays;

/**
 * The solver's own processor time for each evaluation, setup included, as the dimension grows. The
 * objectives cost next to nothing. Run it with a capped heap to see what memory suffices.
 */
public final class SolverTime {
  private static final int[] DEFAULT_SIZES = {26, 50, 100, 200, 400};
  private static final int WARM_UP_SIZE = 50;

  // For each variable: enough to fill the model and to change its metric several times.
  private static final int EVALUATIONS = 12;

  private SolverTime() {}

  /** Takes the numbers of variables, which must be even. */
  public static void main(String[] args) {
    int[] sizes =
        args.length > 0 ? Arrays.stream(args).mapToInt(Integer::parseInt).toArray() : DEFAULT_SIZES;
    Arrays.stream(Arithmetic.values()).forEach(arithmetic -> millis(WARM_UP_SIZE, arithmetic));
    System.out.println("| Variables | Float, ms | Exact, ms |\n|---|---|---|");
    for (int n : sizes) {
      System.out.printf(
          "| %d | %.2f | %.2f |%n", n, millis(n, Arithmetic.FLOAT), millis(n, Arithmetic.EXACT));
    }
  }

  private static double millis(int n, Arithmetic arithmetic) {
    Options options =
        Options.builder().arithmetic(arithmetic).maxEvaluations(EVALUATIONS * n).build();
    long nanos = 0;
    int evaluations = 0;
    for (Workload workload : Workload.values()) {
      Problem problem = Workload.problem(n, workload::value);
      long start = processorNanos();
      Result result = Edgewise.solve(problem, options);
      nanos += processorNanos() - start;
      evaluations += result.evaluations();
    }
    return nanos / 1e6 / evaluations;
  }

  private static long processorNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }
}
