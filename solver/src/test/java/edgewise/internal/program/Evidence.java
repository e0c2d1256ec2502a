package edgewise.internal.program;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.internal.exact.activeset.Verdict;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.shared.activeset.Instance;
import edgewise.number.Interval;
import edgewise.number.Rational;
import java.util.Arrays;

/** Checks a verdict's evidence from the definitions, with none of the solver's code. */
final class Evidence {
  private Evidence() {}

  static void check(Instance program, Verdict verdict) {
    if (verdict instanceof Verdict.Optimal optimal) {
      checkOptimal(program, optimal);
    } else if (verdict instanceof Verdict.Infeasible infeasible) {
      checkFarkas(program.system(), infeasible);
    } else {
      checkRay(program, (Verdict.Unbounded) verdict);
    }
  }

  private static void checkOptimal(Instance program, Verdict.Optimal optimal) {
    LinearSystem system = program.system();
    Rational[] x = optimal.point().toArray();
    Rational[] rest = gradient(program, x);
    Rational value = program.cost().dot(x).add(SparseRow.of(rest).dot(x)).scaleByPowerOfTwo(-1);
    for (int k = 0; k < system.constraints(); k++) {
      Rational multiplier = optimal.multipliers().get(k);
      Rational activity = system.normal(k).dot(x);
      Interval bounds = system.bounds().get(k);
      Rational nearest = clamp(activity, bounds);
      if (isSoft(program, k)) {
        assertThat(multiplier.abs()).isLessThanOrEqualTo(Rational.ONE);
      }
      if (!nearest.equals(activity)) {
        assertThat(isSoft(program, k)).isTrue();
        assertThat(multiplier).isEqualTo(Rational.of(nearest.subtract(activity).signum()));
        value = value.add(nearest.subtract(activity).abs());
      } else if (!multiplier.isZero()) {
        assertThat(activity).isEqualTo(multiplier.signum() > 0 ? bounds.min() : bounds.max());
      }
      subtract(rest, multiplier, system.normal(k));
    }
    assertThat(rest).allMatch(Rational::isZero);
    assertThat(optimal.objective()).isEqualTo(value);
  }

  private static void checkFarkas(LinearSystem system, Verdict.Infeasible infeasible) {
    Rational[] sum = SparseRow.of().toDense(system.variables());
    Rational bound = Rational.ZERO;
    for (var entry : infeasible.weights().entrySet()) {
      assertThat(entry.getValue().signum()).isPositive();
      Rational weight = entry.getKey().upper() ? entry.getValue().negate() : entry.getValue();
      subtract(sum, weight, system.normal(entry.getKey().constraint()));
      bound = bound.add(weight.multiply(system.bound(entry.getKey())));
    }
    assertThat(sum).allMatch(Rational::isZero);
    assertThat(bound.signum()).isPositive();
  }

  private static void checkRay(Instance program, Verdict.Unbounded unbounded) {
    LinearSystem system = program.system();
    Rational[] x = unbounded.point().toArray();
    Rational[] ray = unbounded.ray().toArray();
    Rational slope = SparseRow.of(gradient(program, x)).dot(ray);
    Rational curvature =
        SparseRow.of(gradient(program, ray)).dot(ray).subtract(program.cost().dot(ray));
    for (int k = 0; k < system.constraints(); k++) {
      Interval bounds = system.bounds().get(k);
      Rational rate = system.normal(k).dot(ray);
      Rational activity = system.normal(k).dot(x);
      boolean leaves = !rate.isZero() && (rate.signum() > 0 ? bounds.max() : bounds.min()) != null;
      assertThat(isSoft(program, k) || (!leaves && bounds.contains(activity))).isTrue();
      slope = leaves ? slope.add(rate.abs()) : slope;
    }
    assertThat(curvature.isZero() ? slope.signum() : curvature.signum()).isNegative();
  }

  private static boolean isSoft(Instance program, int k) {
    return program.soft() && k >= program.system().variables();
  }

  private static Rational clamp(Rational value, Interval bounds) {
    Rational raised = bounds.min() == null ? value : value.max(bounds.min());
    return bounds.max() == null ? raised : raised.min(bounds.max());
  }

  static Rational[] gradient(Instance program, Rational[] x) {
    Rational[] gradient = program.cost().toDense(x.length);
    if (!program.isLinear()) {
      Arrays.setAll(gradient, j -> gradient[j].add(program.hessian().get(j).dot(x)));
    }
    return gradient;
  }

  private static void subtract(Rational[] target, Rational factor, SparseRow row) {
    for (int e = 0; e < row.size(); e++) {
      target[row.index(e)] = target[row.index(e)].subtract(factor.multiply(row.value(e)));
    }
  }
}
