package edgewise.internal.exact.activeset;

import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.sparse.IntegerRow;
import edgewise.internal.shared.activeset.Instance;
import edgewise.internal.shared.activeset.WorkingSet;
import edgewise.number.Interval;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A program scaled so that its rows and its Hessian are integral. */
final class IntegerProgram {
  private final IntegerRows rows;
  private final List<Interval> bounds;
  private final IntUnaryOperator exponents;
  private final Rational objectiveFactor;
  private final RationalVector cost;
  private final List<IntegerRow> hessian;

  IntegerProgram(Instance instance, IntegerRows rows, IntUnaryOperator exponents) {
    this.rows = rows;
    this.exponents = exponents;
    bounds = instance.system().bounds();
    BigInteger factor = IntegerRow.denominator(instance.hessian());
    objectiveFactor = Rational.of(factor);
    hessian = instance.hessian().stream().map(row -> IntegerRow.of(row, factor)).toList();
    RationalVector given = RationalVector.of(instance.cost().toDense(rows.variables()));
    cost = RationalVector.zero(rows.variables()).plus(objectiveFactor, given);
  }

  IntegerRows rows() {
    return rows;
  }

  List<IntegerRow> hessian() {
    return hessian;
  }

  /** The factor by which the objective is scaled. */
  Rational objectiveFactor() {
    return objectiveFactor;
  }

  /** The scaled min for a side of -1, and the max for 1. */
  @Nullable Rational bound(int k, int side) {
    Rational bound = side == 0 ? null : side < 0 ? bounds.get(k).min() : bounds.get(k).max();
    return bound == null || rows.factor(k).equals(BigInteger.ONE)
        ? bound
        : bound.multiply(Rational.of(rows.factor(k)));
  }

  /** The sign of a constraint's value minus one of its bounds, which may be infinite. */
  int compare(RationalVector values, int k, int side) {
    Rational bound = side < 0 ? bounds.get(k).min() : bounds.get(k).max();
    if (bound == null) {
      return -side;
    }
    return bound.isZero()
        ? values.signum(k)
        : values
            .numerator(k)
            .multiply(bound.denominator())
            .compareTo(bound.numerator().multiply(rows.factor(k)).multiply(values.denominator()));
  }

  /** The exponent of the power of two that is a typical change of a scaled constraint. */
  int exponent(int k) {
    return exponents.applyAsInt(k) + rows.factor(k).bitLength() - 1;
  }

  /** The cost of violating a scaled constraint by 1 in the present phase. */
  Rational penalty(WorkingSet set, int k) {
    if (!set.isPenalized(k)) {
      return Rational.ZERO;
    }
    Rational unscaled =
        set.isSoft(k) ? objectiveFactor : Rational.ONE.scaleByPowerOfTwo(-exponents.applyAsInt(k));
    return unscaled.divide(Rational.of(rows.factor(k)));
  }

  /** The derivative of the penalties by the value of each constraint. */
  RationalVector penaltySlopes(WorkingSet set) {
    Rational[] slopes = new Rational[set.size()];
    for (int k = 0; k < slopes.length; k++) {
      int violation = set.violation(k);
      slopes[k] = violation == 0 ? Rational.ZERO : penalty(set, k).multiply(Rational.of(violation));
    }
    return RationalVector.of(slopes);
  }

  /** The gradient of the present phase's objective, penalties included (equation 11). */
  RationalVector gradient(WorkingSet set, RationalVector x) {
    RationalVector penalties = rows.combine(penaltySlopes(set));
    if (set.isPhaseOne()) {
      return penalties;
    }
    RationalVector linear = cost.plus(Rational.ONE, penalties);
    return hessian.isEmpty() ? linear : linear.plus(Rational.ONE, hessianTimes(x));
  }

  /** s &middot; Gs. */
  Rational curvature(RationalVector s) {
    return hessian.isEmpty() ? Rational.ZERO : hessianTimes(s).dot(s);
  }

  /** The unscaled objective, with the violations of the soft rows. */
  Rational objective(WorkingSet set, RationalVector values) {
    Rational sum = cost.dot(values).add(curvature(values).scaleByPowerOfTwo(-1));
    for (int k = 0; k < set.size(); k++) {
      Rational bound = bound(k, set.violation(k));
      if (bound != null) {
        sum = sum.add(penalty(set, k).multiply(values.get(k).subtract(bound).abs()));
      }
    }
    return sum.divide(objectiveFactor);
  }

  private RationalVector hessianTimes(RationalVector x) {
    return RationalVector.of(hessian.size(), j -> hessian.get(j).dot(x), x.denominator());
  }
}
