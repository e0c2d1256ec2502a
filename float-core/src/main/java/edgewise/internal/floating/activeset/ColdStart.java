package edgewise.internal.floating.activeset;

import edgewise.internal.exact.linear.Side;
import edgewise.internal.shared.activeset.WorkingSet;
import edgewise.internal.shared.sparse.SparseMatrix;
import java.util.Arrays;

/** A first working set: the bounds nearest the origin, and equalities that form a triangle. */
final class ColdStart {
  // A smaller pivot, relative to its column, would make the triangle ill-conditioned.
  private static final double LEAST_PIVOT = 0.5;

  private ColdStart() {}

  static void choose(ScaledRegion region, WorkingSet set) {
    for (int j = 0; j < region.variables; j++) {
      if (region.min[j] >= 0 || region.max[j] <= 0) {
        set.hold(new Side(j, region.min[j] < 0));
      }
    }
    boolean[] touched = new boolean[region.rows.rows()];
    for (int j : byPreference(region)) {
      int row = set.isRigid(j) ? -1 : pivotRow(region, set, j, touched);
      if (row >= 0) {
        set.deactivate(j);
        set.hold(new Side(region.variables + row, false));
        for (int e = region.columns.start(j); e < region.columns.end(j); e++) {
          touched[region.columns.index(e)] = true;
        }
      }
    }
  }

  /** Variables with fewer bounds are likelier to end inactive; sparse ones leave more rows open. */
  private static int[] byPreference(ScaledRegion region) {
    long[] keys = new long[region.variables];
    for (int j = 0; j < keys.length; j++) {
      int bounds =
          (Double.isFinite(region.min[j]) ? 1 : 0) + (Double.isFinite(region.max[j]) ? 1 : 0);
      int entries = region.columns.end(j) - region.columns.start(j);
      keys[j] = (((long) bounds * region.size + entries) << Integer.SIZE) + j;
    }
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    Arrays.setAll(order, t -> (int) keys[t]);
    return order;
  }

  private static int pivotRow(ScaledRegion region, WorkingSet set, int j, boolean[] touched) {
    SparseMatrix columns = region.columns;
    int row = -1;
    double pivot = 0;
    double largest = 0;
    for (int e = columns.start(j); e < columns.end(j); e++) {
      int i = columns.index(e);
      double magnitude = Math.abs(columns.value(e));
      largest = Math.max(largest, magnitude);
      if (!touched[i] && set.isRigid(region.variables + i) && magnitude > pivot) {
        row = i;
        pivot = magnitude;
      }
    }
    return pivot >= LEAST_PIVOT * largest ? row : -1;
  }
}
