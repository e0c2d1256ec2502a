package edgewise.internal.program;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.shared.activeset.Instance;
import edgewise.number.Interval;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks of a floating answer against the program as it was given, without any scaling. */
public final class Residuals {
  /** The feasibility promise, and the same for the gradient's expansion in the normals. */
  private static final double TOLERANCE = 1e-9;

  /** A share of a sum that stands clear of its rounding. */
  private static final double VISIBLE = 1e-12;

  /** A share of a variable's terms that no error in the multipliers accounts for. */
  private static final double REAL = Math.sqrt(TOLERANCE);

  private Residuals() {}

  /** Whether a point and its multipliers satisfy the KKT equations to within the tolerance. */
  public static boolean areSmall(Instance program, double[] x, double[] multipliers) {
    LinearSystem system = program.system();
    for (int j = 0; j < x.length; j++) {
      Interval bounds = system.bounds().get(j);
      if (!(x[j] >= bounds.doubleMin() && x[j] <= bounds.doubleMax() && Double.isFinite(x[j]))) {
        return false;
      }
    }
    return rowsAgree(system, x, multipliers, program.soft())
        && isStationary(program, x, multipliers);
  }

  /** The objective, with the violations of soft rows. */
  public static double objective(Instance program, double[] x) {
    double sum = Sum.of(program.cost(), x).value();
    for (int j = 0; j < program.hessian().size(); j++) {
      sum += x[j] * Sum.of(program.hessian().get(j), x).value() / 2;
    }
    return program.soft() ? sum + violation(program.system(), x) : sum;
  }

  /** The sum of the rows' violations. */
  public static double violation(LinearSystem system, double[] x) {
    double sum = 0;
    for (int k = system.variables(); k < system.constraints(); k++) {
      sum += Sum.of(system.normal(k), x).violation(system.bounds().get(k));
    }
    return sum;
  }

  /** Whether each row holds to a tolerance times the sum of a floor and its absolute terms. */
  static boolean rowsHold(LinearSystem system, double[] x, double tolerance, double floor) {
    for (int k = system.variables(); k < system.constraints(); k++) {
      Sum row = Sum.of(system.normal(k), x);
      if (!(row.violation(system.bounds().get(k)) <= row.slack(tolerance, floor))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the rows hold, and each that has a multiplier is at the bound which that points to. */
  private static boolean rowsAgree(
      LinearSystem system, double[] x, double[] multipliers, boolean soft) {
    for (int k = system.variables(); k < system.constraints(); k++) {
      Sum row = Sum.of(system.normal(k), x);
      Interval bounds = system.bounds().get(k);
      double slack = row.slack(TOLERANCE, 1);
      double inside =
          multipliers[k] > 0 ? row.value() - bounds.doubleMin() : bounds.doubleMax() - row.value();
      boolean holds = (soft && Math.abs(multipliers[k]) == 1) || row.violation(bounds) <= slack;
      boolean paysToBreak = soft && Math.abs(multipliers[k]) > 1 + TOLERANCE;
      if (!holds || paysToBreak || !(multipliers[k] == 0 || inside <= slack)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isStationary(Instance program, double[] x, double[] multipliers) {
    double[] rest = new double[x.length];
    double[] terms = new double[x.length];
    add(program.cost(), 1, rest, terms);
    double least = Arrays.stream(terms).filter(term -> term > 0).min().orElse(0);
    for (int j = 0; j < program.hessian().size(); j++) {
      add(program.hessian().get(j), x[j], rest, terms);
    }
    for (int k = 0; k < multipliers.length; k++) {
      if (multipliers[k] != 0) {
        add(program.system().normal(k), -multipliers[k], rest, terms);
      }
    }
    // A huge cost on a variable that stays at zero must not excuse errors in the others.
    double floor = least;
    for (int j = 0; j < x.length; j++) {
      floor = Math.max(floor, x[j] == 0 ? 0 : terms[j]);
    }
    for (int j = 0; j < x.length; j++) {
      if (!(Math.abs(rest[j]) <= TOLERANCE * (terms[j] + floor) && Double.isFinite(terms[j]))) {
        return false;
      }
    }
    return reachedByCosts(program, multipliers, terms).stream()
            .allMatch(j -> Math.abs(rest[j]) <= REAL * terms[j])
        && costsLittle(program, x, rest, terms);
  }

  /**
   * The variables whose terms are data and not rounding, so that they must cancel however small
   * they are. Those are the ones with a cost or in a violated soft row, and the ones in any row
   * whose multiplier has a real share in the terms of such a variable.
   */
  private static BitSet reachedByCosts(Instance program, double[] multipliers, double[] terms) {
    LinearSystem system = program.system();
    Deque<SparseRow> open = new ArrayDeque<>(List.of(program.cost()));
    List<List<SparseRow>> bearers =
        Stream.<List<SparseRow>>generate(ArrayList::new).limit(terms.length).toList();
    for (int k = system.variables(); k < system.constraints(); k++) {
      SparseRow row = system.normal(k);
      if (program.soft() && Math.abs(multipliers[k]) == 1) {
        open.push(row);
      }
      for (int e = 0; e < row.size() && multipliers[k] != 0; e++) {
        if (Math.abs(multipliers[k] * row.rounded(e)) > REAL * terms[row.index(e)]) {
          bearers.get(row.index(e)).add(row);
        }
      }
    }
    BitSet reached = new BitSet();
    Set<SparseRow> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    while (!open.isEmpty()) {
      SparseRow row = open.pop();
      for (int e = 0; e < row.size(); e++) {
        if (!reached.get(row.index(e))) {
          reached.set(row.index(e));
          bearers.get(row.index(e)).stream().filter(seen::add).forEach(open::push);
        }
      }
    }
    return reached;
  }

  /**
   * Whether the gradient's rest is worth little of the objective. Unlike the test of each entry,
   * this is the same in any units, so a variable in tiny ones cannot excuse another in huge ones.
   */
  private static boolean costsLittle(Instance program, double[] x, double[] rest, double[] terms) {
    double loss = 0;
    double whole = 0;
    for (int j = 0; j < x.length; j++) {
      double curvature = j < program.hessian().size() ? entry(program.hessian().get(j), j) : 0;
      double reach = Math.abs(x[j]) + (curvature > 0 ? Math.abs(rest[j]) / curvature : 0);
      loss += Math.abs(rest[j]) * reach;
      whole += terms[j] * Math.abs(x[j]);
    }
    // Far out along a ray without curvature, rounding hides a cost that would lead on for ever.
    double cost = Sum.of(program.cost(), x).terms();
    return loss <= TOLERANCE * whole && (cost == 0 || cost > VISIBLE * whole);
  }

  static double entry(SparseRow row, int j) {
    return IntStream.range(0, row.size())
        .filter(e -> row.index(e) == j)
        .mapToDouble(e -> row.value(e).doubleValue())
        .sum();
  }

  private static void add(SparseRow row, double factor, double[] sums, double[] terms) {
    for (int e = 0; e < row.size(); e++) {
      double term = factor * row.value(e).doubleValue();
      sums[row.index(e)] += term;
      terms[row.index(e)] += Math.abs(term);
    }
  }

  /** A row's value, the sum of its absolute terms, and its largest coefficient. */
  private record Sum(double value, double terms, double largest) {
    static Sum of(SparseRow row, double[] x) {
      double value = 0;
      double terms = 0;
      double largest = 0;
      for (int e = 0; e < row.size(); e++) {
        double coefficient = row.value(e).doubleValue();
        value += coefficient * x[row.index(e)];
        terms += Math.abs(coefficient * x[row.index(e)]);
        largest = Math.max(largest, Math.abs(coefficient));
      }
      return new Sum(value, terms, largest);
    }

    double violation(Interval bounds) {
      return Math.max(0, Math.max(bounds.doubleMin() - value, value - bounds.doubleMax()));
    }

    double slack(double tolerance, double floor) {
      return tolerance * (terms + floor * Math.min(largest, 1));
    }
  }
}
