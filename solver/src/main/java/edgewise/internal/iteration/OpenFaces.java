package edgewise.internal.iteration;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.space.FeasiblePoint;
import java.util.HashMap;
import java.util.Map;

/**
 * The faces on which the objective has failed, as x log x does at 0. Steps go most of the way to
 * such a face. One failure may be chance, so the face is tried again from much nearer.
 */
final class OpenFaces {
  // The share of its distance that a step may cover, as in an interior-point method.
  private static final double SHARE = 0.9;

  // The face is tried again from this share of the distance at which it failed.
  private static final double NEARER = 1e-3;

  // A trial that keeps no more than this share of the distance is on the face.
  private static final double ON = 1e-9;

  private final Map<Integer, Double> failedFrom = new HashMap<>();

  void observe(FeasiblePoint centre, TrialStep trial) {
    double[] before = centre.distances();
    for (int i = 0; i < before.length && (trial.isFailure() || failedFrom.size() > 0); i++) {
      if (before[i] > 0 && trial.end().distances()[i] <= ON * before[i]) {
        failedFrom.compute(i, (face, old) -> trial.isFailure() ? before[face] : null);
      }
    }
  }

  /** The same rows, with those of open faces moved inward. */
  Halfspaces shrink(Halfspaces rows) {
    if (failedFrom.isEmpty()) {
      return rows;
    }
    double[] slacks = rows.slacks().clone();
    for (int i = 0; i < slacks.length; i++) {
      Double distance = failedFrom.get(rows.ids()[i]);
      slacks[i] *= distance != null && slacks[i] > NEARER * distance ? SHARE : 1;
    }
    return rows.withSlacks(slacks);
  }
}
