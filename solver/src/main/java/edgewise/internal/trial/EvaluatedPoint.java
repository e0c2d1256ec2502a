package edgewise.internal.trial;

import edgewise.internal.space.FeasiblePoint;
import edgewise.problem.Outcome;
import edgewise.problem.Sense;

/**
 * A site where the objective has a value.
 *
 * @param site where
 * @param value what
 */
public record EvaluatedPoint(FeasiblePoint site, Outcome.Value value) {
  /** By how much another value is worse than this one, to the last digit that either has. */
  double changeTo(Outcome.Value other, Sense sense) {
    double change =
        value.precise() == null && other.precise() == null
            ? other.value() - value.value()
            : other.exact().subtract(value.exact()).doubleValue();
    return sense == Sense.MINIMIZE ? change : -change;
  }

  /** The least change that is more than the rounding of this value. */
  public double rounding() {
    return value.precise() == null ? Math.ulp(value.value()) : 0;
  }
}
