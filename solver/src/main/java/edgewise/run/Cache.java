package edgewise.run;

import edgewise.problem.Outcome;
import edgewise.problem.Point;
import edgewise.problem.RunAbortedException;
import java.util.List;

/**
 * Evaluations that outlive a run, such as a journal. No point that it holds is evaluated again, and
 * all that it holds counts against the budget. The search is deterministic, so a run with the same
 * problem and options retraces the earlier one for free and then goes on.
 */
public interface Cache {
  /** Returns what is stored, oldest first. Of several values for one point, the last holds. */
  List<Entry> entries();

  /**
   * Stores a new evaluation before the search uses it. Workers may call this at the same time.
   *
   * @throws RunAbortedException if it cannot be stored
   */
  void store(Entry entry);

  /**
   * One finished call of the objective.
   *
   * @param number the number that the objective was given, from 1
   * @param point where it was made
   * @param outcome what it gave
   */
  record Entry(int number, Point point, Outcome outcome) {}
}
