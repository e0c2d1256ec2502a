package edgewise.internal.composite;

import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Merit;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An exact penalty function: the objective, plus a price times the length of the vector of
 * violations. Each violation is divided by its constraint's slope, so units play no part.
 */
public final class Penalty implements Merit {
  // The price and the slopes may stay the square of this above what the last model shows.
  private static final double LAG = 10;

  private final List<Limit> limits;
  private final double sign;
  private final double[] slopes;
  private double price;
  private double leastPrice;

  public Penalty(Composition composition) {
    limits = Limit.of(composition.constraints());
    sign = composition.sign();
    slopes = new double[composition.constraints().size()];
  }

  @Override
  public boolean prefers(Evaluation candidate, Evaluation incumbent) {
    return !candidate.isFailure() && (incumbent.isFailure() || change(incumbent, candidate) < 0);
  }

  @Override
  public double change(Evaluation from, Evaluation to) {
    return to.isFailure()
        ? Double.POSITIVE_INFINITY
        : sign * (to.value().value() - from.value().value())
            + price * (violation(to.constraints()) - violation(from.constraints()));
  }

  @Override
  public double rounding(Evaluation evaluation) {
    return Math.ulp(evaluation.value().value());
  }

  public double price() {
    return price;
  }

  /**
   * About the distance to the points where the constraints have none, for these values of theirs.
   */
  public double violation(double[] values) {
    double sum = 0;
    for (Limit limit : limits) {
      double distance = Math.max(0, limit.excess(values)) / slope(limit.constraint());
      sum += distance * distance;
    }
    return Math.sqrt(sum);
  }

  /**
   * Keeps the price high enough that a point which meets the constraints beats one which does not.
   */
  public void insistOn(Evaluation satisfied, Evaluation other) {
    double saved = violation(other.constraints()) - violation(satisfied.constraints());
    double loss = sign * (satisfied.value().value() - other.value().value());
    if (saved > 0 && loss > 0) {
      leastPrice = Math.max(leastPrice, 2 * loss / saved);
      raiseTo(leastPrice);
    }
  }

  /** The change of each constraint over a unit step. */
  public double[] slopes() {
    return IntStream.range(0, slopes.length).mapToDouble(this::slope).toArray();
  }

  double slope(int constraint) {
    return slopes[constraint] > 0 ? slopes[constraint] : 1;
  }

  /**
   * Follows a constraint's slope: up at once and down slowly, so that a flat spot does not take
   * over.
   */
  void observeSlope(int constraint, double slope) {
    slopes[constraint] =
        Math.max(slope, Math.min(slopes[constraint] / 2, between(slopes[constraint], slope)));
  }

  /** Lets the price fall towards what a new step needs, as in Powell's VF02. */
  void relaxTo(double needed) {
    price =
        Math.max(
            Math.max(needed, leastPrice), Math.min((price + needed) / 2, between(price, needed)));
  }

  /**
   * A value that is many orders too large, as one wild model can leave, loses half of those each
   * time.
   */
  private static double between(double old, double now) {
    return now > 0 ? LAG * Math.sqrt(old) * Math.sqrt(now) : old;
  }

  void raiseTo(double needed) {
    price = Math.max(price, needed);
  }
}
