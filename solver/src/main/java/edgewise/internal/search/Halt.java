package edgewise.internal.search;

import edgewise.internal.evidence.FinalPoll;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.merit.Evaluation;
import java.util.Optional;

/**
 * Why and where a {@link DirectSearch} left its loop.
 *
 * @param step its last step size, or its model's radius if that is less
 * @param finalPoll the poll that failed at the last step size, if one did
 * @param gradient its model's, if the values gave no reason to doubt it
 */
record Halt(
    Cause cause,
    EvaluatedPoint best,
    double step,
    Optional<FinalPoll> finalPoll,
    Optional<double[]> gradient) {
  boolean isFailedPollAt(Evaluation evaluation) {
    return cause == Cause.POLL_FAILED && best.point().equals(evaluation.point());
  }

  enum Cause {
    /** A poll failed at the last step size. */
    POLL_FAILED,
    /** The model fails as at a kink, or polls keep finding steep descents that it cannot see. */
    CRAWLING,
    /** Polls that were to confirm a point keep leaving it. */
    MOVING,
    /** The model has reached noise that is too coarse for a poll to judge. */
    NOISE,
    /** The iterate has left its scales behind. */
    OUTGROWN,
    /** The iterates left every bounded set. */
    DIVERGED,
    /** The run may evaluate no more. */
    STOPPED,
    /** An earlier run had reached a better point by now, which is now the history's best. */
    OVERTAKEN
  }
}
