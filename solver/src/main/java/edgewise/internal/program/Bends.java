package edgewise.internal.program;

import edgewise.internal.exact.linear.SparseRow;
import java.util.List;

/**
 * What a search for negative curvature found.
 *
 * @param directions along each of which the curvature is negative
 * @param complete whether the search would have found one if there were any
 */
record Bends(List<SparseRow> directions, boolean complete) {
  static final Bends NONE = new Bends(List.of(), true);
  static final Bends UNKNOWN = new Bends(List.of(), false);

  boolean areRuledOut() {
    return complete && directions.isEmpty();
  }
}
