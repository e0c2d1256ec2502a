package edgewise.internal.merit;

import edgewise.problem.Outcome;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import java.util.Optional;

/**
 * One finished call of the objective.
 *
 * @param number the number that the objective was given, or 0 for a result from before the run
 * @param outcome the objective's value, or the failure
 * @param outputs what the black box gave
 * @param constraints the values of the nonlinear constraints' functions, unless it failed
 */
public record Evaluation(
    int number, Point point, Outcome outcome, Outputs outputs, double[] constraints) {
  private static final double[] NO_CONSTRAINTS = {};

  /** The evaluation of a black box whose only output is the objective. */
  public Evaluation(int number, Point point, Outcome outcome) {
    this(number, point, outcome, Outputs.of(outcome), NO_CONSTRAINTS);
  }

  public boolean isFailure() {
    return outcome instanceof Outcome.Failure;
  }

  /** Whether it is a failure that cost nothing, as for a point that breaks a hard rule. */
  public boolean isRefusal() {
    return isFailure() && number == 0;
  }

  /** The value of an evaluation that is not a failure. */
  public Outcome.Value value() {
    return (Outcome.Value) outcome;
  }

  /** Why it failed, if it did. */
  public Optional<String> cause() {
    return outcome instanceof Outcome.Failure failure
        ? Optional.of(failure.cause())
        : Optional.empty();
  }

  /** The same evaluation, for a point that the objective cannot tell from its own. */
  public Evaluation at(Point same) {
    return new Evaluation(number, same, outcome, outputs, constraints);
  }
}
