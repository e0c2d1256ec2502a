package edgewise.testing;

import edgewise.Optimizer;
import edgewise.problem.Outputs;
import edgewise.problem.Study;
import edgewise.run.Options;
import edgewise.run.StudyResult;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;

/** Workers on a simulated clock, whose evaluations take from 1 to 10 units of time. */
public final class UnevenWorkers {
  private final Study study;
  private final Options options;
  private final Random durations;
  private double now;
  private double busy;

  private record Job(double end, Optimizer.Trial trial) {}

  public UnevenWorkers(Study study, Options options, long seed) {
    this.study = study;
    this.options = options;
    durations = new Random(seed);
  }

  /** The time that has passed. */
  public double now() {
    return now;
  }

  /** The share of the workers' time that was spent in evaluations. */
  public double utilization() {
    return busy / (now * options.workers());
  }

  public StudyResult run() {
    return run(Integer.MAX_VALUE).orElseThrow();
  }

  /** Runs until the end, or drops all that is under way after a number of evaluations. */
  public Optional<StudyResult> run(int evaluations) {
    Queue<Job> jobs = new PriorityQueue<>(Comparator.comparingDouble(Job::end));
    try (Optimizer optimizer = Optimizer.of(study, options)) {
      for (int k = 0; k < evaluations && !optimizer.isFinished(); k++) {
        for (Optimizer.Trial trial : optimizer.ask()) {
          double duration = Math.pow(10, durations.nextDouble());
          busy += duration;
          jobs.add(new Job(now + duration, trial));
        }
        Job first = jobs.remove();
        now = first.end();
        optimizer.tell(first.trial(), evaluate(study, first.trial()));
      }
      return optimizer.isFinished() ? Optional.of(optimizer.result()) : Optional.empty();
    }
  }

  public static Outputs evaluate(Study study, Optimizer.Trial trial) {
    try {
      return study.objective().orElseThrow().outputs(trial.number(), trial.point());
    } catch (Exception e) {
      return Outputs.failure(e.toString());
    }
  }
}
