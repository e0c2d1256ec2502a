package edgewise.internal.exact.activeset;

import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.shared.activeset.Recursion;
import edgewise.internal.shared.activeset.WorkingSet;
import edgewise.number.Rational;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The least ratio of residual to rate (equation 5), compared without reducing any fraction. */
final class ExactRatioTest {
  private final WorkingSet set;
  private final RationalVector direction;
  private @Nullable Side side;
  private BigInteger numerator = BigInteger.ONE;
  private BigInteger denominator = BigInteger.ZERO;

  /** The denominator that all residuals share, and that the comparisons leave out. */
  private final BigInteger common;

  private ExactRatioTest(WorkingSet set, RationalVector direction, BigInteger common) {
    this.set = set;
    this.direction = direction;
    this.common = common;
  }

  /** The test at level 1. */
  static ExactRatioTest of(
      IntegerProgram program, WorkingSet set, RationalVector values, RationalVector direction) {
    ExactRatioTest test = new ExactRatioTest(set, direction, values.denominator());
    for (int k = 0; k < set.size(); k++) {
      int heading = direction.signum(k);
      Rational bound = heading == 0 ? null : program.bound(k, set.boundAhead(k, heading));
      if (bound != null) {
        BigInteger gap =
            bound
                .numerator()
                .multiply(values.denominator())
                .subtract(values.numerator(k).multiply(bound.denominator()));
        test.consider(k, gap.abs(), bound.denominator());
      }
    }
    return test;
  }

  /** The test at a higher level. */
  static ExactRatioTest ofPretended(
      Recursion recursion, WorkingSet set, Rational[] residuals, RationalVector direction) {
    ExactRatioTest test = new ExactRatioTest(set, direction, BigInteger.ONE);
    for (int k = 0; k < set.size(); k++) {
      if (direction.signum(k) != 0 && recursion.blocks(k, direction.signum(k))) {
        test.consider(k, residuals[k].numerator(), residuals[k].denominator());
      }
    }
    return test;
  }

  /** The first bound that is met, if any. */
  @Nullable Side side() {
    return side;
  }

  /** The step to that bound. */
  Rational step() {
    return Rational.of(numerator.multiply(direction.denominator()), denominator.multiply(common));
  }

  private void consider(int k, BigInteger residual, BigInteger over) {
    BigInteger rate = direction.numerator(k).abs().multiply(over);
    int order = residual.multiply(denominator).compareTo(numerator.multiply(rate));
    if (order < 0 || (order == 0 && set.isRigid(k))) {
      side = new Side(k, set.boundAhead(k, direction.signum(k)) > 0);
      numerator = residual;
      denominator = rate;
    }
  }
}
