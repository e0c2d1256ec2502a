package edgewise.checker;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Vector;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Checks facts about a region, each of which is proved by a non-negative sum of slacks. */
final class RegionProofs {
  private final Region region;
  private final Ledger ledger;
  private final Set<Integer> equalities = new TreeSet<>();
  private final Set<Integer> dropped = new HashSet<>();

  RegionProofs(Region region, Ledger ledger) {
    this.region = region;
    this.ledger = ledger;
    region.sides().stream().filter(region::isOfEquality).forEach(equalities::add);
  }

  /** The sides that are known to be tight on the whole region. */
  Set<Integer> equalities() {
    return equalities;
  }

  boolean isDropped(int side) {
    return dropped.contains(side);
  }

  /** Slacks that sum to a negative constant cannot all be non-negative. */
  void infeasible(Entry entry) {
    Vector weights = weights(entry, Claim.INFEASIBILITY);
    boolean negative =
        constant(weights.combine(region::slack)).filter(c -> c.signum() < 0).isPresent();
    ledger.require(
        Claim.INFEASIBILITY, negative, "the weighted constraints sum to no contradiction");
    List<Integer> conflict = weights.support().boxed().toList();
    ledger.remark(Claim.INFEASIBILITY, "sides in conflict: " + conflict.size());
    if (entry.has("irreducible") && entry.flag("irreducible")) {
      // A conflict is irreducible if its normals have just the one dependence that proves it.
      List<Vector> allButOne = region.normals(conflict.stream().skip(1).toList());
      ledger.attempt(
          Claim.IRREDUCIBILITY,
          "the conflict",
          () ->
              ledger.require(
                  Claim.IRREDUCIBILITY,
                  Independence.holds(allButOne, region.variables()),
                  "fewer of its sides conflict too"));
    }
  }

  /** Judges a certificate whose whole answer is that the region is empty. */
  void concludeEmpty(Entry entry) {
    infeasible(entry);
    ledger.conclude("No point satisfies the constraints.", List.of());
  }

  /** Slacks that sum to zero are all zero. */
  void equalities(Entry entry) {
    Vector weights = weights(entry, Claim.IMPLIED_EQUALITIES);
    boolean zero = weights.combine(region::slack).size() == 0;
    ledger.require(Claim.IMPLIED_EQUALITIES, zero, "the weighted slacks do not sum to zero");
    weights.support().forEach(equalities::add);
  }

  /** A slack that exceeds a sum of others by a constant is not negative if they are not. */
  void redundant(Entry entry) {
    int side = entry.index("side", region.sideBound());
    dropped.add(side);
    Vector weights = weights(entry, Claim.REDUNDANCY);
    ledger.require(
        Claim.REDUNDANCY,
        weights.support().noneMatch(dropped::contains),
        "the proof for %s cites a side that is dropped",
        region.name(side));
    Vector excess = region.slack(side).minus(weights.combine(region::slack));
    ledger.require(
        Claim.REDUNDANCY,
        constant(excess).filter(c -> c.signum() >= 0).isPresent(),
        "the weighted constraints do not imply %s",
        region.name(side));
    ledger.remark(Claim.REDUNDANCY, "sides dropped: " + dropped.size());
  }

  /** Slacks with a constant sum are all bounded, and so is x if their normals span the space. */
  void bounded(Entry entry, Claim claim) {
    Vector weights = weights(entry, claim);
    ledger.require(
        claim,
        constant(weights.combine(region::slack)).isPresent(),
        "the weighted slacks have no constant sum");
    List<Vector> normals = region.normals(weights.support().boxed().toList());
    ledger.attempt(
        claim,
        "the region",
        () ->
            ledger.require(
                claim,
                Enumeration.nullSpace(region.variables(), normals).isEmpty(),
                "the weighted constraints leave a direction free"));
  }

  Vector weights(Entry entry, Claim claim) {
    Vector weights = entry.vector("weights", region.sideBound());
    for (int side : weights.support().toArray()) {
      ledger.require(
          claim,
          weights.get(side).signum() > 0 && region.sides().contains(side),
          "the multiplier of %s is negative, or that side has no bound",
          region.name(side));
    }
    return weights;
  }

  private Optional<Fraction> constant(Vector sum) {
    int n = region.variables();
    return sum.support().allMatch(j -> j == n) ? Optional.of(sum.get(n)) : Optional.empty();
  }
}
