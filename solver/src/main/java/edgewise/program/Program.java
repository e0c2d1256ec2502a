package edgewise.program;

import static java.util.Objects.requireNonNull;

import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Region;
import edgewise.problem.RegionBuilder;
import edgewise.problem.Sense;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Minimize or maximize a linear or quadratic f(x) subject to l &le; (x, Ax) &le; u: problem (6) of
 * R. Fletcher, "On Wolfe's method for resolving degeneracy in linearly constrained optimization",
 * SIAM J. Optim. (2014).
 *
 * <pre>{@code
 * Solution solution = Program.builder()
 *     .variable("x", 0, 4).variable("y", 0, 4)
 *     .constraint("sum", new double[] {1, 3}, 0, 5)
 *     .maximize(1, 2)
 *     .build()
 *     .solve(Arithmetic.EXACT);
 * }</pre>
 *
 * @param region the variables and constraints
 * @param sense whether f is minimized or maximized
 * @param objective f
 * @param softWeight null if the rows must hold; otherwise the &nu; of {@link #withSoftRows}
 */
public record Program(
    Region region, Sense sense, QuadraticFunction objective, @Nullable Rational softWeight) {
  /** Checks that the objective fits the variables. */
  public Program {
    requireNonNull(sense);
    requireVariables(objective.linear().keySet(), region);
    requireVariables(objective.hessian().keySet(), region);
    if (softWeight != null && softWeight.signum() < 0) {
      throw new IllegalArgumentException("the objective's weight must not be negative");
    }
  }

  /** Makes a program whose rows must hold. */
  public Program(Region region, Sense sense, QuadraticFunction objective) {
    this(region, sense, objective, null);
  }

  /** Starts a program with no variables, and an objective of zero. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns Fletcher's problem (9): within the variables' bounds, minimize the sum of the rows'
   * violations plus &nu; f(x), or minus that if f is to be maximized.
   *
   * @param weight &nu;; with 0 the solution is a least-violating point
   */
  public Program withSoftRows(Rational weight) {
    return new Program(region, sense, objective, weight);
  }

  /** Solves in floating point. */
  public Solution solve() {
    return solve(Arithmetic.FLOAT);
  }

  /** Solves from a cold start; a {@link ProgramSolver} keeps a warm one. */
  public Solution solve(Arithmetic arithmetic) {
    return new ProgramSolver(this).solve(arithmetic);
  }

  private static void requireVariables(Set<Integer> positions, Region region) {
    for (int j : positions) {
      if (j < 0 || j >= region.variables().size()) {
        throw new IllegalArgumentException(
            "the objective has a coefficient at position %d, but there are %d variables"
                .formatted(j, region.variables().size()));
      }
    }
  }

  /** Builds a {@link Program}. */
  public static final class Builder extends RegionBuilder<Builder> {
    private Sense sense = Sense.MINIMIZE;
    private QuadraticFunction objective = QuadraticFunction.ZERO;

    private Builder() {}

    @Override
    protected Builder self() {
      return this;
    }

    /** Seeks the least c &middot; x. */
    public Builder minimize(double... c) {
      return objective(Sense.MINIMIZE, QuadraticFunction.of(costs(c)));
    }

    /** Seeks the least c &middot; x + x &middot; Gx / 2. */
    public Builder minimize(double[] c, double[][] g) {
      return objective(Sense.MINIMIZE, QuadraticFunction.of(costs(c), g));
    }

    /** Seeks the greatest c &middot; x. */
    public Builder maximize(double... c) {
      return objective(Sense.MAXIMIZE, QuadraticFunction.of(costs(c)));
    }

    /** Seeks the greatest c &middot; x + x &middot; Gx / 2. */
    public Builder maximize(double[] c, double[][] g) {
      return objective(Sense.MAXIMIZE, QuadraticFunction.of(costs(c), g));
    }

    /** Sets any objective, with exact coefficients. */
    public Builder objective(Sense sense, QuadraticFunction objective) {
      this.sense = sense;
      this.objective = objective;
      return this;
    }

    /** Returns the program described so far. */
    public Program build() {
      return new Program(buildRegion(), sense, objective);
    }

    private double[] costs(double[] c) {
      int variables = buildRegion().variables().size();
      if (c.length != variables) {
        throw new IllegalArgumentException(
            "the costs: expected " + variables + " entries, found " + c.length);
      }
      return c;
    }
  }
}
