package edgewise.internal.exact.activeset;

import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.sparse.SymmetricSystem;
import edgewise.internal.shared.activeset.Guess;
import edgewise.internal.shared.activeset.Place;
import edgewise.internal.shared.activeset.Termination;
import edgewise.internal.shared.activeset.WorkingSet;
import edgewise.number.Rational;
import java.util.Arrays;
import java.util.Objects;

/** The exact point from which the method starts. */
final class ExactStart {
  private ExactStart() {}

  /**
   * The values of all constraints. A quadratic's guess stands for the stationary point of its face;
   * any other for the point where the free constraints have their rounded values.
   */
  static RationalVector values(
      IntegerProgram program, WorkingSet set, ExactBasis basis, Guess guess) {
    if (guess.termination() == Termination.OPTIMAL
        && set.hasFree()
        && !program.hessian().isEmpty()) {
      Rational[] x = new Rational[program.rows().variables()];
      Arrays.setAll(x, j -> value(program, set, guess, j));
      RationalVector near = program.rows().values(RationalVector.of(x));
      SymmetricSystem.Answer step = FaceSystem.step(program, set, near);
      if (step.solvable()) {
        return near.plus(Rational.ONE, step.vector()).reduced();
      }
    }
    Rational[] given = new Rational[set.size()];
    Arrays.setAll(
        given, k -> set.place(k) == Place.INACTIVE ? Rational.ZERO : value(program, set, guess, k));
    return basis.complete(RationalVector.of(given));
  }

  /** The values at a point. Of the basis, just the constraints on a bound there are then held. */
  static RationalVector at(IntegerProgram program, WorkingSet set, RationalVector point) {
    RationalVector values = program.rows().values(point);
    for (int k = 0; k < set.size(); k++) {
      if (set.place(k) != Place.INACTIVE) {
        boolean atMin = program.compare(values, k, -1) == 0;
        set.free(k);
        if (atMin || program.compare(values, k, 1) == 0) {
          set.hold(new Side(k, !atMin));
        }
      }
    }
    return values;
  }

  private static Rational value(IntegerProgram program, WorkingSet set, Guess guess, int k) {
    if (set.isHeld(k)) {
      return Objects.requireNonNull(program.bound(k, set.place(k) == Place.AT_MAX ? 1 : -1));
    }
    double value = guess.values().applyAsDouble(k);
    return value == 0 || !Double.isFinite(value)
        ? Rational.ZERO
        : Rational.ofDecimal(value).multiply(Rational.of(program.rows().factor(k)));
  }
}
