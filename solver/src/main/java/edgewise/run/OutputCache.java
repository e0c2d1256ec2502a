package edgewise.run;

import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.problem.RunAbortedException;

/**
 * A cache that keeps all of a black box's outputs, as a study with several needs. It holds what the
 * black box gave and nothing that was computed from it, so the objective's formula and the
 * constraints may change between runs. An entry's outcome is its first output.
 */
public interface OutputCache extends Cache {

  /** Returns the outputs of one of the {@link #entries}. */
  Outputs outputs(Entry entry);

  /**
   * Stores a new evaluation before the search uses it.
   *
   * @throws RunAbortedException if it cannot be stored
   */
  void store(int number, Point point, Outputs outputs);

  @Override
  default void store(Entry entry) {
    store(entry.number(), entry.point(), Outputs.of(entry.outcome()));
  }
}
