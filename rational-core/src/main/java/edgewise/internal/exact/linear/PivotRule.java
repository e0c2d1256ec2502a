package edgewise.internal.exact.linear;

import java.util.List;

/** Chooses the pivot of an {@link Elimination} among a row's non-zero entries. */
@FunctionalInterface
public interface PivotRule {
  /** The entry of largest magnitude, so that the echelon form is well conditioned as doubles. */
  PivotRule LARGEST =
      (row, k, other) -> Math.abs(row.approximate(k)) > Math.abs(row.approximate(other));

  /** Tells whether the row's k-th non-zero entry is a better pivot than another. */
  boolean prefers(IntegerVector row, int k, int other);

  /** The column that comes first in a list of all columns. */
  static PivotRule inOrder(int[] preference) {
    int[] place = new int[preference.length];
    for (int k = 0; k < preference.length; k++) {
      place[preference[k]] = k;
    }
    return cheapest(place);
  }

  /** The column that the fewest rows meet, which causes little fill. */
  static PivotRule sparsest(int columns, List<IntegerVector> rows) {
    int[] count = new int[columns];
    for (IntegerVector row : rows) {
      for (int column : row.indices) {
        count[column]++;
      }
    }
    return cheapest(count);
  }

  private static PivotRule cheapest(int[] cost) {
    return (row, k, other) -> cost[row.index(k)] < cost[row.index(other)];
  }
}
