package edgewise.checker;

import edgewise.checker.internal.exact.Fraction;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Judges each point that a run evaluates, and remembers the best. */
final class Evaluations {
  private final Region region;
  private final boolean exact;
  private final boolean roundsPoints;
  private final Fraction sense;
  private final Ledger ledger;
  private final Promise promise;
  private final Grid grid;

  /** The distinct points, by fingerprint. */
  private final Map<UUID, Seen> seen = new HashMap<>();

  private final Optional<FormulaAudit> formula;
  private final Neighbourhood neighbourhood;
  private final boolean keepsNeighbours;
  private final Precision precision = new Precision();
  private @Nullable Trial best;
  private int records;

  private record Seen(int line, @Nullable Fraction value) {}

  /** Takes the run's first record, which declares its arithmetic and sense. */
  Evaluations(
      Entry declaration,
      Region region,
      Premises premises,
      Optional<FormulaAudit> formula,
      Ledger ledger) {
    this.formula = formula;
    neighbourhood = new Neighbourhood(region.variables());
    keepsNeighbours = premises.lipschitz().isPresent() || premises.convex();
    this.region = region;
    this.ledger = ledger;
    exact = Rules.isExact(declaration);
    roundsPoints = exact && !declaration.has("digits");
    sense = Rules.sense(declaration);
    promise = new Promise(region, ledger);
    grid = new Grid(region);
    ledger.open(Claim.FEASIBLE_POINTS, Claim.SINGLE_VALUES);
  }

  boolean isExact() {
    return exact;
  }

  /** Whether the objective may have been given the doubles nearest to each recorded point. */
  boolean roundsPoints() {
    return roundsPoints;
  }

  Grid grid() {
    return grid;
  }

  /** Present if the problem's formula is known. */
  Optional<FormulaAudit> formula() {
    return formula;
  }

  /** Empty unless the premises call for it. */
  Neighbourhood neighbourhood() {
    return neighbourhood;
  }

  Precision precision() {
    return precision;
  }

  /** Refuses a later declaration that differs from the first. */
  void requireSameRun(Entry entry) {
    if (Rules.isExact(entry) != exact || !Rules.sense(entry).isEqualTo(sense)) {
      throw entry.refuse("a run cannot change its arithmetic or its sense");
    }
  }

  void declareGrid(Entry entry) {
    if (records > 0) {
      throw entry.refuse("a grid must be declared before the first evaluation");
    }
    grid.read(entry);
  }

  /** Reads and judges a point, without counting it as evaluated. */
  Trial read(Entry entry) {
    Fraction value = entry.has("value") ? entry.number("value").times(sense) : null;
    Trial trial = new Trial(region.point(entry), value);
    String subject = "the point in line " + entry.line();
    if (exact) {
      region.requireInside(trial.x(), subject, Claim.FEASIBLE_POINTS, ledger);
    } else {
      promise.check(trial.x(), subject);
    }
    grid.check(trial.x(), exact, subject, ledger);
    return trial;
  }

  /** A point that failed may have a value later, since evaluations can be repeated. */
  Trial add(Entry entry, boolean random) {
    Trial trial = read(entry);
    records++;
    UUID key = trial.x().fingerprint();
    Seen earlier = seen.get(key);
    if (earlier == null || earlier.value == null || random) {
      formula.ifPresent(audit -> audit.check(trial, entry.line()));
    }
    if (earlier == null || earlier.value == null) {
      seen.put(key, new Seen(entry.line(), trial.value()));

      keep(trial, entry.line());
    } else if (!random && trial.value() != null) {
      ledger.require(
          Claim.SINGLE_VALUES,
          earlier.value.isEqualTo(trial.value()),
          "lines %d and %d give one point two values",
          earlier.line,
          entry.line());
    }
    return trial;
  }

  private void keep(Trial trial, int line) {
    Fraction value = trial.value();
    if (value == null) {
      return;
    }

    best = best == null || trial.beats(best) ? trial : best;
    if (keepsNeighbours) {
      precision.observe(value);
      neighbourhood.add(new Neighbourhood.Kept(trial.x(), value, line), best.x());
    }
  }

  /** Whether a result was evaluated with that value, and nothing was better. */
  boolean isBest(@Nullable Trial result) {
    if (result == null || best == null) {
      return result == null && best == null;
    }
    Seen found = seen.get(result.x().fingerprint());
    return found != null
        && found.value != null
        && result.value() != null
        && found.value.isEqualTo(result.value())
        && !best.beats(result);
  }

  /** The number of distinct points. */
  int points() {
    return seen.size();
  }

  /** The number of points that never had a value. */
  long failures() {
    return seen.values().stream().filter(point -> point.value == null).count();
  }

  /**
   * Explains why the run's own count of evaluations, if it gives one, is not that of the points.
   */
  private String count(Entry result) {
    int counted =
        result.has("evaluations") ? result.index("evaluations", Integer.MAX_VALUE) : points();
    String reason =
        counted < points()
            ? ", as the others were known, the same in doubles, or refused"
            : ", as it repeated some or ended before it used them";
    return "points: "
        + points()
        + (counted == points() ? "" : "; the run counts " + counted + " evaluations" + reason);
  }

  void finish(Entry result) {
    formula.ifPresent(FormulaAudit::finish);
    String count = count(result);
    ledger.remark(
        Claim.FEASIBLE_POINTS,
        exact ? count : count + "; worst relative violation " + RoundedCone.brief(promise.worst()));
  }
}
