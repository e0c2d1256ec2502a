package edgewise.program;

import edgewise.internal.exact.activeset.Verdict;
import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.program.StatedObjective;
import edgewise.number.Rational;
import edgewise.problem.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A program's objective as the cores minimize it, and their answers in the program's terms. */
final class StandardForm {
  private final Program program;

  /** What the cores minimize is f times this, without its constant. */
  private final Rational factor;

  /** Whether the reported objective is the negative of what the cores minimize. */
  private final boolean negated;

  private final Rational constant;

  StandardForm(Program program) {
    this.program = program;
    StatedObjective stated = StatedObjective.of(program.sense(), program.softWeight());
    negated = stated.isMaximized();
    factor = negated ? stated.factor().negate() : stated.factor();
    constant = program.objective().constant().multiply(factor);
  }

  SparseRow cost() {
    return scaled(program.objective().linear());
  }

  List<SparseRow> hessian() {
    Map<Integer, Map<Integer, Rational>> rows = program.objective().hessian();
    return IntStream.range(
            0, rows.isEmpty() || factor.isZero() ? 0 : program.region().variables().size())
        .mapToObj(i -> scaled(rows.getOrDefault(i, Map.of())))
        .toList();
  }

  Solution solution(double value, double[] x, double[] multipliers, boolean convex) {
    return new Solution.Optimal(
        signed(value + constant.doubleValue()),
        Arrays.stream(x).boxed().toList(),
        rowValues(x),
        Arrays.stream(multipliers).mapToObj(this::signed).toList(),
        convex,
        Optional.empty());
  }

  Solution solution(Verdict verdict, boolean convex) {
    if (verdict instanceof Verdict.Optimal optimal) {
      Rational value = optimal.objective().add(constant);
      Solution.Exact exact =
          new Solution.Exact(
              negated ? value.negate() : value,
              list(optimal.point()),
              list(negated ? optimal.multipliers().negate() : optimal.multipliers()));
      double[] x = exact.x().stream().mapToDouble(Rational::doubleValue).toArray();
      return new Solution.Optimal(
          exact.objective().doubleValue(),
          Arrays.stream(x).boxed().toList(),
          rowValues(x),
          exact.multipliers().stream().map(Rational::doubleValue).toList(),
          convex,
          Optional.of(exact));
    }
    if (verdict instanceof Verdict.Infeasible infeasible) {
      return new Solution.Infeasible(weights(infeasible, false), weights(infeasible, true));
    }
    Verdict.Unbounded unbounded = (Verdict.Unbounded) verdict;
    return new Solution.Unbounded(list(unbounded.point()), list(unbounded.ray()));
  }

  private List<Double> rowValues(double[] x) {
    List<Double> values = new ArrayList<>();
    for (Constraint row : program.region().constraints()) {
      double sum = 0;
      for (Map.Entry<Integer, Rational> term : row.coefficients().entrySet()) {
        sum += term.getValue().doubleValue() * x[term.getKey()];
      }
      values.add(sum);
    }
    return values;
  }

  private double signed(double value) {
    return negated ? 0.0 - value : value;
  }

  private SparseRow scaled(Map<Integer, Rational> entries) {
    if (factor.equals(Rational.ONE)) {
      return SparseRow.of(entries);
    }
    Map<Integer, Rational> products = new HashMap<>();
    entries.forEach((j, entry) -> products.put(j, entry.multiply(factor)));
    return SparseRow.of(products);
  }

  private List<Rational> weights(Verdict.Infeasible infeasible, boolean upper) {
    Rational[] weights =
        new Rational[program.region().variables().size() + program.region().constraints().size()];
    Arrays.fill(weights, Rational.ZERO);
    infeasible.weights().entrySet().stream()
        .filter(entry -> entry.getKey().upper() == upper)
        .forEach(entry -> weights[entry.getKey().constraint()] = entry.getValue());
    return List.of(weights);
  }

  private static List<Rational> list(RationalVector vector) {
    return List.of(vector.toArray());
  }
}
