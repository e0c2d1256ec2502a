package edgewise.internal.exact.cone;

import java.util.List;
import java.util.function.Function;

/**
 * A cone as the span of its lines plus the non-negative combinations of its rays.
 *
 * @param <V> the type of a vector
 * @param lines a basis of the largest subspace in the cone
 * @param rays one vector for each extreme ray of the cone modulo that subspace
 * @param independent whether the inequalities are independent within the equalities' null space;
 *     then ray i is tight on all of them but the i-th (Lewis and Torczon 2000, Proposition 8.2)
 */
public record Generators<V>(List<V> lines, List<V> rays, boolean independent) {
  public Generators {
    lines = List.copyOf(lines);
    rays = List.copyOf(rays);
  }

  public <W> Generators<W> map(Function<V, W> change) {
    return new Generators<>(
        lines.stream().map(change).toList(), rays.stream().map(change).toList(), independent);
  }
}
