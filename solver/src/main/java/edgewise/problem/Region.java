package edgewise.problem;

import edgewise.internal.names.NamedList;
import java.util.List;

/**
 * The feasible region: the x within the variables' bounds that satisfy l &le; Ax &le; u. The rows
 * may be degenerate, redundant or contradictory.
 *
 * @param variables their order is the order of x everywhere
 * @param constraints the rows of A with their bounds
 */
public record Region(List<Variable> variables, List<Constraint> constraints) {
  /** Checks that names are unique and that the rows fit the variables. */
  public Region {
    variables = NamedList.of("variables", variables, Variable::name);
    constraints = NamedList.of("constraints", constraints, Constraint::name);
    for (Constraint row : constraints) {
      for (int j : row.coefficients().keySet()) {
        if (j < 0 || j >= variables.size()) {
          throw new IllegalArgumentException(
              "%s has a coefficient at position %d, but there are %d variables"
                  .formatted(row.name(), j, variables.size()));
        }
      }
    }
  }

  /** Starts a region with no variables. */
  public static Builder builder() {
    return new Builder();
  }

  /** Builds a {@link Region}. */
  public static final class Builder extends RegionBuilder<Builder> {
    private Builder() {}

    @Override
    protected Builder self() {
      return this;
    }

    /** Returns the region described so far. */
    public Region build() {
      return buildRegion();
    }
  }
}
