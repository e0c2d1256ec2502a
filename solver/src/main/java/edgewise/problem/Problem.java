package edgewise.problem;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Minimize or maximize f(x) subject to l &le; Ax &le; u, knowing f only through its values at
 * feasible points: problem (1.1) of Lewis, Shepherd and Torczon (2007).
 *
 * @param region the variables and constraints
 * @param sense whether f is minimized or maximized
 * @param objective f
 */
public record Problem(Region region, Sense sense, BlackBox objective) {
  /** Checks that there is a variable. */
  public Problem {
    requireNonNull(sense);
    requireNonNull(objective);
    if (region.variables().isEmpty()) {
      throw new IllegalArgumentException("a problem needs at least one variable");
    }
  }

  /** Starts a problem with no variables. */
  public static Builder builder() {
    return new Builder();
  }

  /** Builds a {@link Problem}. */
  public static final class Builder extends RegionBuilder<Builder> {
    private Sense sense = Sense.MINIMIZE;
    private @Nullable BlackBox objective;

    private Builder() {}

    @Override
    protected Builder self() {
      return this;
    }

    /** Seeks the least value of f. */
    public Builder minimize(Objective f) {
      return objective(Sense.MINIMIZE, BlackBox.of(f));
    }

    /** Seeks the greatest value of f. */
    public Builder maximize(Objective f) {
      return objective(Sense.MAXIMIZE, BlackBox.of(f));
    }

    /** Seeks the least value of a function of the exact point. */
    public Builder minimizeExact(ExactObjective f) {
      return objective(Sense.MINIMIZE, BlackBox.ofExact(f));
    }

    /** Seeks the greatest value of a function of the exact point. */
    public Builder maximizeExact(ExactObjective f) {
      return objective(Sense.MAXIMIZE, BlackBox.ofExact(f));
    }

    /** Sets any kind of objective. */
    public Builder objective(Sense sense, BlackBox objective) {
      this.sense = sense;
      this.objective = objective;
      return this;
    }

    /** Returns the problem, which must have a variable and an objective by now. */
    public Problem build() {
      if (objective == null) {
        throw new IllegalStateException("a problem needs an objective: call minimize or maximize");
      }
      return new Problem(buildRegion(), sense, objective);
    }
  }
}
