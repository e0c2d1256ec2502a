package edgewise.checker;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A certificate's verification, with what is proved about the point that its run returned.
 *
 * <p>The stationarity measure at x is the most that the linear model can fall over feasible steps
 * of length at most 1: &chi;(x) = max { -&nabla;f(x) &middot; s : x + s feasible, |s| &le; 1 }. It
 * is 0 exactly at a constrained stationary point (Conn, Gould and Toint, <i>Trust-Region
 * Methods</i>, 2000). For a maximization, read -f for f.
 */
public final class Examination {
  private final Verification verification;
  private final Optional<String> result;
  private final Bound stationarity;
  private final Bound gap;
  private final OptionalDouble cosineMeasure;

  Examination(
      Verification verification,
      Optional<String> result,
      Bound stationarity,
      Bound gap,
      OptionalDouble cosineMeasure) {
    this.verification = verification;
    this.result = result;
    this.stationarity = stationarity;
    this.gap = gap;
    this.cosineMeasure = cosineMeasure;
  }

  static Examination withoutResult(Verification verification, String reason) {
    Bound none = Bound.none(reason);
    return new Examination(verification, Optional.empty(), none, none, OptionalDouble.empty());
  }

  /** Returns the verdicts. */
  public Verification verification() {
    return verification;
  }

  /** Returns what the verdicts prove about the result of a verified run, as a clause. */
  public Optional<String> result() {
    return result;
  }

  /** Returns a bound on the stationarity measure at the result. */
  public Bound stationarity() {
    return stationarity;
  }

  /**
   * Returns a bound on how much better than at the result the objective is at any feasible point.
   */
  public Bound gap() {
    return gap;
  }

  /**
   * Returns a lower estimate of the cosine measure of the last poll's pattern, in the scaled
   * variables. Near 0, a failed poll says little. It is empty without a poll, and after an adaptive
   * one. No bound rests on it.
   */
  public OptionalDouble cosineMeasure() {
    return cosineMeasure;
  }
}
