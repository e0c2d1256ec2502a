package edgewise.internal.search;

import static edgewise.internal.tuning.SearchTuning.PARABOLA_REACH;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.Strategy;
import edgewise.internal.iteration.TrialList;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.merit.NoiseLevel.Clarity;
import java.util.Comparator;

/**
 * Looks past a failed poll for a lower basin. The slope at the iterate and a polled value fix a
 * parabola along that direction. Where it bends down enough, the far end of the line is better than
 * the iterate, and is worth a value. A convex objective costs none.
 */
final class ConcaveExtrapolation {
  private record End(double[] step, double expected) {}

  private ConcaveExtrapolation() {}

  /** The most promising far end, if any promises a gain. */
  static Strategy beyond(Iteration poll, double[] gradient) {
    return TrialList.ofSteps(
        poll,
        poll.trials().stream()
            .filter(
                trial -> trial.isInformative() && poll.resolves(trial.change(), Clarity.CURVATURE))
            .filter(trial -> Vectors.dot(gradient, trial.step()) > trial.change())
            .map(trial -> end(poll, trial, Vectors.dot(gradient, trial.step())))
            .filter(end -> end.expected() < 0)
            .min(Comparator.comparingDouble(End::expected))
            .map(End::step)
            .stream()
            .toList());
  }

  private static End end(Iteration poll, TrialStep trial, double linear) {
    double[] step =
        poll.near(PARABOLA_REACH * trial.length())
            .clip(Vectors.times(PARABOLA_REACH, trial.step()));
    double t = Vectors.norm(step) / trial.length();
    return new End(step, t * linear + t * t * (trial.change() - linear));
  }
}
