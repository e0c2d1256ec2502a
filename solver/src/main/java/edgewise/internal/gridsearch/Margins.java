package edgewise.internal.gridsearch;

import edgewise.internal.merit.Evaluation;
import edgewise.problem.NonlinearConstraint;
import java.util.ArrayList;
import java.util.List;

/**
 * Models of how far a step's end is inside each limit of the nonlinear constraints. Each is divided
 * by its slope, so it is a distance in scales.
 */
final class Margins {
  // A model is not trusted to place a limit better than to this share of the finest radius.
  private static final double DOUBT = 0.01;

  private final List<Limit> limits = new ArrayList<>();
  private final double doubt;

  /** The margin is (the constraint's function - limit) * factor. */
  private record Limit(int constraint, double limit, double factor, Taylor margin) {}

  /** Takes a model of each constraint's function. */
  Margins(List<NonlinearConstraint> constraints, List<Taylor> functions, double finest) {
    doubt = DOUBT * finest;
    for (int j = 0; j < constraints.size(); j++) {
      add(j, functions.get(j), constraints.get(j).min(), 1);
      add(j, functions.get(j), constraints.get(j).max(), -1);
    }
  }

  boolean isEmpty() {
    return limits.isEmpty();
  }

  /** The distance by which the end of a step is expected to be outside the limits. */
  double violation(double[] step) {
    return limits.stream()
        .mapToDouble(limit -> Math.max(0, -limit.margin().at(step) - doubt))
        .sum();
  }

  /** The distance by which an evaluated point is outside them. */
  double violation(Evaluation evaluation) {
    return limits.stream()
        .mapToDouble(
            limit ->
                Math.max(
                    0,
                    (limit.limit() - evaluation.constraints()[limit.constraint()])
                        * limit.factor()))
        .sum();
  }

  /** The limits as planes, each moved by the curvature that a step meets. */
  List<WholeSteps.Cut> cuts(double[] step, boolean isLenient) {
    return limits.stream()
        .map(Limit::margin)
        .map(
            margin ->
                new WholeSteps.Cut(
                    margin.gradient(),
                    margin.value() + margin.bend(step) + (isLenient ? doubt : 0)))
        .toList();
  }

  /** The sum of the squares of the margins that are negative at the centre. */
  Taylor squaredViolation(int dimension) {
    return Taylor.sumOfSquares(
        limits.stream().map(Limit::margin).filter(margin -> margin.value() < 0).toList(),
        dimension);
  }

  private void add(int constraint, Taylor function, double limit, int sign) {
    if (Double.isFinite(limit) && function.slope() > 0) {
      double factor = sign / function.slope();
      limits.add(new Limit(constraint, limit, factor, function.affine(limit, factor)));
    }
  }
}
