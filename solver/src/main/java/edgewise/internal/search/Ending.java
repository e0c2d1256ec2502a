package edgewise.internal.search;

import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.run.PollKind;
import java.util.Optional;

/**
 * How one search ended.
 *
 * @param best its last iterate, which is its best point
 * @param step its last step size
 * @param finalPoll the kind of poll that confirmed convergence
 * @param gradient an estimate at the best point, in reduced coordinates, of what is minimized
 */
public record Ending(
    Cause cause,
    EvaluatedPoint best,
    double step,
    Optional<PollKind> finalPoll,
    Optional<double[]> gradient) {
  /** Why a search ended. */
  public enum Cause {
    /** A poll failed at the step tolerance. */
    CONVERGED,
    /** The iterates left every bounded set. */
    DIVERGED,
    /** The last polls had too few values to conclude anything. */
    FAILURES,
    /** The run may evaluate no more. */
    STOPPED,
    /** An earlier run had reached a better point by now, which is now the history's best. */
    OVERTAKEN,
    /** Step sizes were skipped on the model's word, but the objective is not smooth. */
    MISLED
  }
}
