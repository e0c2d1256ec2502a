package edgewise.internal.outputs;

import edgewise.internal.merit.Evaluation;
import edgewise.internal.search.Ending;
import edgewise.internal.search.SearchContext;
import java.util.Optional;

/**
 * Where a local search ended, and what it had learnt by then.
 *
 * @param context that of its last scales
 * @param lengths the unit of each variable
 * @param noise the largest error of an output, as a share of its change over a unit step; 0 if none
 *     was found
 * @param multipliers the last estimate of each nonlinear constraint's
 */
record Finish(
    Ending ending, SearchContext context, double[] lengths, double noise, double[] multipliers) {
  /** The same with another cause, and with no claim of an optimum. */
  Finish endedBy(Ending.Cause cause) {
    return new Finish(
        new Ending(cause, ending.best(), ending.step(), Optional.empty(), Optional.empty()),
        context,
        lengths,
        noise,
        multipliers);
  }

  Evaluation end() {
    return ending.best().evaluation();
  }
}
