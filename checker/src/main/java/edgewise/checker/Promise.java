package edgewise.checker;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Vector;

/**
 * Judges a floating run's points by their exact violations. A bound holds as its nearest double,
 * and a row to within 1e-9 (1 + the sum of the absolute values of its terms).
 */
final class Promise {
  private static final Fraction TOLERANCE = Fraction.of(10).power(-9);

  private final Region region;
  private final Ledger ledger;
  private double worst;

  Promise(Region region, Ledger ledger) {
    this.region = region;
    this.ledger = ledger;
  }

  void check(Vector x, String subject) {
    Vector sizes = x.abs();
    for (int side : region.sides()) {
      Fraction violation = region.slack(side).dot(x).negate();
      if (violation.signum() > 0) {
        Fraction terms = region.normal(side).abs().dot(sizes).plus(Fraction.ONE);
        Fraction allowed = region.isOfVariable(side) ? halfGap(x, side) : terms.times(TOLERANCE);
        ledger.require(
            Claim.FEASIBLE_POINTS,
            violation.compareTo(allowed) <= 0,
            "%s violates %s by %.1e",
            subject,
            region.name(side),
            violation.approximate());
        worst = Math.max(worst, violation.over(terms).approximate());
      }
    }
  }

  /** Half the way from a coordinate to the next double inside its bound. */
  private static Fraction halfGap(Vector x, int side) {
    double value = x.get(side / 2).approximate();
    double gap = side % 2 == 0 ? Math.nextUp(value) - value : value - Math.nextDown(value);
    return Double.isFinite(gap) ? Fraction.ofBinary(gap).over(Fraction.of(2)) : Fraction.ZERO;
  }

  /** The largest violation so far, over 1 + the sum of its terms. */
  double worst() {
    return worst;
  }
}
