package edgewise.program;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.floating.activeset.SmoothSolver;
import edgewise.internal.program.Projection;
import edgewise.internal.region.Regions;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Region;
import edgewise.problem.Sense;
import edgewise.program.SmoothSolution.Status;
import java.util.Arrays;
import java.util.Optional;

/**
 * Minimize or maximize a smooth f(x) subject to l &le; (x, Ax) &le; u: the linear constraint
 * program of section 3 in R. Fletcher, "On Wolfe's method for resolving degeneracy in linearly
 * constrained optimization", SIAM J. Optim. (2014). It is solved in floating point, by the
 * active-set method with reduced BFGS directions, from the feasible point nearest to the variables'
 * starts (where there is none, the middle of a finite range, or 0).
 *
 * @param region the variables and constraints
 * @param sense whether f is minimized or maximized
 * @param objective f, with its gradient
 */
public record SmoothProgram(Region region, Sense sense, SmoothFunction objective) {
  private static final double TOLERANCE = 1e-8;
  private static final int EVALUATIONS_PER_VARIABLE = 1000;

  /** Solves to a residual of 1e-8, with at most 1000 (n + 1) evaluations. */
  public Optional<SmoothSolution> solve() {
    return solve(TOLERANCE, EVALUATIONS_PER_VARIABLE * (region.variables().size() + 1));
  }

  /**
   * Seeks a point whose {@link SmoothSolution#residual() residual} is within a tolerance.
   *
   * @return nothing if the region is empty; {@link edgewise.analysis.Analyzer#conflict} says why
   * @throws IllegalArgumentException if f or its gradient is not finite at the start
   */
  public Optional<SmoothSolution> solve(double tolerance, int maxEvaluations) {
    if (!(tolerance > 0) || maxEvaluations < 1) {
      throw new IllegalArgumentException("the tolerance and the evaluations must be positive");
    }
    LinearSystem system = Regions.system(region);
    Rational[] start = Regions.start(region);
    return Projection.nearest(system, start, Arithmetic.FLOAT)
        .map(x -> Arrays.stream(x).mapToDouble(Rational::doubleValue).toArray())
        .map(x -> SmoothSolver.minimize(system, this::minimized, x, tolerance, maxEvaluations))
        .map(result -> solution(result, status(result, tolerance, maxEvaluations)));
  }

  private double minimized(double[] x, double[] gradient) {
    double value = objective.value(x, gradient);
    Arrays.setAll(gradient, j -> signed(gradient[j]));
    return signed(value);
  }

  private SmoothSolution solution(SmoothSolver.Result result, Status status) {
    return new SmoothSolution(
        status,
        signed(result.value()),
        Arrays.stream(result.x()).boxed().toList(),
        Arrays.stream(result.multipliers()).mapToObj(this::signed).toList(),
        result.residual(),
        result.evaluations());
  }

  private static Status status(SmoothSolver.Result result, double tolerance, int maxEvaluations) {
    if (result.unbounded()) {
      return Status.UNBOUNDED;
    }
    if (result.residual() <= tolerance) {
      return Status.CONVERGED;
    }
    return result.evaluations() >= maxEvaluations ? Status.BUDGET : Status.STALLED;
  }

  private double signed(double value) {
    return sense == Sense.MAXIMIZE ? 0.0 - value : value;
  }
}
