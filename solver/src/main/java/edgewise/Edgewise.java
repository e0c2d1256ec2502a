package edgewise;

import edgewise.internal.evaluation.Continuation;
import edgewise.internal.search.Run;
import edgewise.problem.Problem;
import edgewise.run.Options;
import edgewise.run.Result;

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
 * within 1e-9 (1 + the sum of the absolute values of its terms). In exact arithmetic the rational
 * point satisfies everything exactly.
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
    return Run.solve(Continuation.of(problem, options), options);
  }
}
