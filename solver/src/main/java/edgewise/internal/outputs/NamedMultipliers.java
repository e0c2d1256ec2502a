package edgewise.internal.outputs;

import edgewise.internal.merit.ConstrainedMerit;
import edgewise.internal.merit.Evaluation;
import edgewise.problem.NonlinearConstraint;
import edgewise.run.Result;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Gives the multipliers of the active nonlinear constraints their names, as those of linear rows
 * have.
 */
final class NamedMultipliers {
  private NamedMultipliers() {}

  /** Whether a constraint is on a limit, or has a multiplier. */
  static boolean isActive(ConstrainedMerit goal, Evaluation at, int j, double multiplier) {
    return multiplier != 0
        || goal.constraints().get(j).slack(at.constraints()[j]) <= goal.tolerance(j);
  }

  /**
   * Takes multipliers that are positive at an upper limit, and whether the normals are independent.
   */
  static Result.Optimality add(
      Result.Optimality linear,
      ConstrainedMerit goal,
      Evaluation at,
      double[] multipliers,
      boolean independent) {
    Map<String, Double> named = new LinkedHashMap<>(linear.multipliers());
    for (int j = 0; j < multipliers.length; j++) {
      NonlinearConstraint constraint = goal.constraints().get(j);
      if (constraint.min() == constraint.max()) {
        named.put(constraint.name(), multipliers[j] + 0.0);
      } else if (isActive(goal, at, j, multipliers[j])) {
        named.put(name(constraint, at.constraints()[j]), Math.abs(multipliers[j]));
      }
    }
    return new Result.Optimality(
        named, linear.equalities(), linear.unique() && independent, linear.stationarity());
  }

  private static String name(NonlinearConstraint constraint, double value) {
    if (Double.isInfinite(constraint.min()) || Double.isInfinite(constraint.max())) {
      return constraint.name();
    }
    return constraint.name()
        + (value - constraint.min() < constraint.max() - value ? ".min" : ".max");
  }
}
