package edgewise.examples.analysis;

import edgewise.analysis.HomogeneousSystem;
import edgewise.analysis.HomogeneousSystem.Relation;
import java.util.List;
import java.util.Optional;

/**
 * Tests a convex quadratically constrained program for a half-line of unbounded descent. There is
 * one when some s has B s = 0 for every Hessian, a &middot; s &le; 0 for every constraint, and a
 * &middot; s &lt; 0 for the objective (Theorem 1.2.22).
 */
public final class QuadraticBoundedness {
  /** The function a &middot; x + x'Bx / 2, with B positive semidefinite. */
  record Quadratic(double[] a, double[][] b) {}

  /** x^2 - y - z. */
  static final Quadratic OBJECTIVE =
      new Quadratic(new double[] {0, -1, -1}, new double[][] {{2, 0, 0}, {0, 0, 0}, {0, 0, 0}});

  /** (y - z)^2 - y is at most some constant. */
  static final Quadratic TROUGH =
      new Quadratic(new double[] {0, -1, 0}, new double[][] {{0, 0, 0}, {0, 2, -2}, {0, -2, 2}});

  /** x^2 + z is at most some constant. */
  static final Quadratic LID =
      new Quadratic(new double[] {0, 0, 1}, new double[][] {{2, 0, 0}, {0, 0, 0}, {0, 0, 0}});

  private QuadraticBoundedness() {}

  public static void main(String[] args) {
    System.out.println("in the trough: " + halfLine(OBJECTIVE, List.of(TROUGH)));
    System.out.println("under the lid: " + halfLine(OBJECTIVE, List.of(TROUGH, LID)));
  }

  static Optional<List<Double>> halfLine(Quadratic objective, List<Quadratic> constraints) {
    HomogeneousSystem.Builder system =
        HomogeneousSystem.builder(objective.a.length)
            .row(objective.a, Relation.NEGATIVE)
            .rows(objective.b, Relation.ZERO);
    for (Quadratic constraint : constraints) {
      system.row(constraint.a, Relation.NON_POSITIVE).rows(constraint.b, Relation.ZERO);
    }
    return system.build().solve(0, 1000) instanceof HomogeneousSystem.Solution solution
        ? Optional.of(solution.x())
        : Optional.empty();
  }
}
