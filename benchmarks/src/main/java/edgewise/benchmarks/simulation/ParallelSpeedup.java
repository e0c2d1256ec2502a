package edgewise.benchmarks.simulation;

import edgewise.Edgewise;
import edgewise.benchmarks.workload.Workload;
import edgewise.problem.Objective;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Status;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The time to a target with a sleeping objective, on one worker and on eight. It also counts
 * rounds, the longest chain of evaluations that waited for each other, which a busy machine hardly
 * changes.
 */
public final class ParallelSpeedup {
  private static final int WORKERS = 8;
  private static final int[] SIZES = {8, 30};

  private record Timing(int evaluations, int rounds, double seconds) {}

  private ParallelSpeedup() {}

  /** Takes the sleep in milliseconds (50), and the target as a share of the first value (1e-5). */
  public static void main(String[] args) {
    long sleepMillis = args.length > 0 ? Long.parseLong(args[0]) : 50;
    double share = args.length > 1 ? Double.parseDouble(args[1]) : 1e-5;
    System.out.println("problem     n | 1: calls seconds | 8: calls rounds seconds | rounds  time");
    for (int n : SIZES) {
      for (Workload workload : Workload.values()) {
        Timing one = time(workload, n, 1, sleepMillis, share);
        Timing many = time(workload, n, WORKERS, sleepMillis, share);
        System.out.printf(
            "%-10s %2d | %8d %7.1f | %8d %6d %7.1f | %6.2f %5.2f%n",
            workload,
            n,
            one.evaluations(),
            one.seconds(),
            many.evaluations(),
            many.rounds(),
            many.seconds(),
            (double) many.rounds() / one.rounds(),
            many.seconds() / one.seconds());
      }
    }
  }

  private static Timing time(
      Workload workload, int n, int workers, long sleepMillis, double share) {
    AtomicInteger rounds = new AtomicInteger();
    Objective sleeping =
        x -> {
          int round = rounds.get() + 1;
          Thread.sleep(sleepMillis);
          rounds.accumulateAndGet(round, Math::max);
          return workload.value(x);
        };
    double target = share * workload.value(Workload.centre(n));
    Options options = Options.builder().workers(workers).target(target).build();
    long start = System.nanoTime();
    Result result = Edgewise.solve(Workload.problem(n, sleeping), options);
    if (result.status() != Status.TARGET) {
      throw new IllegalStateException(workload + " missed its target: " + result);
    }
    return new Timing(result.evaluations(), rounds.get(), (System.nanoTime() - start) / 1e9);
  }
}
