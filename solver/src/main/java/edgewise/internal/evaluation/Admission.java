package edgewise.internal.evaluation;

import edgewise.problem.Grid;
import edgewise.problem.Point;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Which points a run may use, and what its objective can see of them.
 *
 * @param variables the length of a point
 * @param exact whether the run's points are rational
 * @param readsExactPoint whether the objective can tell apart points with the same doubles
 * @param grid the study's, by which its points are written
 * @param feasible the test of a point of this length and arithmetic
 */
public record Admission(
    int variables, boolean exact, boolean readsExactPoint, Grid grid, Predicate<Point> feasible) {
  /** What the objective can see of a point. */
  Point key(Point point) {
    return readsExactPoint ? point : rounded(point);
  }

  /** A point of another run as one of this run, if it is one. */
  Optional<Point> adopt(Point stored) {
    return Optional.of(exact ? stored : rounded(stored))
        .filter(point -> point.size() == variables && point.exact().isPresent() == exact)
        .filter(feasible)
        .map(point -> point.on(grid));
  }

  private static Point rounded(Point point) {
    return point.exact().isPresent() ? Point.of(point.toArray()) : point;
  }
}
