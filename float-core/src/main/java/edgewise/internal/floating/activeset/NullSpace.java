package edgewise.internal.floating.activeset;

import edgewise.internal.shared.activeset.Place;
import edgewise.internal.shared.activeset.WorkingSet;

/** Directions within the working set's null space, for an objective with curvature. */
final class NullSpace {
  private final WorkingSet set;
  private final FloatBasis basis;
  private final ReducedHessian factor;

  NullSpace(WorkingSet set, FloatBasis basis) {
    this.set = set;
    this.basis = basis;
    factor = new ReducedHessian(set.size());
  }

  ReducedHessian factor() {
    return factor;
  }

  /**
   * Takes Newton's direction, or one that descends without curving up if the free constraints have
   * one. False if every reduced gradient is within the tolerance.
   */
  boolean aim(
      ScaledObjective objective, double[] slopes, double tolerance, SparseDirection direction) {
    factor.prune(set);
    boolean descends = false;
    for (int k = 0; k < slopes.length; k++) {
      if (Math.abs(slopes[k]) <= tolerance || set.place(k) != Place.FREE) {
        continue;
      }
      descends = true;
      if (!factor.contains(k)) {
        double[] column = objective.border(k, factor, basis);
        if (column[factor.size()] > 0) {
          factor.append(k, column);
        } else if (aimFlat(k, column, slopes, tolerance, direction)) {
          return true;
        }
      }
    }
    if (descends) {
      double[] rates = factor.gather(slopes);
      factor.solveTransposed(rates);
      factor.solve(rates);
      putMembers(rates, -1, direction);
      basis.complete(direction);
    }
    return descends;
  }

  /** Follows an exchange; the basis is still the one from before it. */
  void exchange(ScaledObjective objective, int leaving, double[] row) {
    if (!factor.contains(leaving)) {
      if (!movesWithMembers(row)) {
        return;
      }
      double[] column = objective.border(leaving, factor, basis);
      if (Double.isNaN(column[factor.size()])) {
        factor.clear();
        return;
      }
      factor.append(leaving, column);
    }
    factor.eliminate(leaving, row);
  }

  private boolean movesWithMembers(double[] row) {
    for (int t = 0; t < factor.size(); t++) {
      if (row[factor.member(t)] != 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Moves one more constraint, and the members so that their reduced gradients stay as they are.
   */
  private boolean aimFlat(
      int k, double[] column, double[] slopes, double tolerance, SparseDirection direction) {
    factor.solve(column);
    double slope = slopes[k];
    for (int t = 0; t < factor.size(); t++) {
      slope -= column[t] * slopes[factor.member(t)];
    }
    if (Math.abs(slope) <= tolerance / 2) {
      return false;
    }
    putMembers(column, Math.signum(slope), direction);
    direction.put(k, -Math.signum(slope));
    basis.complete(direction);
    return true;
  }

  private void putMembers(double[] rates, double sign, SparseDirection direction) {
    direction.clear();
    for (int t = 0; t < factor.size(); t++) {
      direction.put(factor.member(t), sign * rates[t]);
    }
  }
}
