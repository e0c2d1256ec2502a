package edgewise.number;

import org.jspecify.annotations.Nullable;

/**
 * The numbers from min to max, both included. A min above the max is allowed, and is empty.
 *
 * @param min the lower end, or null for none
 * @param max the upper end, or null for none
 */
public record Interval(@Nullable Rational min, @Nullable Rational max) {
  /** Every number. */
  public static final Interval ALL = new Interval(null, null);

  /** Returns the interval between two shortest decimals; an infinite end is none. */
  public static Interval of(double min, double max) {
    return new Interval(
        min == Double.NEGATIVE_INFINITY ? null : Rational.ofDecimal(min),
        max == Double.POSITIVE_INFINITY ? null : Rational.ofDecimal(max));
  }

  /** Returns the interval that holds one number. */
  public static Interval point(Rational value) {
    return new Interval(value, value);
  }

  /** Tells whether this holds exactly one number. */
  public boolean isPoint() {
    return min != null && min.equals(max);
  }

  /** Tells whether the min is above the max. */
  public boolean isEmpty() {
    return min != null && max != null && min.compareTo(max) > 0;
  }

  /** Tells whether min &le; value &le; max. */
  public boolean contains(Rational value) {
    return (min == null || min.compareTo(value) <= 0) && (max == null || value.compareTo(max) <= 0);
  }

  /** Returns the double nearest to the lower end, or negative infinity. */
  public double doubleMin() {
    return min == null ? Double.NEGATIVE_INFINITY : min.doubleValue();
  }

  /** Returns the double nearest to the upper end, or positive infinity. */
  public double doubleMax() {
    return max == null ? Double.POSITIVE_INFINITY : max.doubleValue();
  }
}
