package edgewise.checker;

import edgewise.checker.internal.exact.Fraction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the run of a direct search: its declarations, searches and probes, then the result. */
final class RunAudit {
  private final Region region;
  private final Records records;
  private final Ledger ledger;
  private final Optional<ProblemAudit> problem;
  private final Evaluations evaluations;
  private final Region searched;
  private final RegionProofs proofs;
  private final List<Setup> setups = new ArrayList<>();
  private final List<SearchAudit> searches = new ArrayList<>();
  private @Nullable Scope scope;
  private int iterations;

  RunAudit(
      Region region,
      Records records,
      Premises premises,
      Optional<ProblemAudit> problem,
      Ledger ledger) {
    this.problem = problem;
    this.region = region;
    this.records = records;
    this.ledger = ledger;
    Entry first = records.take(records.at("scope") ? "scope" : "search");
    evaluations =
        new Evaluations(
            first, region, premises, problem.flatMap(audit -> audit.openRun(first)), ledger);
    searched = evaluations.isExact() ? region : region.widened(records, ledger);
    proofs = new RegionProofs(searched, ledger);
    if (first.text("type").equals("scope")) {
      narrow(first);
    } else {
      readRegionProofs();
      declare(first);
    }
  }

  /** Empty if the run ends with a proof that the region is empty. */
  Optional<RunOutcome> run() {
    for (readAsides(); ; readAsides()) {
      if (records.at("scope")) {
        narrow(records.take("scope"));
      } else if (scope != null && records.at("grid")) {
        evaluations.declareGrid(records.take("grid"));
      } else if (scope != null && records.at("equalities")) {
        proofs.equalities(records.take("equalities"));
      } else if (scope == null && records.at("search")) {
        declare(records.take("search"));
      } else if (scope == null && records.at("start")) {
        search();
      } else {
        break;
      }
    }
    ledger.enter(OptionalInt.empty());
    if (scope != null && evaluations.points() == 0 && records.at("infeasible")) {
      Stream.of(Claim.FEASIBLE_POINTS, Claim.SINGLE_VALUES, Claim.VALUES).forEach(ledger::withdraw);
      new RegionProofs(region, ledger).concludeEmpty(records.take("infeasible"));
      return Optional.empty();
    }
    return Optional.of(finish(records.take("result")));
  }

  private RunOutcome finish(Entry entry) {
    Trial result = entry.has("x") ? evaluations.read(entry) : null;
    checkResult(result, entry.text("status"));
    evaluations.finish(entry);
    Iteration lastPoll = lastPoll(result);
    conclude(lastPoll != null);
    if (entry.text("status").equals("infeasible")) {
      doubtInfeasibility();
    }
    return new RunOutcome(searched, proofs, evaluations, result, scope, lastPoll);
  }

  /** That a grid has no point in the region takes more than a sum of slacks to prove. */
  private void doubtInfeasibility() {
    ledger.require(
        Claim.RESULT,
        evaluations.points() == 0,
        "the run is called infeasible, but it has a feasible point");
    ledger.skip(Claim.INFEASIBILITY, "the certificate holds no proof of it");
    ledger.conclude(
        "The run found no feasible point. That there is none is not proved.", List.of());
  }

  private void readRegionProofs() {
    records.forEach("equalities", proofs::equalities);
    if (records.at("bounded")) {
      proofs.bounded(records.take("bounded"), Claim.COMPACT_LEVEL_SET);
      ledger.remark(Claim.COMPACT_LEVEL_SET, "the region is bounded");
    } else {
      ledger.skip(
          Claim.COMPACT_LEVEL_SET, "the region is not bounded, so it depends on the objective");
    }
  }

  private void declare(Entry entry) {
    evaluations.requireSameRun(entry);
    Rules rules = Rules.read(entry, region.variables());
    if (!setups.isEmpty() && rules.nested() != setup().rules().nested()) {
      throw entry.refuse("a run cannot change its method");
    }
    setups.add(Setup.read(rules, searched, proofs, records, ledger));
  }

  private Setup setup() {
    return setups.get(setups.size() - 1);
  }

  /** Of several scopes, the one that claims least counts. */
  private void narrow(Entry entry) {
    evaluations.requireSameRun(entry);
    Scope declared = Scope.read(entry);
    scope = scope == null || declared.compareTo(scope) > 0 ? declared : scope;
  }

  private void search() {
    ledger.enter(OptionalInt.of(iterations + 1));
    Entry start = records.take("start");
    Fraction step = start.has("step") ? start.positive("step") : setup().rules().initialStep();
    SearchAudit search = new SearchAudit(evaluated(start), step, setup(), ledger);
    searches.add(search);
    List<Trial> trials = trials(search);
    while (records.at("iteration")) {
      Entry entry = records.take("iteration");
      Trial centre = search.centre();
      search.judge(
          Iteration.read(entry, centre, trials, setup().cones()),
          entry.has("x") ? region.point(entry) : centre.x());
      iterations++;
      ledger.enter(OptionalInt.of(iterations + 1));
      trials = trials(search);
    }
    search.finish(trials);
    ledger.enter(OptionalInt.empty());
  }

  private List<Trial> trials(SearchAudit search) {
    List<Trial> trials = new ArrayList<>();
    for (readAsides(); records.at("trial") || records.at("tolerance"); readAsides()) {
      if (records.at("trial")) {
        trials.add(evaluated(records.take("trial")));
      } else {
        search.endAt(records.take("tolerance").positive("step"));
      }
    }
    return trials;
  }

  /** Probes, cones and redundant sides belong to no iteration, and may come anywhere. */
  private void readAsides() {
    while (true) {
      if (records.at("probe")) {
        evaluated(records.take("probe"));
      } else if (records.at("redundant")) {
        proofs.redundant(records.take("redundant"));
      } else if (scope == null && records.at("cone")) {
        setup().cones().read(records);
      } else {
        return;
      }
    }
  }

  private Trial evaluated(Entry entry) {
    return evaluations.add(entry, scope == Scope.RANDOM_VALUES);
  }

  /** The last poll of the last search that ended at the result, or else of the run. */
  private @Nullable Iteration lastPoll(@Nullable Trial result) {
    return searches.stream()
        .sorted(Comparator.comparing(s -> result != null && s.centre().x().isEqualTo(result.x())))
        .flatMap(search -> search.lastPoll().stream())
        .reduce((earlier, later) -> later)
        .orElse(null);
  }

  private void checkResult(@Nullable Trial result, String status) {
    if (scope != null && scope.claimsFeasibilityAlone()) {
      ledger.waive(scope.reason(), Claim.RESULT);
      return;
    }
    ledger.require(Claim.RESULT, evaluations.isBest(result), "the result is not the best trial");
    boolean converged = scope == null && status.equals("converged");
    Optional<SearchAudit> last =
        searches.stream().filter(search -> result != null && search.convergedAt(result)).findAny();
    ledger.require(
        Claim.RESULT,
        !converged || last.isPresent(),
        "the run is called converged, but no search ends in a failed poll around it within the tolerance");
    ledger.remark(
        Claim.RESULT,
        last.filter(search -> converged)
            .map(search -> "the best point, where a poll failed at the step " + search.lastStep())
            .orElse(result == null ? "no point has a value" : "the best point"));
  }

  private void conclude(boolean polled) {
    boolean ranksByObjective = scope == null || !scope.claimsFeasibilityAlone();
    problem.ifPresent(audit -> audit.closeRun(evaluations.grid(), ranksByObjective));
    Cones.summarize(setups.stream().map(Setup::cones).toList(), ledger);
    ledger.remark(Claim.STEP_UPDATES, "iterations: " + iterations);
    if (scope == null) {
      Theorems.conclude(setup().rules(), polled, evaluations.failures(), ledger);
    } else {
      Theorems.disclaim(scope, ledger);
    }
  }
}
