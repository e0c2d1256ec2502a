package edgewise.internal.exact.analysis;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Rational;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * A sum of {@linkplain Sides slacks} with positive weights, which is non-negative on the region. If
 * it is a negative constant, the region is empty. If it is 0, each of its sides is always tight. If
 * it is another side's slack less a non-negative constant, that side is implied.
 *
 * @param weights by side, in the system's order
 */
public record Proof(Map<Side, Rational> weights) {
  public Proof {
    Map<Side, Rational> sorted = new TreeMap<>(Sides.ORDER);
    sorted.putAll(weights);
    sorted.values().removeIf(Rational::isZero);
    weights = Collections.unmodifiableMap(sorted);
  }

  /** The plain sum of some slacks. */
  public static Proof sumOf(Collection<Side> sides) {
    Map<Side, Rational> weights = new HashMap<>();
    sides.forEach(side -> weights.put(side, Rational.ONE));
    return new Proof(weights);
  }

  /** Reads a program's multipliers, which are positive at a min and negative at a max. */
  public static Proof ofMultipliers(RationalVector multipliers) {
    Map<Side, Rational> weights = new HashMap<>();
    for (int k = 0; k < multipliers.size(); k++) {
      if (multipliers.signum(k) != 0) {
        weights.put(new Side(k, multipliers.signum(k) < 0), multipliers.get(k).abs());
      }
    }
    return new Proof(weights);
  }

  public Set<Side> sides() {
    return weights.keySet();
  }

  /** The same sum in another numbering of the sides. */
  public Proof renumbered(UnaryOperator<Side> numbering) {
    Map<Side, Rational> moved = new HashMap<>();
    weights.forEach((side, weight) -> moved.put(numbering.apply(side), weight));
    return new Proof(moved);
  }

  public Proof plus(Proof other) {
    Map<Side, Rational> sum = new HashMap<>(weights);
    other.weights.forEach((side, weight) -> sum.merge(side, weight, Rational::add));
    return new Proof(sum);
  }

  /** The sum's gradient. */
  public SparseRow normal(LinearSystem system) {
    Map<Integer, Rational> sum = new HashMap<>();
    weights.forEach(
        (side, weight) -> {
          SparseRow normal = Sides.normal(system, side);
          for (int k = 0; k < normal.size(); k++) {
            sum.merge(normal.index(k), weight.multiply(normal.value(k)), Rational::add);
          }
        });
    return SparseRow.of(sum);
  }

  /** The sum's value at x = 0. */
  public Rational constant(LinearSystem system) {
    Rational sum = Rational.ZERO;
    for (Map.Entry<Side, Rational> term : weights.entrySet()) {
      sum = sum.add(term.getValue().multiply(Sides.constant(system, term.getKey())));
    }
    return sum;
  }
}
