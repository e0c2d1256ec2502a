package edgewise.internal.merit;

import edgewise.problem.Sense;
import java.util.Optional;
import java.util.stream.Stream;

/** The order of evaluations. Every decision that one point is better than another is made here. */
public interface Merit {
  /** Whether an evaluation is strictly better than another. Any value is better than a failure. */
  boolean prefers(Evaluation candidate, Evaluation incumbent);

  /** By how much an evaluation is worse than one with a value; infinite if it failed. */
  double change(Evaluation from, Evaluation to);

  /** The unit in the last place of an evaluation's merit; 0 if it is known to all digits. */
  double rounding(Evaluation evaluation);

  /** The first of the best of some evaluations; empty if all failed. */
  default Optional<Evaluation> best(Stream<Evaluation> evaluations) {
    return evaluations
        .filter(evaluation -> !evaluation.isFailure())
        .reduce((incumbent, candidate) -> prefers(candidate, incumbent) ? candidate : incumbent);
  }

  /** Ranks by the objective's value alone. */
  static Merit of(Sense sense) {
    return new ObjectiveMerit(sense);
  }
}
