package edgewise.io.certificate;

import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.program.StatedObjective;
import edgewise.number.Rational;
import edgewise.program.Program;
import edgewise.program.QuadraticFunction;
import edgewise.program.Solution;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes a program and the evidence for its solution, with multipliers as weights of sides. */
final class ProgramWriter {
  private ProgramWriter() {}

  static void write(Program program, Solution solution, CertificateFile file) {
    file.add(program.region());
    StatedObjective stated = StatedObjective.of(program.sense(), program.softWeight());
    objective(program, stated, file);
    if (solution instanceof Solution.Optimal optimal) {

      Solution.Exact exact = optimal.exact().orElseThrow();
      file.add(
          new Entry("optimal")
              .vector("x", exact.x())
              .weights(weights(exact.multipliers(), stated.isMaximized()))
              .number("value", exact.objective())
              .put("global", optimal.global()));
    } else if (solution instanceof Solution.Infeasible infeasible) {
      Map<Side, Rational> weights = weights(infeasible.minWeights(), false);
      weights.putAll(weights(infeasible.maxWeights(), true));
      file.add(new Entry("infeasible").weights(weights));
    } else if (solution instanceof Solution.Unbounded unbounded) {
      file.add(new Entry("unbounded").vector("x", unbounded.x()).vector("ray", unbounded.ray()));
    }
  }

  private static void objective(Program program, StatedObjective stated, CertificateFile file) {
    QuadraticFunction f = program.objective();
    Rational factor = stated.factor();
    file.add(
        new Entry("objective")
            .word("sense", stated.sense())
            .number("constant", f.constant().multiply(factor))
            .vector("linear", scaled(f.linear(), factor))
            .put("soft", program.softWeight() != null));
    for (int i = 0; !f.isLinear() && i < program.region().variables().size(); i++) {
      file.add(
          new Entry("hessian")
              .vector("vector", scaled(f.hessian().getOrDefault(i, Map.of()), factor)));
    }
  }

  private static SparseRow scaled(Map<Integer, Rational> entries, Rational factor) {
    Map<Integer, Rational> products = new HashMap<>(entries);
    products.replaceAll((j, entry) -> entry.multiply(factor));
    return SparseRow.of(products);
  }

  /** A positive number belongs to one side of its constraint, and a negative one to the other. */
  private static Map<Side, Rational> weights(List<Rational> numbers, boolean positiveAtMax) {
    Map<Side, Rational> weights = new HashMap<>();
    for (int k = 0; k < numbers.size(); k++) {
      Rational number = numbers.get(k);
      if (!number.isZero()) {
        weights.put(new Side(k, (number.signum() > 0) == positiveAtMax), number.abs());
      }
    }
    return weights;
  }
}
