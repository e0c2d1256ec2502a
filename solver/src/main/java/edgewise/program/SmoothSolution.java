package edgewise.program;

import java.util.List;

/**
 * Where the solve of a {@link SmoothProgram} ended.
 *
 * @param status why it ended there
 * @param objective the value of f
 * @param x a feasible point
 * @param multipliers as in {@link Solution.Optimal}: for the n variables' bounds, then the m rows
 * @param residual |g - &Sigma; &lambda;<sub>i</sub> a<sub>i</sub>| / max(1, |g|) in the maximum
 *     norm, for the gradient g, the multipliers &lambda; and the normals a; 0 at a KKT point
 * @param evaluations how often f was called
 */
public record SmoothSolution(
    Status status,
    double objective,
    List<Double> x,
    List<Double> multipliers,
    double residual,
    long evaluations) {
  /** Copies the lists. */
  public SmoothSolution {
    x = List.copyOf(x);
    multipliers = List.copyOf(multipliers);
  }

  /** Why a solve ended. */
  public enum Status {
    /** The residual is within the tolerance. For a convex program, x is then optimal. */
    CONVERGED,
    /** The evaluations are spent. */
    BUDGET,
    /** No step improves f: the tolerance is below its rounding error, or the gradient is wrong. */
    STALLED,
    /** f was still improving at a distance of about 1e20 along a feasible line. */
    UNBOUNDED
  }
}
