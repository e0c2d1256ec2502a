package edgewise.internal.shared.activeset;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.SparseRow;
import java.util.List;

/**
 * A program as numbers: minimize c &middot; x + x &middot; Gx / 2 over a polyhedron.
 *
 * @param cost c
 * @param hessian the n rows of the symmetric G, or none for a linear program
 * @param soft whether the rows may be violated, at a cost of 1 for each unit
 */
public record Instance(LinearSystem system, SparseRow cost, List<SparseRow> hessian, boolean soft) {
  public Instance {
    hessian = hessian.stream().allMatch(row -> row.size() == 0) ? List.of() : List.copyOf(hessian);
  }

  public boolean isLinear() {
    return hessian.isEmpty();
  }
}
