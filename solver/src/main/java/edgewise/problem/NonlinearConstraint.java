package edgewise.problem;

import static java.util.Objects.requireNonNull;

import java.util.OptionalDouble;

/**
 * A constraint min &le; h(x, y) &le; max on the variables and the outputs. Trial points may break
 * it, unless it is a {@linkplain #hard hard rule}. Immutable.
 */
public final class NonlinearConstraint {
  private final String name;
  private final OutputFunction function;
  private final double min;
  private final double max;
  private final OptionalDouble tolerance;
  private final boolean hard;

  private NonlinearConstraint(Builder builder) {
    name = builder.name;
    function = builder.function;
    min = builder.min;
    max = builder.max;
    tolerance = builder.tolerance;
    hard = builder.hard;
  }

  /**
   * Starts the constraint min &le; h &le; max. An infinite limit means none, and equal limits make
   * an equality.
   */
  public static Builder builder(String name, OutputFunction h, double min, double max) {
    return new Builder(name, h, min, max);
  }

  /** Returns its name, which no other constraint has. */
  public String name() {
    return name;
  }

  /** Returns h. */
  public OutputFunction function() {
    return function;
  }

  /** Returns the lower limit, or negative infinity. */
  public double min() {
    return min;
  }

  /** Returns the upper limit, or infinity. */
  public double max() {
    return max;
  }

  /** See {@link Builder#tolerance}. */
  public OptionalDouble tolerance() {
    return tolerance;
  }

  /** See {@link Builder#hard}. */
  public boolean hard() {
    return hard;
  }

  /** Returns how far a value of h is inside the nearer limit; negative outside. */
  public double slack(double value) {
    return Math.min(value - min, max - value) + 0.0;
  }

  /** Builds a {@link NonlinearConstraint}. */
  public static final class Builder {
    private final String name;
    private final OutputFunction function;
    private final double min;
    private final double max;
    private OptionalDouble tolerance = OptionalDouble.empty();
    private boolean hard;

    private Builder(String name, OutputFunction function, double min, double max) {
      if (!(min <= max) || (Double.isInfinite(min) && Double.isInfinite(max))) {
        throw new IllegalArgumentException(
            name + " needs a finite limit, and a lower limit no greater than the upper");
      }
      this.name = requireNonNull(name);
      this.function = requireNonNull(function);
      this.min = min;
      this.max = max;
    }

    /**
     * Sets by how much h may miss its limits in a result. Default: 1e-6 times the constraint's size
     * if that is below 1, and otherwise 1e-6. The size is that of the limit or, for a limit of 0,
     * about the change of h over one scale near the result. It is never below the rounding of h.
     */
    public Builder tolerance(double tolerance) {
      if (!(tolerance > 0 && Double.isFinite(tolerance))) {
        throw new IllegalArgumentException("the tolerance of " + name + " must be positive");
      }
      this.tolerance = OptionalDouble.of(tolerance);
      return this;
    }

    /**
     * Makes it a hard rule: no point is evaluated where it fails by any amount, or is undefined. It
     * must be an inequality, and h is given no outputs.
     */
    public Builder hard() {
      hard = true;
      return this;
    }

    /** Returns the constraint. */
    public NonlinearConstraint build() {
      if (hard && min == max) {
        throw new IllegalArgumentException(
            "the hard rule " + name + " must be an inequality; doubles cannot keep an equality");
      }
      if (hard && tolerance.isPresent()) {
        throw new IllegalArgumentException(
            "the hard rule " + name + " holds exactly, so it has no tolerance");
      }
      return new NonlinearConstraint(this);
    }
  }
}
