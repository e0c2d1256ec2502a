package edgewise.run;

import edgewise.problem.Outcome;
import edgewise.problem.Point;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a black-box run ended.
 *
 * @param status why it ended
 * @param best the best point evaluated; empty if no evaluation succeeded
 * @param effort what the run spent
 * @param finalPoll the kind of poll whose failure ended the run, if it converged
 * @param optimality estimates at the best point, where the values at hand allow them
 * @param crossCheck what the exact core did for the floating one
 * @param infeasibility why the region is empty, if it is
 * @param warnings what the user should know, one sentence each
 */
public record Result(
    Status status,
    Optional<Best> best,
    Effort effort,
    Optional<PollKind> finalPoll,
    Optional<Optimality> optimality,
    CrossCheck crossCheck,
    Optional<Infeasibility> infeasibility,
    List<String> warnings) {
  /** Copies the warnings. */
  public Result {
    warnings = List.copyOf(warnings);
  }

  /**
   * Tells whether there is a point worth using: one that meets the constraints, from a run that was
   * neither failed nor unbounded.
   */
  public boolean isUsable() {
    return best.isPresent()
        && status != Status.FAILED
        && status != Status.UNBOUNDED
        && status != Status.UNSATISFIED;
  }

  /** Returns the best point; {@link IllegalStateException} if no evaluation succeeded. */
  public Point x() {
    return requireBest().point();
  }

  /** Returns the best value; {@link IllegalStateException} if no evaluation succeeded. */
  public double objective() {
    return requireBest().value().value();
  }

  /** Returns the number of calls of the objective, those that the cache held included. */
  public int evaluations() {
    return effort.evaluations();
  }

  private Best requireBest() {
    return best.orElseThrow(() -> new IllegalStateException("no point: the status is " + status));
  }

  /**
   * An evaluated point.
   *
   * @param point x
   * @param value f(x), to the last bit
   */
  public record Best(Point point, Outcome.Value value) {}

  /**
   * What a run spent.
   *
   * @param evaluations calls of the objective
   * @param failures those that failed
   * @param firstFailure the cause of the first
   * @param iterations polls and rounds of search steps
   * @param step the last step, in units of each variable's scale
   */
  public record Effort(
      int evaluations, int failures, Optional<String> firstFailure, int iterations, double step) {}

  /**
   * First-order estimates from feasible values alone, after Lewis and Torczon (2000), section 7.3.
   *
   * @param multipliers for each active inequality, by name and in order, the rate at which the best
   *     value improves as that side is relaxed; never negative. For a nonlinear equality it is the
   *     rate as its limit rises, of either sign.
   * @param equalities the names of the explicit and implied equalities, whose multipliers feasible
   *     values cannot reveal
   * @param unique false if the active normals are dependent, so that other multipliers fit as well
   * @param stationarity the length of the estimated gradient's projection on the tangent cone, in
   *     scaled variables; 0 at a Karush-Kuhn-Tucker point
   */
  public record Optimality(
      Map<String, Double> multipliers,
      List<String> equalities,
      boolean unique,
      double stationarity) {
    /** Copies the collections. */
    public Optimality {
      multipliers = Collections.unmodifiableMap(new LinkedHashMap<>(multipliers));
      equalities = List.copyOf(equalities);
    }
  }

  /**
   * The exact core's part in a floating run.
   *
   * @param cones the distinct tangent cones whose generators were built
   * @param checked those that were compared with the exact cone
   * @param replaced those whose floating generators were doubtful or wrong, and were replaced
   * @param worstAngle the largest angle between a confirmed generator and the exact one, in radians
   */
  public record CrossCheck(int cones, int checked, int replaced, double worstAngle) {}

  /**
   * Why no point is feasible.
   *
   * @param conflict the names of constraints that cannot all hold, though they can without any one
   * @param leastViolating a point that minimizes the sum of the rows' violations within the
   *     variables' bounds; empty if those contradict each other
   */
  public record Infeasibility(List<String> conflict, Optional<Point> leastViolating) {
    /** Copies the names. */
    public Infeasibility {
      conflict = List.copyOf(conflict);
    }
  }
}
