package edgewise.internal.search;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.trial.TrialStep;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A running guess of the gradient from the polls' own values, which only orders the next poll: a
 * direction that succeeded comes early, and one that failed comes late.
 */
final class PollOrdering {
  // A one-sided slope includes curvature, so each corrects only this share of the guess's error.
  private static final double TRUST = 0.5;

  private double @Nullable [] gradient;

  /** The change that the guess expects from a step. */
  double predict(double[] step) {
    return gradient == null ? 0 : Vectors.dot(gradient, step);
  }

  void observe(List<TrialStep> probes) {
    for (TrialStep probe : probes) {
      if (probe.isInformative() && Double.isFinite(probe.slope())) {
        double[] unit = Vectors.withLength(1, probe.step());
        double error = probe.slope() - predict(unit);
        gradient = gradient == null ? new double[unit.length] : gradient;
        Vectors.addTo(gradient, TRUST * error, unit);
      }
    }
  }
}
