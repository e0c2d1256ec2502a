package edgewise.internal.exact.analysis;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import edgewise.number.Interval;
import edgewise.number.Rational;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Proofs that can be read off a row. */
public final class DirectProofs {
  /** A slack above this share of its terms is no rounding error. */
  private static final double CLEARLY = 1e-9;

  private DirectProofs() {}

  /** Proves a row's side from the variables' bounds, if they imply it. */
  public static Optional<Proof> fromBounds(LinearSystem system, Side side) {
    if (side.constraint() < system.variables()) {
      return Optional.empty();
    }
    return boundsBelow(system, Sides.normal(system, side))
        .filter(proof -> proof.constant(system).compareTo(Sides.constant(system, side)) <= 0);
  }

  /** Proves a side from a stronger one, if their normals point the same way. */
  public static Optional<Proof> fromParallel(LinearSystem system, Side side, Side stronger) {
    SparseRow normal = Sides.normal(system, side);
    SparseRow other = Sides.normal(system, stronger);
    if (normal.size() == 0 || other.size() == 0) {
      return Optional.empty();
    }
    Proof proof = new Proof(Map.of(stronger, normal.value(0).divide(other.value(0)).abs()));
    return proof.normal(system).equals(normal) ? Optional.of(proof) : Optional.empty();
  }

  /** The shortest conflict of one side with its own opposite, or with the variables' bounds. */
  public static Optional<Proof> conflict(LinearSystem system) {
    return system.sides().stream()
        .flatMap(side -> conflict(system, side).stream())
        .min(Comparator.comparingInt(proof -> proof.sides().size()));
  }

  private static Optional<Proof> conflict(LinearSystem system, Side side) {
    Checkpoint.reach(Activity.PREPARING);
    Interval interval = system.bounds().get(side.constraint());
    if (!interval.isEmpty() && isClearlyReachable(system, side)) {
      return Optional.empty();
    }
    boolean vanishes = system.normal(side.constraint()).size() == 0;
    Optional<Proof> against =
        !vanishes && interval.isEmpty()
            ? Optional.of(new Proof(Map.of(Sides.opposite(side), Rational.ONE)))
            : boundsBelow(system, Sides.normal(system, side).negate());
    return against
        .map(new Proof(Map.of(side, Rational.ONE))::plus)
        .filter(proof -> proof.constant(system).signum() < 0);
  }

  /** Whether doubles show a corner of the variables' bounds at which the side is loose. */
  private static boolean isClearlyReachable(LinearSystem system, Side side) {
    SparseRow normal = system.normal(side.constraint());
    double slack = Sides.constant(system, side).doubleValue();
    double terms = Math.abs(slack);
    for (int k = 0; k < normal.size(); k++) {
      double rate = side.upper() ? -normal.rounded(k) : normal.rounded(k);
      Interval range = system.bounds().get(normal.index(k));
      double term = rate * (rate > 0 ? range.doubleMax() : range.doubleMin());
      slack += term;
      terms += Math.abs(term);
    }
    return slack > CLEARLY * terms;
  }

  /** The sum of variables' bounds that has a given normal, if they all exist. */
  private static Optional<Proof> boundsBelow(LinearSystem system, SparseRow normal) {
    Map<Side, Rational> weights = new HashMap<>();
    for (int k = 0; k < normal.size(); k++) {
      boolean upper = normal.value(k).signum() < 0;
      Interval interval = system.bounds().get(normal.index(k));
      if ((upper ? interval.max() : interval.min()) == null) {
        return Optional.empty();
      }
      weights.put(new Side(normal.index(k), upper), normal.value(k).abs());
    }
    return Optional.of(new Proof(weights));
  }
}
