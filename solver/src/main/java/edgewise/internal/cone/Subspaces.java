package edgewise.internal.cone;

import edgewise.internal.exact.cone.Cone;
import edgewise.internal.exact.linear.SparseRow;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a core's null space of the equalities that all cones so far began with. A run's cones share
 * the problem's equalities, and may add a few of their own after them.
 *
 * @param <S> the core's subspace
 */
final class Subspaces<S> {
  private final IntFunction<S> whole;
  private final BiFunction<S, List<SparseRow>, S> within;
  private int dimension = -1;
  private List<SparseRow> shared = List.of();
  private @Nullable S subspace;

  Subspaces(IntFunction<S> whole, BiFunction<S, List<SparseRow>, S> within) {
    this.whole = whole;
    this.within = within;
  }

  /** The null space of a cone's equalities. */
  S of(Cone cone) {
    List<SparseRow> rows = cone.equalities();
    int common = cone.dimension() == dimension ? commonPrefix(rows) : rows.size();
    if (subspace == null || cone.dimension() != dimension || common < shared.size()) {
      subspace = within.apply(whole.apply(cone.dimension()), rows.subList(0, common));
      shared = rows.subList(0, common);
      dimension = cone.dimension();
    }
    return within.apply(subspace, rows.subList(common, rows.size()));
  }

  private int commonPrefix(List<SparseRow> rows) {
    int common = 0;
    while (common < Math.min(rows.size(), shared.size())
        && rows.get(common).equals(shared.get(common))) {
      common++;
    }
    return common;
  }
}
