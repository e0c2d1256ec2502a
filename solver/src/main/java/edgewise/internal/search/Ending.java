package edgewise.internal.search;

import edgewise.internal.trial.EvaluatedPoint;
import edgewise.run.PollKind;
import edgewise.run.Status;
import java.util.Optional;

/**
 * How one search ended.
 *
 * @param status why; empty if the gate stopped it, or found a better point in the cache
 * @param best its last iterate, which is its best point
 * @param step its last step
 * @param finalPoll the kind of poll that confirmed convergence
 * @param gradient an estimate at the best point, in reduced coordinates, of what is minimized
 */
record Ending(
    Optional<Status> status,
    EvaluatedPoint best,
    double step,
    Optional<PollKind> finalPoll,
    Optional<double[]> gradient) {}
