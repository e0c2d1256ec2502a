package edgewise.examples.analysis;

import edgewise.analysis.HomogeneousSystem;
import edgewise.analysis.HomogeneousSystem.Relation;
import java.util.List;
import java.util.Optional;

/**
 * Finds a profitable direction for the centring step of Murty's interior point method: one that
 * lowers the objective and moves away from every constraint that touches the largest ball about the
 * point (system 1.2.8). Murty tries only the normals, and here none of them will do.
 */
public final class ProfitableDirection {
  /** The outward unit normals of the touching constraints, which form a narrow wedge. */
  static final double[][] TOUCHING = {{0.96, -0.28}, {-0.96, -0.28}};

  static final double[] GRADIENT = {1, -0.1};

  private ProfitableDirection() {}

  public static void main(String[] args) {
    System.out.println("profitable direction: " + find(GRADIENT, TOUCHING).orElseThrow());
  }

  static Optional<List<Double>> find(double[] gradient, double[][] touching) {
    HomogeneousSystem.Answer answer =
        HomogeneousSystem.builder(gradient.length)
            .row(gradient, Relation.NEGATIVE)
            .rows(touching, Relation.NEGATIVE)
            .build()
            .solve(0, 1000);
    return answer instanceof HomogeneousSystem.Solution solution
        ? Optional.of(solution.x())
        : Optional.empty();
  }
}
