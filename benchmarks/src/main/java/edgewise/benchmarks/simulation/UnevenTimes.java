package edgewise.benchmarks.simulation;

import edgewise.Optimizer;
import edgewise.benchmarks.workload.Workload;
import edgewise.problem.Study;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Status;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;

/**
 * How much sooner eight workers reach a target than one, when calls take from 1 to 10 units of
 * time. The clock is simulated, so the machine does not affect the figures.
 */
public final class UnevenTimes {
  private static final int WORKERS = 8;
  private static final int[] SIZES = {8, 30};
  private static final int SEEDS = 3;
  private static final double TARGET_SHARE = 1e-5;

  private record Job(double end, Optimizer.Trial trial) {}

  private record Timing(double time, int evaluations, double utilization) {}

  private UnevenTimes() {}

  /** Prints geometric means over the workloads and some seeds. */
  public static void main(String[] args) {
    System.out.println(" n  async | gain  evaluations  busy");
    for (int n : SIZES) {
      for (boolean async : new boolean[] {false, true}) {
        double[] logs = new double[3];
        for (Workload workload : Workload.values()) {
          for (int seed = 0; seed < SEEDS; seed++) {
            Timing one = time(workload, n, Options.builder(), seed);
            Timing many = time(workload, n, Options.builder().workers(WORKERS).async(async), seed);
            logs[0] += Math.log(one.time() / many.time());
            logs[1] += Math.log((double) many.evaluations() / one.evaluations());
            logs[2] += Math.log(many.utilization());
          }
        }
        Arrays.setAll(logs, k -> Math.exp(logs[k] / (SEEDS * Workload.values().length)));
        System.out.printf(
            "%2d  %-5b | %4.1f  %11.2f  %4.2f%n", n, async, logs[0], logs[1], logs[2]);
      }
    }
  }

  private static Timing time(Workload workload, int n, Options.Builder builder, long seed) {
    Options options = builder.target(TARGET_SHARE * workload.value(Workload.centre(n))).build();
    Random random = new Random(seed);
    Queue<Job> jobs = new PriorityQueue<>(Comparator.comparingDouble(Job::end));
    double now = 0;
    double busy = 0;
    try (Optimizer optimizer =
        Optimizer.of(Study.of(Workload.problem(n, workload::value)), options)) {
      while (!optimizer.isFinished()) {
        for (Optimizer.Trial trial : optimizer.ask()) {
          double duration = Math.pow(10, random.nextDouble());
          busy += duration;
          jobs.add(new Job(now + duration, trial));
        }
        Job first = jobs.remove();
        now = first.end();
        optimizer.tell(first.trial(), workload.value(first.trial().point().toArray()));
      }
      Result result = optimizer.result().result();
      if (result.status() != Status.TARGET) {
        throw new IllegalStateException(workload + " missed its target: " + result);
      }
      return new Timing(now, result.evaluations(), busy / (now * options.workers()));
    }
  }
}
