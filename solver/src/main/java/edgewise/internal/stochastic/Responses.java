package edgewise.internal.stochastic;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.merit.Evaluation;
import edgewise.problem.NonlinearConstraint;
import edgewise.problem.Sense;
import edgewise.problem.Study;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What is regressed: the objective as it is minimized, the constraints, and their Lagrangian. */
final class Responses {
  private final Sense sense;
  private final List<NonlinearConstraint> constraints;
  private double[] multipliers;

  Responses(Study study) {
    sense = study.sense();
    constraints = study.nonlinear();
    multipliers = new double[constraints.size()];
  }

  List<NonlinearConstraint> constraints() {
    return constraints;
  }

  /** An objective's value, with the sign that makes less better. */
  double minimized(double value) {
    return sense == Sense.MINIMIZE ? value : -value;
  }

  double objective(Evaluation evaluation) {
    return minimized(evaluation.value().value());
  }

  ToDoubleFunction<Evaluation> constraint(int j) {
    return evaluation -> evaluation.constraints()[j];
  }

  /** The one quantity by which steps, the noise and the model's fit are judged. */
  double lagrangian(Evaluation evaluation) {
    return objective(evaluation) + Vectors.dot(multipliers, evaluation.constraints());
  }

  /** The sum of the amounts by which a point's means miss the constraints. */
  double violation(Repeats at) {
    return IntStream.range(0, constraints.size())
        .mapToDouble(j -> Math.max(0, -constraints.get(j).slack(at.mean(constraint(j)))))
        .sum();
  }

  void setMultipliers(double[] multipliers) {
    this.multipliers = multipliers;
  }
}
