package edgewise.internal.search;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.trial.Iteration;
import edgewise.internal.trial.TrialStep;
import java.util.Comparator;
import java.util.List;

/**
 * Looks past a failed poll for a lower basin. The slope at the iterate and a polled value fix a
 * parabola along that direction. Where it bends down enough, the far end of the line is better than
 * the iterate, and is worth a value. A convex objective costs none.
 */
final class ConcaveExtrapolation {
  // A parabola says little beyond this many of its steps.
  private static final double REACH = 32;

  // Changes within this many roundings of the value show no curvature.
  private static final double ROUNDINGS = 1e6;

  private record End(double[] step, double expected) {}

  private ConcaveExtrapolation() {}

  static void tryBeyond(Iteration poll, double[] gradient) {
    double noise = ROUNDINGS * poll.centre().rounding();
    poll.probes().stream()
        .filter(probe -> probe.isInformative() && probe.change() > noise)
        .filter(probe -> Vectors.dot(gradient, probe.step()) > probe.change())
        .map(probe -> end(poll, probe, Vectors.dot(gradient, probe.step())))
        .filter(end -> end.expected() < 0)
        .min(Comparator.comparingDouble(End::expected))
        .ifPresent(end -> poll.evaluateSteps(List.of(end.step())));
  }

  private static End end(Iteration poll, TrialStep probe, double linear) {
    double[] step = poll.near(REACH * probe.length()).clip(Vectors.times(REACH, probe.step()));
    double t = Vectors.norm(step) / probe.length();
    return new End(step, t * linear + t * t * (probe.change() - linear));
  }
}
