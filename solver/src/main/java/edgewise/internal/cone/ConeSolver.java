package edgewise.internal.cone;

import edgewise.internal.exact.cone.Cone;
import edgewise.internal.exact.cone.ExactCones;
import edgewise.internal.exact.cone.Generators;
import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.floating.cone.DoubtException;
import edgewise.internal.floating.cone.FloatCones;
import edgewise.internal.shared.doubledescription.Budget;
import edgewise.internal.shared.doubledescription.Enumeration;
import edgewise.internal.shared.doubledescription.OverBudgetException;
import edgewise.problem.Arithmetic;
import edgewise.run.Polling;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Finds the generators of one run's tangent cones, and reuses the null space of the equalities that
 * they begin with. One thread uses an instance.
 */
public final class ConeSolver {
  private final Arithmetic arithmetic;
  private final Enumeration method;
  private final Budget budget;
  private final Subspaces<ExactCones> exact = new Subspaces<>(ExactCones::in, ExactCones::within);
  private final Subspaces<FloatCones> floats = new Subspaces<>(FloatCones::in, FloatCones::within);

  /**
   * @param rayLimit the most rays held at once, or subsets tried, for a degenerate cone
   */
  public ConeSolver(Arithmetic arithmetic, Polling.Generators method, int rayLimit) {
    this.arithmetic = arithmetic;
    this.method =
        switch (method) {
          case DOUBLE_DESCRIPTION -> Enumeration.DOUBLE_DESCRIPTION;
          case INDEPENDENT_SUBSETS -> Enumeration.INDEPENDENT_SUBSETS;
        };
    this.budget = Budget.ofRays(rayLimit);
  }

  /** Empty when the enumeration passes the limit. */
  public Optional<ConeSolution> solve(Cone cone) {
    Optional<Generators<double[]>> proposal =
        arithmetic == Arithmetic.EXACT ? Optional.empty() : propose(cone);
    if (arithmetic == Arithmetic.FLOAT && proposal.isPresent()) {
      return Optional.of(new ConeSolution(proposal.get(), Optional.empty(), false, false, 0));
    }
    try {
      return Optional.of(decide(cone, proposal));
    } catch (OverBudgetException tooMany) {
      return Optional.empty();
    }
  }

  /** A cone with too many rays goes to the exact core too: hidden equalities may be the cause. */
  private Optional<Generators<double[]>> propose(Cone cone) {
    try {
      return Optional.of(floats.of(cone).generators(cone.inequalities(), method, budget));
    } catch (DoubtException | OverBudgetException undecided) {
      return Optional.empty();
    }
  }

  private ConeSolution decide(Cone cone, Optional<Generators<double[]>> proposal) {
    Generators<IntegerVector> found =
        exact.of(cone).generators(cone.inequalities(), method, budget);
    Generators<double[]> unit = UnitGenerators.of(found, cone.dimension());
    Optional<Generators<BigInteger[]>> integers =
        Optional.of(found.map(vector -> vector.toDense(cone.dimension())));
    if (proposal.isEmpty()) {
      return new ConeSolution(unit, integers, false, arithmetic != Arithmetic.EXACT, 0);
    }
    GeneratorAgreement check = GeneratorAgreement.of(proposal.get(), unit);
    return check.agrees() && proposal.get().independent() == unit.independent()
        ? new ConeSolution(proposal.get(), Optional.empty(), true, false, check.worstAngle())
        : new ConeSolution(unit, integers, true, true, check.worstAngle());
  }
}
