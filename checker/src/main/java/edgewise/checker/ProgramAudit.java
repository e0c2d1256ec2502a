package edgewise.checker;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Limits;
import edgewise.checker.internal.exact.Vector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Judges the answer to a program whose objective is constant + c x + x Q x / 2. If the rows are
 * soft, each unit by which one is violated makes the objective that much worse.
 */
final class ProgramAudit {
  private final Region region;
  private final Records records;
  private final Ledger ledger;
  private final RegionProofs proofs;

  /** The terms below are multiplied by this, so that they are minimized. */
  private final Fraction sense;

  private final Fraction constant;
  private final Vector linear;
  private final List<Vector> hessian;

  /** What a unit of a row's violation costs, or 0 if the rows must hold. */
  private final Fraction penalty;

  ProgramAudit(Region region, Records records, Ledger ledger) {
    this.region = region;
    this.records = records;
    this.ledger = ledger;
    proofs = new RegionProofs(region, ledger);
    int n = region.variables();
    Entry objective = records.take("objective");
    sense =
        Fraction.of(objective.word("sense", "minimize", "maximize").equals("minimize") ? 1 : -1);
    constant = objective.number("constant").times(sense);
    linear = objective.vector("linear", n).times(sense);
    penalty = objective.flag("soft") ? Fraction.ONE : Fraction.ZERO;
    hessian = records.vectors("hessian", n).stream().map(row -> row.times(sense)).toList();
    if (!hessian.isEmpty() && (hessian.size() != n || !isSymmetric(hessian))) {
      throw objective.refuse(
          "the \"hessian\" records that follow are no symmetric matrix of order " + n);
    }
  }

  private static boolean isSymmetric(List<Vector> rows) {
    for (int i = 0; i < rows.size(); i++) {
      for (int j : rows.get(i).support().toArray()) {
        if (!rows.get(i).get(j).isEqualTo(rows.get(j).get(i))) {
          return false;
        }
      }
    }
    return true;
  }

  void run() {
    if (records.at("infeasible")) {
      Entry entry = records.take("infeasible");
      proofs.infeasible(entry);
      boolean hard = entry.vector("weights", region.sideBound()).support().noneMatch(this::isSoft);
      ledger.require(Claim.INFEASIBILITY, hard, "the conflict has a soft row");
      ledger.conclude("No point satisfies the constraints.", List.of());
    } else if (records.at("unbounded")) {
      unbounded(records.take("unbounded"));
      ledger.conclude("The objective improves without limit.", List.of());
    } else {
      optimal(records.take("optimal"));
      ledger.conclude(
          ledger.holds(Claim.CONVEXITY)
              ? "The point is a global optimum."
              : "The point meets the first-order conditions, and may be no optimum.",
          List.of());
    }
  }

  private void optimal(Entry entry) {
    Vector x = entry.vector("x", region.variables());
    Vector point = feasiblePoint(entry);
    Vector weights = proofs.weights(entry, Claim.OPTIMALITY);
    for (int side : region.sides()) {
      int slack = region.slack(side).dot(point).signum();
      int excess = weights.get(side).compareTo(penalty);
      boolean fits =
          slack > 0
              ? weights.get(side).signum() == 0
              : !isSoft(side) || excess == 0 || (excess < 0 && slack == 0);
      ledger.require(
          Claim.OPTIMALITY, fits, "the multiplier of %s does not fit its slack", region.name(side));
    }
    boolean stationary = weights.combine(region::normal).isEqualTo(linear.plus(curvature(x)));
    ledger.require(Claim.OPTIMALITY, stationary, "the multipliers do not give the gradient");
    Fraction value =
        constant
            .plus(linear.dot(x))
            .plus(curvature(x).dot(x).over(Fraction.of(2)))
            .plus(penalties(point))
            .times(sense);
    ledger.require(
        Claim.RESULT,
        value.isEqualTo(entry.number("value")),
        "the objective has another value at the point");
    if (entry.flag("global")) {
      ledger.attempt(
          Claim.CONVEXITY,
          "the Hessian",
          () -> ledger.require(Claim.CONVEXITY, isConvex(), "the objective curves the wrong way"));
    } else {
      ledger.waive("the objective is not known to be convex", Claim.CONVEXITY);
    }
  }

  private void unbounded(Entry entry) {
    feasiblePoint(entry);
    Vector ray = entry.vector("ray", region.variables());
    requireHardSides(ray, "the ray", Claim.UNBOUNDEDNESS);
    Vector gradient = linear.plus(curvature(entry.vector("x", region.variables())));
    int bend = curvature(ray).dot(ray).signum();
    int slope = gradient.dot(ray).plus(penalties(ray)).signum();
    ledger.require(
        Claim.UNBOUNDEDNESS,
        bend < 0 || (bend == 0 && slope < 0),
        "the objective is bounded along the ray");
  }

  private Vector feasiblePoint(Entry entry) {
    Vector point = region.point(entry);
    requireHardSides(point, "the point", Claim.FEASIBLE_POINTS);
    return point;
  }

  private void requireHardSides(Vector vector, String subject, Claim claim) {
    ledger.open(claim);
    for (int side : region.sides()) {
      boolean inside = isSoft(side) || region.slack(side).dot(vector).signum() >= 0;
      ledger.require(claim, inside, "%s violates %s", subject, region.name(side));
    }
  }

  private boolean isSoft(int side) {
    return penalty.signum() > 0 && !region.isOfVariable(side);
  }

  /** What the violations cost at a point, or how fast that grows far along a ray. */
  private Fraction penalties(Vector vector) {
    Map<Integer, Fraction> violated = new HashMap<>();
    for (int side : region.sides()) {
      if (isSoft(side) && region.slack(side).dot(vector).signum() < 0) {
        violated.put(side, penalty);
      }
    }
    return Vector.of(violated).combine(region::slack).dot(vector).negate();
  }

  private Vector curvature(Vector x) {
    return hessian.isEmpty() ? Vector.ZERO : x.combine(hessian::get);
  }

  /**
   * Symmetric elimination, shortest rows first. Q is positive semidefinite if each pivot is
   * positive or has a row of zeros; scaling a row by a positive number changes neither.
   */
  private boolean isConvex() {
    Limits.Budget budget = new Limits.Budget();
    List<Vector> rows = new ArrayList<>(hessian);
    TreeSet<Integer> open =
        new TreeSet<>(
            Comparator.<Integer>comparingInt(i -> rows.get(i).size()).thenComparingInt(i -> i));
    IntStream.range(0, rows.size()).forEach(open::add);
    while (!open.isEmpty()) {
      int k = open.first();
      open.remove(k);
      Vector pivot = rows.get(k);
      if (pivot.size() > 0 && pivot.get(k).signum() <= 0) {
        return false;
      }
      for (int i : pivot.support().filter(j -> j != k).toArray()) {
        Vector row = rows.get(i).minus(pivot.times(rows.get(i).get(k).over(pivot.get(k))));
        budget.eliminate(row);
        open.remove(i);
        rows.set(i, row.primitive());
        open.add(i);
      }
    }
    return true;
  }
}
