package edgewise.problem;

import static java.util.Objects.requireNonNull;

import edgewise.number.Rational;
import java.io.Serializable;
import java.util.Arrays;

/**
 * An objective in full generality, such as an external program. Most callers give an {@link
 * Objective} instead. With several workers it is called from several threads at once.
 */
@FunctionalInterface
public interface BlackBox extends Serializable {
  /**
   * Evaluates at a feasible point.
   *
   * @param number the evaluation's number, from 1; runs that share a journal never share a number
   * @throws LostEvaluationException to have this evaluation tried again
   * @throws RunAbortedException to end the run
   * @throws Exception to fail this evaluation; the run goes on
   */
  Outcome evaluate(int number, Point point) throws Exception;

  /** Evaluates, and returns all outputs: the one value, unless this is a {@link VectorBox}. */
  default Outputs outputs(int number, Point point) throws Exception {
    return Outputs.of(requireNonNull(evaluate(number, point), "the outcome is null"));
  }

  /** Tells whether two exact points with the same nearest doubles can have different values. */
  default boolean readsExactPoint() {
    return false;
  }

  /** Returns the black box of a function of doubles. */
  static BlackBox of(Objective objective) {
    requireNonNull(objective);
    return (number, point) -> Outcome.of(objective.value(point.toArray()));
  }

  /** Returns the black box of a function of the exact point. */
  static BlackBox ofExact(ExactObjective objective) {
    requireNonNull(objective);
    return new BlackBox() {
      @Override
      public Outcome evaluate(int number, Point point) throws Exception {
        return Outcome.of(
            objective.value(
                point
                    .exact()
                    .orElseGet(
                        () ->
                            Arrays.stream(point.toArray()).mapToObj(Rational::ofBinary).toList())));
      }

      @Override
      public boolean readsExactPoint() {
        return true;
      }
    };
  }
}
