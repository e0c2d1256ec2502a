package edgewise;

import edgewise.internal.workers.Workers;
import edgewise.problem.BlackBox;
import edgewise.problem.Problem;
import edgewise.problem.Study;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.StudyResult;

/**
 * Optimizes a black box under linear constraints without evaluating it outside them.
 *
 * <pre>{@code
 * Problem problem = Problem.builder()
 *     .variable("corn", 0, 1).variable("soy", 0, 1)
 *     .constraint("whole", new double[] {1, 1}, 1, 1)
 *     .minimize(x -> simulate(x))
 *     .build();
 * Result result = Edgewise.solve(problem);
 * }</pre>
 *
 * <p>Every point handed to the objective satisfies the variables' bounds exactly, and each row to
 * within 1e-9 (1 + the sum of the absolute values of its terms), or less for small variables. In
 * exact arithmetic the rational point satisfies everything exactly.
 *
 * <p>The method is a direct search whose polls follow the tangent cone of the nearby constraints
 * (Lewis and Torczon 2000; Lewis, Shepherd and Torczon 2007), with a quadratic model between polls.
 * It finds a local optimum. For a linear or quadratic objective, {@code edgewise.program} is faster
 * and exact.
 */
public final class Edgewise {
  private Edgewise() {}

  /** Solves with the default options. */
  public static Result solve(Problem problem) {
    return solve(problem, Options.builder().build());
  }

  /** Solves. An empty region, a spent budget and an interrupt are statuses, not exceptions. */
  public static Result solve(Problem problem, Options options) {
    return solve(Study.of(problem), options).result();
  }

  /**
   * Solves a study, by calling its objective at each point that an {@link Optimizer} asks for.
   *
   * @throws IllegalArgumentException if the study has no objective
   */
  public static StudyResult solve(Study study, Options options) {
    BlackBox objective =
        study
            .objective()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "a study without an objective needs ask and tell"));
    try (Optimizer optimizer = Optimizer.of(study, options);
        Workers<Optimizer.Trial> workers = new Workers<>(objective, options, optimizer::store)) {
      boolean interrupted = !evaluateAll(optimizer, workers);
      // Files cannot be written on an interrupted thread, so the interrupt waits for the listeners.
      if (interrupted) {
        optimizer.stop();
        Thread.currentThread().interrupt();
      }
      StudyResult ended = optimizer.result();
      StudyResult.Builder timed = ended.toBuilder(ended.result());
      workers.utilization().ifPresent(timed::utilization);
      return timed.build();
    }
  }

  /** Returns false after an interrupt. Whatever ends the loop, every finished value is told. */
  private static boolean evaluateAll(Optimizer optimizer, Workers<Optimizer.Trial> workers) {
    try {
      while (!optimizer.isFinished()) {
        for (Optimizer.Trial trial : optimizer.ask()) {
          workers.submit(trial, trial.number(), trial.point());
        }
        Workers.Finished<Optimizer.Trial> finished = workers.next();
        optimizer.answer(finished.key(), finished.outputs());
      }
      return !Thread.interrupted();
    } catch (InterruptedException e) {
      return false;
    } finally {
      workers.salvage().forEach(finished -> optimizer.answer(finished.key(), finished.outputs()));
    }
  }
}
