package edgewise.benchmarks.simulation;

import edgewise.Edgewise;
import edgewise.benchmarks.workload.Workload;
import edgewise.problem.Problem;
import edgewise.problem.Study;
import edgewise.run.Noise;
import edgewise.run.Options;
import edgewise.run.StudyResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The true value at the result, and the error of the reported one, when normal noise of a hundredth
 * of the first value is added to objectives whose least value is 0.
 */
public final class RandomGaps {
  private static final int[] SIZES = {4, 8, 16};
  private static final int SEEDS = 10;
  private static final int BUDGET_PER_VARIABLE = 200;
  private static final double NOISE_SHARE = 0.01;

  /** The gap and the error are in deviations of the noise. */
  private record Measured(double gap, double error, boolean isHonest, int evaluations) {}

  private RandomGaps() {}

  /** Prints medians over the workloads and some seeds. */
  public static void main(String[] args) {
    System.out.println(" n  noise         |   gap  error  within 3 standard errors  evaluations");
    for (int n : SIZES) {
      for (Noise noise : Noise.values()) {
        List<Measured> runs = new ArrayList<>();
        for (Workload workload : Workload.values()) {
          IntStream.range(0, SEEDS).forEach(seed -> runs.add(measure(workload, n, noise, seed)));
        }
        System.out.printf(
            "%2d  %-13s | %5.2f  %5.2f  %18d of %2d  %11.0f%n",
            n,
            noise,
            median(runs, Measured::gap),
            median(runs, Measured::error),
            runs.stream().filter(Measured::isHonest).count(),
            runs.size(),
            median(runs, Measured::evaluations));
      }
    }
  }

  private static Measured measure(Workload workload, int n, Noise noise, long seed) {
    double deviation = NOISE_SHARE * workload.value(Workload.centre(n));
    Random random = new Random(31L * seed + workload.name().hashCode());
    Problem problem =
        Workload.problem(n, x -> workload.value(x) + deviation * random.nextGaussian());
    Options options =
        Options.builder().noise(noise).maxEvaluations(BUDGET_PER_VARIABLE * (n + 1)).build();
    StudyResult ended = Edgewise.solve(Study.of(problem), options);
    double truth = workload.value(ended.result().x().toArray());
    double error = ended.result().objective() - truth;
    return new Measured(
        truth / deviation,
        error / deviation,
        Math.abs(error) <= 3 * ended.standardError().orElse(0),
        ended.result().evaluations());
  }

  private static double median(List<Measured> runs, ToDoubleFunction<Measured> figure) {
    return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
  }
}
