package edgewise.internal.exact.activeset;

import edgewise.internal.exact.analysis.Proof;
import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.shared.activeset.ActiveSetMethod;
import edgewise.internal.shared.activeset.Guess;
import edgewise.internal.shared.activeset.Instance;
import edgewise.internal.shared.activeset.WorkingSet;
import edgewise.number.Interval;
import edgewise.number.Rational;
import java.util.List;

/** Proves a guess, or repairs it, by running the active-set method from it exactly. */
public final class ExactSolver {
  private ExactSolver() {}

  /** Solves a program, whose rows the caller may keep from one solve to the next. */
  public static Verdict solve(Instance instance, IntegerRows rows, Guess guess) {
    List<Interval> bounds = instance.system().bounds();
    for (int k = 0; k < bounds.size(); k++) {
      if (bounds.get(k).isEmpty()) {
        return new Verdict.Infeasible(
            Proof.sumOf(List.of(new Side(k, false), new Side(k, true))).weights());
      }
    }
    WorkingSet set = new WorkingSet(instance);
    set.copy(guess.set());
    IntegerProgram program = new IntegerProgram(instance, rows, guess.exponents());
    return run(
        program,
        new ExactKernel(
            program, set, guess.ray(), basis -> ExactStart.values(program, set, basis, guess)));
  }

  /** Descends from a feasible point, and takes only the first basis from a guess. */
  public static Verdict solveFrom(
      Instance instance, IntegerRows rows, Guess guess, RationalVector point) {
    WorkingSet set = new WorkingSet(instance);
    set.copy(guess.set());
    IntegerProgram program = new IntegerProgram(instance, rows, guess.exponents());
    return run(
        program, new ExactKernel(program, set, null, basis -> ExactStart.at(program, set, point)));
  }

  private static Verdict run(IntegerProgram program, ExactKernel kernel) {
    IntegerRows rows = program.rows();
    return switch (ActiveSetMethod.run(kernel)) {
      case OPTIMAL ->
          new Verdict.Optimal(
              point(rows, kernel.values()),
              multipliers(program, kernel, program.objectiveFactor()),
              program.objective(kernel.workingSet(), kernel.values()));
      case INFEASIBLE ->
          new Verdict.Infeasible(
              Proof.ofMultipliers(multipliers(program, kernel, Rational.ONE)).weights());
      case UNBOUNDED ->
          new Verdict.Unbounded(point(rows, kernel.values()), point(rows, kernel.direction()));
      case DOUBTFUL -> throw new IllegalStateException("exact arithmetic leaves no doubt");
    };
  }

  private static RationalVector point(IntegerRows rows, RationalVector values) {
    return RationalVector.of(rows.variables(), values::numerator, values.denominator());
  }

  /** The multipliers of the unscaled constraints, the violated ones among them. */
  private static RationalVector multipliers(
      IntegerProgram program, ExactKernel kernel, Rational objectiveFactor) {
    RationalVector scaled =
        kernel
            .multipliers()
            .plus(Rational.ONE.negate(), program.penaltySlopes(kernel.workingSet()));
    return RationalVector.of(
        scaled.size(),
        k -> scaled.numerator(k).multiply(program.rows().factor(k)),
        scaled.denominator().multiply(objectiveFactor.numerator()));
  }
}
