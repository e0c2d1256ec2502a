package edgewise.internal.evaluation;

import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Outcome;
import edgewise.problem.Point;
import edgewise.problem.Problem;
import edgewise.problem.Region;
import edgewise.problem.Variable;
import edgewise.run.Cache;
import edgewise.run.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An exact run on the cache of a floating one begins where that one ended. */
public final class Continuation {
  private Continuation() {}

  /**
   * Returns the problem with the best floating point of the cache as its start, if the run is exact
   * and there is one. The exact run adds only exact points, so its resumption gets the same start.
   */
  public static Problem of(Problem problem, Options options) {
    if (options.arithmetic() != Arithmetic.EXACT) {
      return problem;
    }
    return options
        .cache()
        .flatMap(cache -> bestFloating(cache, problem))
        .map(start -> startingAt(start, problem))
        .orElse(problem);
  }

  private static Optional<Point> bestFloating(Cache cache, Problem problem) {
    Point point = null;
    Outcome.Value best = null;
    for (Cache.Entry entry : cache.entries()) {
      if (entry.point().exact().isEmpty()
          && entry.outcome() instanceof Outcome.Value value
          && (best == null || value.isBetterThan(best, problem.sense()))) {
        point = entry.point();
        best = value;
      }
    }
    return Optional.ofNullable(point);
  }

  private static Problem startingAt(Point start, Problem problem) {
    List<Variable> variables = new ArrayList<>();
    for (Variable old : problem.region().variables()) {
      Rational coordinate = Rational.ofDecimal(start.get(variables.size()));
      variables.add(new Variable(old.name(), old.bounds(), coordinate, old.scale()));
    }
    Region region = new Region(variables, problem.region().constraints());
    return new Problem(region, problem.sense(), problem.objective());
  }
}
