package edgewise.run;

import edgewise.problem.Outcome;
import edgewise.problem.Point;
import java.time.Duration;

/**
 * What a run tells its listeners, in order and on the caller's thread. Later releases may add
 * kinds.
 */
public interface Event {
  /**
   * The region is reduced and the search is about to begin.
   *
   * @param start the feasible point nearest to the start given
   * @param dimension the region's dimension, after explicit and implied equalities
   * @param maxEvaluations the budget
   */
  record Started(Point start, int dimension, int maxEvaluations) implements Event {}

  /**
   * The search used an evaluation for the first time.
   *
   * @param number how many the search has used, this one included
   * @param call the number that the objective was given, which differs only for a cache that was
   *     filled with other options
   * @param point where it was made
   * @param outcome what it gave
   * @param best whether it is the best so far
   * @param elapsed the time since the run began
   */
  record Evaluated(
      int number, int call, Point point, Outcome outcome, boolean best, Duration elapsed)
      implements Event {}

  /**
   * In a study with outputs or nonlinear constraints, this comes just before each {@link Evaluated}
   * that has a value.
   *
   * @param assessment that evaluation's outputs and slacks
   */
  record Assessed(Assessment assessment) implements Event {}

  /**
   * An iteration ended: a round of search steps, or a poll.
   *
   * @param number its number, from 1
   * @param evaluations the evaluations so far
   * @param centre the iterate after it
   * @param step its step or trust-region radius, in units of each variable's scale
   * @param success whether it moved the iterate
   * @param workingSet the number of inequalities within the step of the iterate
   * @param directions the number of directions in the poll, or 0 for search steps
   * @param degenerate whether the poll's working set had dependent normals
   */
  record Iterated(
      int number,
      int evaluations,
      Point centre,
      double step,
      boolean success,
      int workingSet,
      int directions,
      boolean degenerate)
      implements Event {}

  /**
   * The run has been at its own work for a second without another event. It repeats each second.
   */
  final class Working implements Event {
    private final String task;
    private final Duration elapsed;

    /** Takes what the accessors return. */
    public Working(String task, Duration elapsed) {
      this.task = task;
      this.elapsed = elapsed;
    }

    /** Returns what it is doing, as a phrase such as "enumerating rays". */
    public String task() {
      return task;
    }

    /** Returns the time since the run began. */
    public Duration elapsed() {
      return elapsed;
    }
  }

  /**
   * Something that the user should know; the run goes on.
   *
   * @param message one sentence
   */
  record Warning(String message) implements Event {}

  /**
   * The run ended.
   *
   * @param result what the caller is about to get
   */
  record Finished(Result result) implements Event {}
}
