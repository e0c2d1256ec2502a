package edgewise.internal.shared.activeset;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The squared lengths of the edges, for steepest-edge pricing with Goldfarb and Reid's updates.
 * Length is measured in the constraints that formed the basis at the last reset, so every weight
 * starts at 1. Weights only steer the choice of edge, so doubles serve both kernels.
 */
public final class EdgeWeights {
  // An updated weight that is wrong by this factor shows that rounding has spoiled them all.
  private static final double DRIFT = 4;

  private static final double LEAST_WEIGHT = 1e-6;

  private final WorkingSet set;
  private final double[] weights;
  private final boolean[] measured;

  public EdgeWeights(WorkingSet set) {
    this.set = set;
    weights = new double[set.size()];
    measured = new boolean[set.size()];
    reset();
  }

  public void reset() {
    Arrays.fill(weights, 1);
    for (int k = 0; k < measured.length; k++) {
      measured[k] = set.place(k) != Place.INACTIVE;
    }
  }

  /** Whether the change of a constraint counts in the length of an edge. */
  public boolean measures(int k) {
    return measured[k];
  }

  /** The square of an edge's slope per unit of length. */
  public double steepness(int k, double slope) {
    return slope * slope / weights[k];
  }

  /**
   * Follows an exchange.
   *
   * @param weight the squared length of the leaving constraint's edge, computed afresh
   * @param row how fast the entering constraint changed along each old edge
   * @param overlap the inner product of an old edge with that of the leaving constraint
   */
  public void exchange(
      int leaving, int entering, double weight, double[] row, IntToDoubleFunction overlap) {
    double known = Math.max(weight, LEAST_WEIGHT);
    if (!(known < DRIFT * weights[leaving] && weights[leaving] < DRIFT * known)) {
      reset();
      return;
    }
    double pivot = row[leaving];
    for (int k = 0; k < row.length; k++) {
      if (row[k] != 0 && k != leaving && !set.isRigid(k)) {
        double ratio = row[k] / pivot;
        double updated = weights[k] + ratio * (ratio * weight - 2 * overlap.applyAsDouble(k));
        double least = (measured[k] ? 1 : LEAST_WEIGHT) + (measured[leaving] ? ratio * ratio : 0);
        weights[k] = updated > least ? updated : least;
      }
    }
    weights[entering] = Math.max(weight / (pivot * pivot), LEAST_WEIGHT);
  }
}
