package edgewise.examples.analysis;

import edgewise.analysis.Analyzer;
import edgewise.analysis.Conflict;
import edgewise.analysis.HomogeneousSystem;
import edgewise.analysis.HomogeneousSystem.Relation;
import edgewise.problem.Region;
import java.util.List;
import java.util.Optional;

/**
 * Leaves a degenerate vertex without an anticycling rule. Either some s has c &middot; s &lt; 0 and
 * As &le; 0 for the active rows, or Farkas's multipliers prove the vertex optimal (Lemma 1.2.15).
 */
public final class DescentDirection {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** The four sides of a pyramid meet at its apex, in three variables. */
  static final double[][] ACTIVE = {{1, 0, 1}, {-1, 0, 1}, {0, 1, 1}, {0, -1, 1}};

  private DescentDirection() {}

  public static void main(String[] args) {
    System.out.println("descent direction: " + descent(new double[] {3, 0, -1}).orElseThrow());
    optimality(new double[] {1, 0, -3})
        .orElseThrow()
        .weights()
        .forEach(
            (row, weight) -> System.out.println("multiplier of " + row.name() + ": " + weight));
  }

  static Optional<List<Double>> descent(double[] cost) {
    HomogeneousSystem.Answer answer =
        HomogeneousSystem.builder(cost.length)
            .row(cost, Relation.NEGATIVE)
            .rows(ACTIVE, Relation.NON_POSITIVE)
            .build()
            .solve(0, 1000);
    return answer instanceof HomogeneousSystem.Solution solution
        ? Optional.of(solution.x())
        : Optional.empty();
  }

  /** A walk that finds nothing proves nothing; a conflict's weights do. */
  static Optional<Conflict> optimality(double[] cost) {
    Region.Builder directions = Region.builder().variable("x").variable("y").variable("z");
    for (int i = 0; i < ACTIVE.length; i++) {
      directions.constraint("side" + (i + 1), ACTIVE[i], -NONE, 0);
    }
    return Analyzer.conflict(directions.constraint("cost", cost, -NONE, -1).build());
  }
}
