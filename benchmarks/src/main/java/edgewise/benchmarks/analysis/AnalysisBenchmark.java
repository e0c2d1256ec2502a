package edgewise.benchmarks.analysis;

import edgewise.analysis.Analyzer;
import edgewise.analysis.Classification;
import edgewise.analysis.Feasible;
import edgewise.analysis.HomogeneousSystem;
import edgewise.analysis.HomogeneousSystem.Relation;
import edgewise.analysis.Reason;
import edgewise.problem.Region;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * Analyzes random cones at the sizes of Asgari's Table 1, exactly and by her algorithm. One run of
 * each is timed, compilation included, since that is what a user waits for. The arguments, if any,
 * choose examples by their numbers, 1 to 12.
 */
public final class AnalysisBenchmark {
  private static final List<Size> TABLE_1 =
      List.of(
          new Size(5, 5, 1000),
          new Size(5, 10, 1000),
          new Size(5, 50, 1000),
          new Size(10, 10, 2000),
          new Size(10, 20, 2000),
          new Size(10, 100, 2000),
          new Size(50, 50, 8000),
          new Size(50, 100, 8000),
          new Size(50, 500, 50_000),
          new Size(100, 100, 20_000),
          new Size(100, 200, 30_000),
          new Size(100, 1000, 60_000));

  /** The entries have four decimals, like those that the thesis prints. */
  private static final int SCALE = 10_000;

  private record Size(int variables, int rows, int iterations) {}

  private AnalysisBenchmark() {}

  public static void main(String[] args) {
    System.out.println(
        "| Variables | Rows | Necessary | Projection | Hit-and-run | Nearest point | Program"
            + " | Exact, s | Walk | Inside after | Kept by the walk | Walk, s |");
    System.out.println("|---".repeat(12) + "|");
    IntStream chosen =
        args.length == 0
            ? IntStream.rangeClosed(1, TABLE_1.size())
            : Arrays.stream(args).mapToInt(Integer::parseInt);
    chosen.forEach(number -> measure(TABLE_1.get(number - 1), new Random(number)));
  }

  private static void measure(Size size, Random random) {
    double[][] rows = cone(size, random);
    Region region = region(rows);
    long start = System.nanoTime();
    Feasible exact = (Feasible) Analyzer.analyze(region);
    long middle = System.nanoTime();
    AtomicLong inside = new AtomicLong(-1);
    HomogeneousSystem.Answer walked = system(rows).solve(0, size.iterations, inside::set);
    long end = System.nanoTime();
    System.out.printf(
        Locale.ROOT,
        "| %d | %d | %d | %.0f%% | %.0f%% | %.0f%% | %.0f%% | %.2f | %d | %s | %s | %.2f |%n",
        size.variables,
        size.rows,
        size.rows - exact.redundant().size(),
        percent(exact, Reason.PROJECTION),
        percent(exact, Reason.HIT_AND_RUN),
        percent(exact, Reason.NEAREST_POINT),
        percent(exact, Reason.LINEAR_PROGRAM),
        (middle - start) / 1e9,
        size.iterations,
        inside.get() < 0 ? "never" : inside.get(),
        walked instanceof HomogeneousSystem.Solution found ? found.kept().size() : "no point",
        (end - middle) / 1e9);
  }

  /** Uniform rows, each turned so that one hidden point satisfies it. */
  private static double[][] cone(Size size, Random random) {
    double[] hidden = random.doubles(size.variables, -1, 1).toArray();
    double[][] rows = new double[size.rows][];
    for (int i = 0; i < rows.length; i++) {
      int[] row = random.ints(size.variables, -SCALE, SCALE + 1).toArray();
      double value = IntStream.range(0, row.length).mapToDouble(j -> row[j] * hidden[j]).sum();
      rows[i] =
          Arrays.stream(row).mapToDouble(a -> (value < 0 ? a : -a) / (double) SCALE).toArray();
    }
    return rows;
  }

  private static Region region(double[][] rows) {
    Region.Builder region = Region.builder();
    IntStream.range(0, rows[0].length).forEach(j -> region.variable("x" + j));
    double[] lower = new double[rows.length];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    return region.constraints(lower, rows, new double[rows.length]).build();
  }

  private static HomogeneousSystem system(double[][] rows) {
    return HomogeneousSystem.builder(rows[0].length)
        .row(rows[0], Relation.NEGATIVE)
        .rows(Arrays.copyOfRange(rows, 1, rows.length), Relation.NON_POSITIVE)
        .build();
  }

  private static double percent(Feasible analysis, Reason reason) {
    long settled =
        analysis.findings().stream().map(Classification::reason).filter(reason::equals).count();
    return 100.0 * settled / analysis.findings().size();
  }
}
