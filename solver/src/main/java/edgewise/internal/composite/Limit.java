package edgewise.internal.composite;

import edgewise.problem.NonlinearConstraint;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One side of a nonlinear constraint, as sign * (h - bound) &le; 0. An equality has two.
 *
 * @param constraint its position among the study's
 * @param sign 1 for an upper limit, and -1 for a lower
 */
public record Limit(int constraint, double sign, double bound) {

  public static List<Limit> of(List<NonlinearConstraint> constraints) {
    return IntStream.range(0, constraints.size())
        .boxed()
        .flatMap(
            j ->
                Stream.of(
                    new Limit(j, -1, constraints.get(j).min()),
                    new Limit(j, 1, constraints.get(j).max())))
        .filter(limit -> Double.isFinite(limit.bound()))
        .toList();
  }

  /** How far the constraints' values are beyond it; negative inside. */
  public double excess(double[] values) {
    return sign * (values[constraint] - bound);
  }
}
