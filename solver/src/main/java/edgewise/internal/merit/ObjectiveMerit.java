package edgewise.internal.merit;

import edgewise.problem.Outcome;
import edgewise.problem.Sense;

/** Ranks evaluations by the objective's value, to the last digit that it has. */
record ObjectiveMerit(Sense sense) implements Merit {
  @Override
  public boolean prefers(Evaluation candidate, Evaluation incumbent) {
    return !candidate.isFailure()
        && (incumbent.isFailure() || candidate.value().isBetterThan(incumbent.value(), sense));
  }

  @Override
  public double change(Evaluation from, Evaluation to) {
    if (to.isFailure()) {
      return Double.POSITIVE_INFINITY;
    }
    Outcome.Value before = from.value();
    Outcome.Value after = to.value();
    double rise =
        before.precise() == null && after.precise() == null
            ? after.value() - before.value()
            : after.exact().subtract(before.exact()).doubleValue();
    return sense == Sense.MINIMIZE ? rise : -rise;
  }

  @Override
  public double rounding(Evaluation evaluation) {
    return evaluation.value().precise() == null ? Math.ulp(evaluation.value().value()) : 0;
  }
}
