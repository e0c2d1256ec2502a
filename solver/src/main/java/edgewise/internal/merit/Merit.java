package edgewise.internal.merit;

import edgewise.problem.Sense;
import edgewise.problem.Study;
import edgewise.run.Assessment;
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

  /** Whether an evaluation may be a run's answer: it has a value and meets every constraint. */
  default boolean isSatisfied(Evaluation evaluation) {
    return !evaluation.isFailure();
  }

  /** What the user is told of an evaluation besides its value, if there is more. */
  default Optional<Assessment> assess(Evaluation evaluation) {
    return Optional.empty();
  }

  /** Takes note of an evaluation that enters the history, before that is ranked. */
  default void observe(Evaluation evaluation) {}

  /** The size of an evaluation's merit, to a factor of 2; 0 if it is known to all digits. */
  default double magnitude(Evaluation evaluation) {
    double rounding = rounding(evaluation);
    return rounding > Double.MIN_VALUE ? rounding / Math.ulp(1.0) : 0;
  }

  /** The first of the best of some evaluations; empty if all failed. */
  default Optional<Evaluation> best(Stream<Evaluation> evaluations) {
    return evaluations
        .filter(evaluation -> !evaluation.isFailure())
        .reduce((incumbent, candidate) -> prefers(candidate, incumbent) ? candidate : incumbent);
  }

  /** Ranks a study's evaluations for its result. */
  static Merit of(Study study) {
    boolean isValueAlone = study.outputs().isEmpty() && new Formulas(study).isPlain();
    return isValueAlone ? of(study.sense()) : new ConstrainedMerit(study);
  }

  /** Ranks by the objective's value alone. */
  static Merit of(Sense sense) {
    return new ObjectiveMerit(sense);
  }
}
