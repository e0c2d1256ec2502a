package edgewise.program;

import edgewise.number.Rational;
import java.util.List;
import java.util.Optional;

/**
 * The verdict on a {@link Program}, with its evidence. A list with an entry for each constraint has
 * the n variables' bounds first, and then the m rows.
 */
public sealed interface Solution {
  /**
   * A point that satisfies the KKT conditions.
   *
   * @param objective the value of f; with soft rows, that of the sum which is minimized
   * @param x the point
   * @param rowValues Ax, one value for each row
   * @param multipliers for each constraint, the rate at which the objective changes with the bound
   *     that holds it; the normals times these add up to the gradient
   * @param global whether the program is convex, so that no point is better; otherwise {@link
   *     ProgramSolver#isLocalOptimum} tells whether no point nearby is
   * @param exact the same numbers exactly; present unless floating point alone found them
   */
  record Optimal(
      double objective,
      List<Double> x,
      List<Double> rowValues,
      List<Double> multipliers,
      boolean global,
      Optional<Exact> exact)
      implements Solution {
    /** Copies the lists. */
    public Optimal {
      x = List.copyOf(x);
      rowValues = List.copyOf(rowValues);
      multipliers = List.copyOf(multipliers);
    }
  }

  /**
   * The numbers of an {@link Optimal} solution as fractions, which satisfy the KKT conditions
   * exactly.
   *
   * @param objective the optimal value
   * @param x the point
   * @param multipliers one for each constraint
   */
  record Exact(Rational objective, List<Rational> x, List<Rational> multipliers) {
    /** Copies the lists. */
    public Exact {
      x = List.copyOf(x);
      multipliers = List.copyOf(multipliers);
    }
  }

  /**
   * A Farkas combination, exact in every arithmetic: with these weights, none of them negative, the
   * inequalities add up to 0 &ge; a positive number.
   *
   * @param minWeights for each constraint, the weight of a &middot; x &ge; min
   * @param maxWeights for each constraint, the weight of -a &middot; x &ge; -max
   */
  record Infeasible(List<Rational> minWeights, List<Rational> maxWeights) implements Solution {
    /** Copies the lists. */
    public Infeasible {
      minWeights = List.copyOf(minWeights);
      maxWeights = List.copyOf(maxWeights);
    }
  }

  /**
   * A feasible half-line on which the objective improves without limit, exact in every arithmetic.
   *
   * @param x where it starts
   * @param ray its direction
   */
  record Unbounded(List<Rational> x, List<Rational> ray) implements Solution {
    /** Copies the lists. */
    public Unbounded {
      x = List.copyOf(x);
      ray = List.copyOf(ray);
    }
  }
}
