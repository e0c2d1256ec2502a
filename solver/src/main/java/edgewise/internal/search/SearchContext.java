package edgewise.internal.search;

import edgewise.internal.coroutine.Caller;
import edgewise.internal.evaluation.Evaluator;
import edgewise.internal.iteration.Driver;
import edgewise.internal.merit.Merit;
import edgewise.internal.merit.NoiseLevel;
import edgewise.internal.poll.Polls;
import edgewise.internal.trace.Reporter;
import edgewise.run.Options;

/**
 * What the searches of one prepared problem under one merit share.
 *
 * @param caller the thread on which the user's own code runs
 */
public record SearchContext(
    PreparedProblem problem,
    Options options,
    Merit merit,
    Evaluator evaluator,
    Caller caller,
    Driver driver,
    Polls polls) {
  public static SearchContext of(
      PreparedProblem problem,
      Options options,
      Merit merit,
      Evaluator evaluator,
      Caller caller,
      Reporter reporter) {
    return new SearchContext(
        problem,
        options,
        merit,
        evaluator,
        caller,
        new Driver(
            problem.space(),
            problem.firstStep(),
            merit,
            new NoiseLevel(merit),
            evaluator,
            reporter),
        new Polls(problem.space(), problem.patterns(), options));
  }
}
