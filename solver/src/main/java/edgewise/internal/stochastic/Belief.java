package edgewise.internal.stochastic;

import edgewise.internal.merit.Evaluation;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The point that a search under random values believes best.
 *
 * @param cause why the search ended
 * @param mean the point, with the means of the values that it gave after it was chosen
 * @param repeats the number of those values
 * @param noise the deviation of one value of the objective; empty if no point was repeated
 * @param missed the nonlinear constraints whose means miss their limits by more than chance
 *     explains
 * @param radius the size of the last ellipsoid
 */
public record Belief(
    Cause cause,
    Evaluation mean,
    int repeats,
    OptionalDouble noise,
    List<String> missed,
    double radius) {

  /** Why a search ended. */
  public enum Cause {
    /** The model fits, and leaves little to gain. */
    CONVERGED,
    /** The values ask for a closer look than one move on the grid, and no neighbour is better. */
    ON_GRID,
    /** The mean is clearly as good as the target. */
    TARGET,
    /** The rest of the budget is needed for the last repeats, or the run must stop. */
    SPENT,
    /** The values show no trend above their noise. */
    FLAT,
    /** No quadratic fits, even at the step tolerance. */
    ROUGH,
    /** The way down leads to failures. */
    AT_WALL,
    /** All recent evaluations failed. */
    FAILURES,
    /** The centres left every bounded set. */
    DIVERGED
  }

  /** The standard error of the objective's mean. */
  public OptionalDouble standardError() {
    return noise.stream().map(deviation -> deviation / Math.sqrt(repeats)).findFirst();
  }
}
