package edgewise.internal.analysis;

import edgewise.internal.exact.activeset.Verdict;
import edgewise.internal.exact.analysis.Proof;
import edgewise.internal.exact.analysis.Sides;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.program.WarmProgram;
import edgewise.internal.shared.activeset.Termination;
import edgewise.number.Interval;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The test of Brezhneva and Dennis's Theorem 3.16: a side is redundant when its slack cannot become
 * negative under the other sides. One warm program serves every side in turn.
 */
final class SlackProgram {
  /** The side gives way by 2^-7 of its size, which bounds the program and keeps its path short. */
  private static final int GIVE_EXPONENT = -7;

  /** A floating slack above this share of its terms is no rounding error. */
  private static final double CLEARLY = 1e-6;

  private final LinearSystem system;
  private final WarmProgram program;
  private final List<Interval> kept;
  private @Nullable Side tested;

  SlackProgram(LinearSystem system) {
    this.system = system;
    this.program = new WarmProgram(system);
    this.kept = new ArrayList<>(system.bounds());
  }

  /** Leaves a side out of all later programs. */
  void remove(Side side) {
    int k = side.constraint();
    kept.set(k, Sides.without(kept.get(k), side));
    program.setBounds(k, kept.get(k));
    if (tested != null && tested.constraint() == k) {
      tested = null;
    }
  }

  /** Where the slack is least, in doubles; empty if rounding error defeats them. */
  Optional<double[]> estimate(Side side) {
    test(side);
    return program.estimate() == Termination.OPTIMAL
        ? Optional.of(program.point())
        : Optional.empty();
  }

  boolean isClearlyLoose(Side side, double[] x) {
    SparseRow normal = Sides.normal(system, side);
    double slack = Sides.constant(system, side).doubleValue();
    double terms = Sides.size(system, side).doubleValue();
    for (int k = 0; k < normal.size(); k++) {
      double term = normal.value(k).doubleValue() * x[normal.index(k)];
      slack += term;
      terms += Math.abs(term);
    }
    return slack > CLEARLY * terms;
  }

  /** The proof that the other sides imply this one, if they do. */
  Optional<Proof> prove(Side side) {
    test(side);
    Verdict.Optimal least = Verdicts.optimum(program.prove());
    return least.objective().add(Sides.constant(system, side)).signum() >= 0
        ? Optional.of(Proof.ofMultipliers(least.multipliers()))
        : Optional.empty();
  }

  /** Where the slack is least, exactly. */
  Rational[] minimizer(Side side) {
    test(side);
    return Verdicts.optimum(program.prove()).point().toArray();
  }

  private void test(Side side) {
    if (side.equals(tested)) {
      return;
    }
    if (tested != null) {
      program.setBounds(tested.constraint(), kept.get(tested.constraint()));
    }
    Rational give = Sides.size(system, side).scaleByPowerOfTwo(GIVE_EXPONENT);
    program.setBounds(side.constraint(), Sides.relaxed(kept.get(side.constraint()), side, give));
    program.setCost(Sides.normal(system, side));
    tested = side;
  }
}
