package edgewise.checker;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the caller knows beyond a certificate, from which bounds on its result follow. Lengths are
 * Euclidean, and everything is in the problem's own units.
 */
public final class Premises {
  /** Nothing beyond the certificate. */
  public static final Premises NONE = builder().build();

  private final OptionalDouble lipschitz;
  private final OptionalDouble valueError;
  private final boolean convex;
  private final Optional<Path> problem;

  private Premises(Builder builder) {
    lipschitz = builder.lipschitz;
    valueError = builder.valueError;
    convex = builder.convex;
    problem = builder.problem;
  }

  /** Returns a builder without premises. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the Lipschitz constant of the objective's gradient, if one was given. */
  public OptionalDouble lipschitz() {
    return lipschitz;
  }

  /** Returns the most by which a recorded value errs, if that was given. */
  public OptionalDouble valueError() {
    return valueError;
  }

  /** Tells whether the objective is taken to be convex, or concave if it is maximized. */
  public boolean convex() {
    return convex;
  }

  /** Returns the problem file that the certificate must be about, if one was given. */
  public Optional<Path> problem() {
    return problem;
  }

  /** Collects premises. */
  public static final class Builder {
    private OptionalDouble lipschitz = OptionalDouble.empty();
    private OptionalDouble valueError = OptionalDouble.empty();
    private boolean convex;
    private Optional<Path> problem = Optional.empty();

    private Builder() {}

    /**
     * States that |&nabla;f(x) - &nabla;f(y)| &le; L |x - y| near the result.
     *
     * @throws IllegalArgumentException if it is negative or not finite
     */
    public Builder lipschitz(double constant) {
      lipschitz = size("the Lipschitz constant", constant);
      return this;
    }

    /**
     * States that each recorded value is within this of the objective at the recorded point. The
     * default allows for rounding alone: a unit in the last digit that the values show, and at
     * least 2<sup>-48</sup>, of the first value or the result's, whichever is larger. An exact run
     * adds what rounding its points to doubles changes.
     *
     * @throws IllegalArgumentException if it is negative or not finite
     */
    public Builder valueError(double error) {
      valueError = size("the value error", error);
      return this;
    }

    /** States whether the objective is convex on the region, or concave if it is maximized. */
    public Builder convex(boolean convex) {
      this.convex = convex;
      return this;
    }

    /**
     * Names the problem file that the certificate must be about. If its objective is a formula, the
     * recorded values are recomputed, and the stationarity bound needs no other premise.
     */
    public Builder problem(Path file) {
      problem = Optional.of(file);
      return this;
    }

    /** Returns the premises. */
    public Premises build() {
      return new Premises(this);
    }

    private static OptionalDouble size(String name, double value) {
      if (!(value >= 0) || Double.isInfinite(value)) {
        throw new IllegalArgumentException(name + " must be finite, and not negative");
      }
      return OptionalDouble.of(value);
    }
  }
}
