package edgewise.io.internal.journal;

import edgewise.problem.Point;

/** A line of a journal other than a header. */
public sealed interface Line permits Asked, Stored {
  /** Returns the number of its evaluation, from 1. */
  int number();

  /** Returns its point. */
  Point point();
}
