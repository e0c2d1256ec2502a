package edgewise.internal.poll;

import edgewise.internal.iteration.PollReport;
import edgewise.internal.iteration.Strategy;

/** The trials of an iteration whose failure says that no nearby feasible direction improves. */
public interface Poll {
  Strategy strategy();

  /** What the poll did, once its strategy is done. */
  PollReport report();
}
