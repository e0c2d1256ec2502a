package edgewise.checker;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Reads the run of a direct search: its declarations, then each search, then the result. */
final class RunAudit {
  private final Region region;
  private final Records records;
  private final Ledger ledger;
  private final Rules rules;
  private final RegionProofs proofs;
  private final Promise promise;
  private final Cones cones;
  private final @Nullable Patterns patterns;

  /** The trials that share the best value so far. */
  private final List<Trial> best = new ArrayList<>();

  /** Where searches converged. */
  private final List<Trial> limits = new ArrayList<>();

  private int points;
  private int failures;
  private int iterations;

  RunAudit(Region region, Records records, Ledger ledger) {
    this.region = region;
    this.records = records;
    this.ledger = ledger;
    rules = Rules.read(records.take("search"), region.variables());
    Theorems.openClaims(rules, ledger);
    Region searched = rules.exact() ? region : region.widened(records);
    proofs = new RegionProofs(searched, ledger);
    promise = new Promise(region, ledger);
    records.forEach("equalities", proofs::equalities);
    if (records.at("bounded")) {
      proofs.bounded(records.take("bounded"), Claim.COMPACT_LEVEL_SET);
      ledger.remark(Claim.COMPACT_LEVEL_SET, "the region is bounded");
    } else {
      ledger.skip(
          Claim.COMPACT_LEVEL_SET, "the region is not bounded, so it depends on the objective");
    }
    cones = new Cones(searched, rules, proofs, ledger);
    patterns = rules.exact() ? new Patterns(region, rules, cones, records, ledger) : null;
  }

  void run() {
    readProofs();
    while (records.at("start")) {
      search();
    }
    ledger.enter(OptionalInt.empty());
    checkResult(records.take("result"));
    cones.finish();
    String count = "points: " + points;
    ledger.remark(
        Claim.FEASIBLE_POINTS,
        rules.exact()
            ? count
            : count + "; worst relative violation " + RoundedCone.brief(promise.worst()));
    ledger.remark(Claim.STEP_UPDATES, "iterations: " + iterations);
    Theorems.conclude(rules, failures, ledger);
  }

  private void search() {
    ledger.enter(OptionalInt.of(iterations + 1));
    SearchAudit search =
        new SearchAudit(trial(records.take("start")), rules, cones, patterns, ledger);
    List<Trial> trials = trials();
    while (records.at("iteration")) {
      Entry entry = records.take("iteration");
      Trial centre = search.centre();
      search.judge(
          Iteration.read(entry, centre, trials, cones),
          entry.has("x") ? region.point(entry) : centre.x());
      iterations++;
      ledger.enter(OptionalInt.of(iterations + 1));
      trials = trials();
    }
    search.finish();
    if (search.hasConverged()) {
      limits.add(search.centre());
    }
  }

  private List<Trial> trials() {
    List<Trial> trials = new ArrayList<>();
    for (readProofs(); records.at("trial"); readProofs()) {
      trials.add(trial(records.take("trial")));
    }
    return trials;
  }

  /** Cones and redundant sides come wherever the run first needs them. */
  private void readProofs() {
    while (records.at("redundant") || records.at("cone")) {
      records.forEach("redundant", proofs::redundant);
      if (records.at("cone")) {
        cones.read(records);
      }
    }
  }

  private Trial trial(Entry entry) {
    Trial trial = Trial.read(entry, region, rules);
    String subject = "the point in line " + entry.line();
    if (rules.exact()) {
      region.requireInside(trial.x(), subject, Claim.FEASIBLE_POINTS, ledger);
    } else {
      promise.check(trial.x(), subject);
    }
    points++;
    if (trial.value() == null) {
      failures++;
    } else if (best.isEmpty() || !best.get(0).beats(trial)) {
      if (!best.isEmpty() && trial.beats(best.get(0))) {
        best.clear();
      }
      best.add(trial);
    }
    return trial;
  }

  private void checkResult(Entry entry) {
    Trial result = entry.has("x") ? Trial.read(entry, region, rules) : null;
    boolean fits =
        result == null
            ? best.isEmpty()
            : best.stream()
                .anyMatch(
                    trial ->
                        trial.x().isEqualTo(result.x())
                            && !trial.beats(result)
                            && !result.beats(trial));
    ledger.require(Claim.RESULT, fits, "the result is not the best trial");
    boolean converged = entry.text("status").equals("converged");
    ledger.require(
        Claim.RESULT,
        !converged || (result != null && limits.stream().anyMatch(end -> !result.beats(end))),
        "the run is called converged, but no poll at its best value failed within the tolerance");
    ledger.remark(
        Claim.RESULT, converged ? "the best point, where the last poll failed" : "the best point");
  }
}
