package edgewise.internal.search;

import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.run.PollKind;
import edgewise.run.Result;
import java.util.Optional;

/**
 * How a local search ended.
 *
 * @param best its best point
 * @param step its last step size
 * @param finalPoll the kind of poll that confirmed convergence
 * @param optimality the multipliers at the best point, if the values support them
 */
public record Ending(
    Cause cause,
    EvaluatedPoint best,
    double step,
    Optional<PollKind> finalPoll,
    Optional<Result.Optimality> optimality) {
  /** Whether the search came to rest by itself, so that another could go on from there. */
  public boolean isOwn() {
    return cause != Cause.STOPPED && cause != Cause.OVERTAKEN && cause != Cause.DIVERGED;
  }

  /** Why a local search ended. */
  public enum Cause {
    /** A poll failed at the last step, and the stationarity measure is negligible. */
    CONVERGED,
    /** A poll failed, and no more than the noise is left to gain. */
    CONVERGED_TO_NOISE,
    /** A poll failed, and the gradients from around a kink have zero in their hull. */
    CONVERGED_AT_KINK,
    /** No value near the point differs from its own, and the search never descended to it. */
    FLAT,
    /** The objective is not smooth at the point, and no way on was found or ruled out. */
    ROUGH,
    /** The noise is too large for the values to show an optimum. */
    TOO_NOISY,
    /** The way down leads to failures, and no way along them was found. */
    AT_WALL,
    /** The search could not come to rest on the nonlinear constraints. */
    UNSETTLED,
    /** Each search has shown the scales of the last to be wrong. */
    UNSCALED,
    /** The last polls had too few values to conclude anything. */
    FAILURES,
    /** The iterates left every bounded set. */
    DIVERGED,
    /** The run may evaluate no more. */
    STOPPED,
    /** An earlier run had reached a better point by now, which is now the history's best. */
    OVERTAKEN;

    /** Whether the values show a local optimum. */
    public boolean isConvergence() {
      return this == CONVERGED || this == CONVERGED_TO_NOISE || this == CONVERGED_AT_KINK;
    }
  }
}
