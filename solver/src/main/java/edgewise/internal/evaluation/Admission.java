package edgewise.internal.evaluation;

import edgewise.problem.Point;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Which points a run may use, and what its objective can see of them.
 *
 * @param variables the length of a point
 * @param exact whether the run's points are rational
 * @param readsExactPoint whether the objective can tell apart points with the same doubles
 * @param feasible the test of a point of this length and arithmetic
 */
public record Admission(
    int variables, boolean exact, boolean readsExactPoint, Predicate<Point> feasible) {
  /** What the objective can see of a point. */
  Point key(Point point) {
    return readsExactPoint ? point : rounded(point);
  }

  /** A point of another run as one of this run, if it is one. */
  Optional<Point> adopt(Point stored) {
    return Optional.of(exact ? stored : rounded(stored))
        .filter(point -> point.size() == variables && point.exact().isPresent() == exact)
        .filter(feasible);
  }

  private static Point rounded(Point point) {
    return point.exact().isPresent() ? Point.of(point.toArray()) : point;
  }
}
