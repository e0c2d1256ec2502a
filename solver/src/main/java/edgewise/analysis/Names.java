package edgewise.analysis;

import edgewise.internal.exact.analysis.Proof;
import edgewise.internal.exact.linear.Side;
import edgewise.number.Rational;
import edgewise.problem.Region;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Translates between the cores' sides and a region's named inequalities. */
final class Names {
  private final Region region;

  // Proofs cite the same sides many times over.
  private final Map<Side, Inequality> known = new HashMap<>();

  Names(Region region) {
    this.region = region;
  }

  static Side side(Inequality inequality) {
    return new Side(inequality.constraint(), inequality.upper());
  }

  Inequality of(Side side) {
    return known.computeIfAbsent(side, key -> Inequality.of(region, key.constraint(), key.upper()));
  }

  List<Inequality> of(Collection<Side> sides) {
    return sides.stream().map(this::of).toList();
  }

  Map<Inequality, Rational> of(Proof proof) {
    Map<Inequality, Rational> weights = new LinkedHashMap<>();
    proof.weights().forEach((side, weight) -> weights.put(of(side), weight));
    return Collections.unmodifiableMap(weights);
  }
}
