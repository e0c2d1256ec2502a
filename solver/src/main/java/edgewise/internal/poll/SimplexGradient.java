package edgewise.internal.poll;

import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.TrialStep;
import java.util.Arrays;
import java.util.List;

/** The shortest gradient that has the measured slopes along independent steps. */
public final class SimplexGradient {
  // Steps that are far from the others' span go first, because errors grow as it narrows.
  private static final double[] INDEPENDENCE = {0.3, 1e-2, 1e-8};

  private SimplexGradient() {}

  public static double[] of(int dimension, List<TrialStep> trials) {
    UpdatedQr span = new UpdatedQr();
    double[] slopes = new double[dimension];
    for (double tolerance : INDEPENDENCE) {
      for (TrialStep trial : trials) {
        if (span.size() < dimension
            && trial.isInformative()
            && span.appendIfIndependent(Vectors.withLength(1, trial.step()), tolerance)) {
          slopes[span.size() - 1] = trial.slope();
        }
      }
    }
    return span.move(
        new double[dimension], span.coordinatesFor(Arrays.copyOf(slopes, span.size())));
  }
}
