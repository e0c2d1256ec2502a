package edgewise.checker;

/**
 * What a certificate can claim. Hypotheses, figures and theorems are those of Lewis and Torczon,
 * <i>Pattern search methods for linearly constrained minimization</i> (2000).
 */
public enum Claim {
  /** The file is whole, and its digest matches. */
  INTACT("The file is intact"),
  /** Each point is feasible: exactly, or in a floating run as the feasibility promise says. */
  FEASIBLE_POINTS("Every point is feasible"),
  /** The sides treated as equalities hold with equality on the whole region. */
  IMPLIED_EQUALITIES("Implied equalities are proved"),
  /** The region stays the same without all the sides that are dropped. */
  REDUNDANCY("Redundant constraints are proved"),
  /** Theorem 5.1. */
  LATTICE("Theorem 5.1: iterates lie on the lattice"),
  /** Each trial step is a poll direction, or a whole combination of the declared basis. */
  INTEGRAL_PATTERNS("Hypothesis 0 (1, 3): patterns are integral"),
  /** A working set always has the same integral generators, so there are finitely many. */
  FINITE_PATTERNS("Hypothesis 0 (2): core patterns are from a finite set"),
  /** Every generator lies in its cone or polyhedron. */
  FEASIBLE_GENERATORS("Generators are feasible"),
  /** No generator is missing. */
  COMPLETE_GENERATORS("Generators are complete"),
  /** A failed poll followed the tangent cone for every radius up to the declared one. */
  NESTED_CONES("Hypothesis 0 (2): polls cover all nested cones"),
  /** Figure 3.5. */
  STEP_UPDATES("Hypothesis 0 (4): steps follow the update rules"),
  /** The step shrinks only after every feasible poll point was tried without success. */
  CONTRACTIONS("Hypothesis 0 (5): only a whole failed poll contracts"),
  /** The iterate moves only to a better trial point, and a success improves by enough. */
  DECREASE("Accepted steps improve the objective"),
  /** The constraint matrix is rational. */
  RATIONAL_CONSTRAINTS("Hypothesis 1: the constraints are rational"),
  /** The region is bounded, so that a continuous objective has compact level sets. */
  COMPACT_LEVEL_SET("Hypothesis 2: the level set is compact"),
  /** No trial step is longer than a declared multiple of the step. */
  BOUNDED_PATTERNS("Hypothesis 4: patterns are bounded"),
  /** Figure 4.1: the next iterate is at least as good as every feasible poll point. */
  COMPLETE_POLLING("Hypothesis 5: each iterate is the best of its poll"),
  /** A run's result is its best trial; a program's is the objective's value at its point. */
  RESULT("The result is as reported"),
  /** A program's point and multipliers meet the Karush-Kuhn-Tucker conditions. */
  OPTIMALITY("The optimality conditions hold"),
  /** A program's objective is convex, or concave if maximized, so that its optimum is global. */
  CONVEXITY("The optimum is global"),
  /** The constraints, with non-negative weights, sum to a contradiction. */
  INFEASIBILITY("The region is empty"),
  /** The conflict's constraints can hold without any one of them. */
  IRREDUCIBILITY("The conflict is irreducible"),
  /** A ray stays in the region, and a program's objective improves along it without limit. */
  UNBOUNDEDNESS("There is an unbounded ray"),
  /** The region has no ray. */
  BOUNDEDNESS("The region is bounded"),
  /** The region has the stated dimension, and no implied equality is overlooked. */
  DIMENSION("The dimension is right"),
  /** The region grows without any one of the constraints that remain. */
  NECESSITY("The remaining constraints are necessary"),
  /** The region that a floating run searched holds all of the given one. */
  WIDENING("Relaxed constraints cut nothing off"),
  /** Each variable that has a step is a whole multiple of it, at every point. */
  GRID("Every point is on the grid"),
  /** A point that a run meets again has the value that it had. */
  SINGLE_VALUES("Each point has one value"),
  /** No more than a declared number of search steps fail in a row, so that polls recur. */
  RECURRING_POLLS("Polls recur"),
  /** The variables, constraints and sense are those of a given problem file. */
  PROBLEM("The certificate is about this problem"),
  /** Each recorded value is that of the problem's formula, up to rounding. */
  VALUES("The recorded values are the formula's");

  private final String statement;

  Claim(String statement) {
    this.statement = statement;
  }

  /** Returns the claim in words. */
  public String statement() {
    return statement;
  }
}
