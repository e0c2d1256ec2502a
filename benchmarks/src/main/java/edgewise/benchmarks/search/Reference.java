package edgewise.benchmarks.search;

import edgewise.Edgewise;
import edgewise.problem.BlackBox;
import edgewise.problem.Outcome;
import edgewise.problem.Point;
import edgewise.problem.Problem;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Search;
import java.util.Optional;

/**
 * The ends of a problem's whole decrease, against which progress is measured.
 *
 * @param start the first point evaluated
 * @param first its value
 * @param best the better of the points that the two searches reach within the budget
 * @param least its value
 */
record Reference(Point start, double first, Point best, double least) {
  /** Empty if the problem is infeasible, or if nothing improves on its start. */
  static Optional<Reference> of(Problem problem, int budget) {
    Result start = Edgewise.solve(problem, Options.builder().maxEvaluations(1).build());
    if (!start.isUsable()) {
      return Optional.empty();
    }
    Result best = start;
    for (Search search : Search.values()) {
      Options options = Options.builder().search(search).maxEvaluations(budget).build();
      Result other = Edgewise.solve(problem, options);
      best = value(other).isBetterThan(value(best), problem.sense()) ? other : best;
    }
    return Optional.of(new Reference(start.x(), start.objective(), best.x(), best.objective()))
        .filter(reference -> reference.first != reference.least);
  }

  /** The share of the whole decrease that is left at a point; NaN if the objective fails there. */
  double gap(BlackBox objective, int number, Point x) throws Exception {
    return objective.evaluate(number, x) instanceof Outcome.Value value
        ? (value.value() - least) / (first - least)
        : Double.NaN;
  }

  private static Outcome.Value value(Result result) {
    return result.best().orElseThrow().value();
  }
}
