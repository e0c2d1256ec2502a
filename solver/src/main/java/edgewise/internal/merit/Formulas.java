package edgewise.internal.merit;

import edgewise.internal.floating.vector.Vectors;
import edgewise.problem.NonlinearConstraint;
import edgewise.problem.Outcome;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.problem.Study;
import java.util.Arrays;
import java.util.Optional;

/** A study's known functions, which turn a black box's outputs into an evaluation. */
public final class Formulas {
  private static final double[] NONE = {};

  private final Study study;

  public Formulas(Study study) {
    this.study = study;
  }

  public Study study() {
    return study;
  }

  /** Whether the objective is the only output, and nothing constrains it but the linear rows. */
  public boolean isPlain() {
    return study.outputs().size() <= 1
        && study.formula().isEmpty()
        && study.residuals().isEmpty()
        && study.nonlinear().isEmpty();
  }

  /** A failure if the outputs are not the study's, or if a formula has no value for them. */
  public Evaluation evaluate(int number, Point point, Outputs given) {
    Outputs outputs = given.checked(study.outputs());
    if (outputs.size() == 0 || isPlain()) {
      return new Evaluation(number, point, outputs.first());
    }
    double[] x = point.toArray();
    double[] y = outputs.toArray();
    double[] constraints = constraints(x, y);
    boolean isFirst = study.formula().isEmpty() && study.residuals().isEmpty();
    Outcome outcome = isFirst ? outputs.first() : Outcome.of(objective(x, y));
    for (int j = constraints.length - 1; j >= 0; j--) {
      if (!Double.isFinite(constraints[j])) {
        String name = study.nonlinear().get(j).name();
        outcome = new Outcome.Failure("the constraint '" + name + "' is " + constraints[j]);
      }
    }
    return new Evaluation(number, point, outcome, outputs, constraints);
  }

  /** The objective, in the study's own sense. */
  public double objective(double[] x, double[] y) {
    if (study.residuals().isEmpty()) {
      return study.formula().map(formula -> formula.value(x, y)).orElse(y[0]);
    }
    double[] residuals = residuals(x, y);
    return Vectors.dot(residuals, residuals);
  }

  /** The residuals of an evaluation that is not a failure. */
  public double[] residuals(Evaluation evaluation) {
    return residuals(evaluation.point().toArray(), evaluation.outputs().toArray());
  }

  public double[] residuals(double[] x, double[] y) {
    double[] residuals = new double[study.residuals().size()];
    Arrays.setAll(residuals, i -> study.residuals().get(i).value(x, y));
    return residuals;
  }

  /** The values of the nonlinear constraints' functions. */
  public double[] constraints(double[] x, double[] y) {
    return study.nonlinear().stream()
        .mapToDouble(constraint -> constraint.function().value(x, constraint.hard() ? NONE : y))
        .toArray();
  }

  /** The failure that stands for an evaluation at a point that breaks a hard rule, if it does. */
  public Optional<Evaluation> refusal(Point point) {
    return study.nonlinear().stream()
        .filter(NonlinearConstraint::hard)
        .filter(rule -> !(rule.slack(rule.function().value(point.toArray(), NONE)) >= 0))
        .findFirst()
        .map(rule -> new Outcome.Failure("the point breaks the hard rule '" + rule.name() + "'"))
        .map(failure -> new Evaluation(0, point, failure));
  }
}
