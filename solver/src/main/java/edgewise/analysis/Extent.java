package edgewise.analysis;

import edgewise.number.Rational;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Whether a region that has a point is bounded. */
public sealed interface Extent {
  /**
   * The region is bounded.
   *
   * @param weights inequalities whose normals span the whole space, and whose slacks have a
   *     constant sum with these positive weights
   * @param reason {@link Reason#BOUNDS} or {@link Reason#LINEAR_PROGRAM}
   */
  record Bounded(Map<Inequality, Rational> weights, Reason reason) implements Extent {
    /** Copies the weights, in their order. */
    public Bounded {
      weights = Collections.unmodifiableMap(new LinkedHashMap<>(weights));
    }
  }

  /**
   * The region is unbounded.
   *
   * @param ray a non-zero direction along which no slack decreases
   */
  record Unbounded(List<Rational> ray) implements Extent {
    /** Copies the ray. */
    public Unbounded {
      ray = List.copyOf(ray);
    }
  }
}
