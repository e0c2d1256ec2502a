package edgewise.checker;

import edgewise.checker.internal.exact.Vector;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Judges the analysis of a region that has a point. */
record AnalysisAudit(Region region, RegionProofs proofs, Ledger ledger) {
  static void run(Region region, Records records, Ledger ledger) {
    RegionProofs proofs = new RegionProofs(region, ledger);
    AnalysisAudit audit = new AnalysisAudit(region, proofs, ledger);
    records.forEach("equalities", proofs::equalities);
    audit.interior(records.take("interior"));
    if (records.at("unbounded")) {
      Vector ray = records.take("unbounded").vector("ray", region.variables());
      ledger.require(Claim.UNBOUNDEDNESS, ray.size() > 0, "the ray is zero");
      region.requireInside(ray, "the ray", Claim.UNBOUNDEDNESS, ledger);
    } else {
      proofs.bounded(records.take("bounded"), Claim.BOUNDEDNESS);
    }
    records.forEach("redundant", proofs::redundant);
    audit.necessary(records);
    ledger.conclude("The region has a point, and each fact that holds is proved.", List.of());
  }

  /** Around a point where only the equalities are tight, the region fills their null space. */
  private void interior(Entry entry) {
    Vector x = region.point(entry);
    int dimension = entry.index("dimension", region.variables() + 1);
    region.requireInside(x, "the interior point", Claim.FEASIBLE_POINTS, ledger);
    for (int side : region.sides()) {
      boolean loose = proofs.equalities().contains(side) || region.slack(side).dot(x).signum() > 0;
      ledger.require(Claim.DIMENSION, loose, "the point is not inside %s", region.name(side));
    }
    List<Vector> normals = region.normals(proofs.equalities());
    ledger.attempt(
        Claim.DIMENSION,
        "the region",
        () -> {
          int found = Enumeration.nullSpace(region.variables(), normals).size();
          ledger.require(Claim.DIMENSION, found == dimension, "it is %d, not %d", found, dimension);
        });
    ledger.remark(Claim.DIMENSION, Integer.toString(dimension));
  }

  /** A constraint is necessary if some point violates it and nothing else that remains. */
  private void necessary(Records records) {
    List<Integer> remaining = region.sides().stream().filter(s -> !proofs.isDropped(s)).toList();
    Set<Integer> unproved = new HashSet<>(remaining);
    while (records.at("necessary")) {
      Entry entry = records.take("necessary");
      Vector x = region.point(entry);
      int side = entry.index("side", region.sideBound());
      List<Integer> own = region.isOfEquality(side) ? List.of(side, side ^ 1) : List.of(side);
      List<Integer> violated =
          remaining.stream().filter(other -> region.slack(other).dot(x).signum() < 0).toList();
      ledger.require(
          Claim.NECESSITY,
          !violated.isEmpty() && own.containsAll(violated),
          "the point for %s does not violate that alone",
          region.name(side));
      own.forEach(unproved::remove);
    }
    if (!unproved.isEmpty()) {
      ledger.skip(Claim.NECESSITY, "sides without a point that shows it: " + unproved.size());
    }
  }
}
