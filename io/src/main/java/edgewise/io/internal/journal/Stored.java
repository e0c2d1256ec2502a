package edgewise.io.internal.journal;

import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.run.Cache;

/** One evaluation in a journal. */
public record Stored(int number, Point point, Outputs outputs) implements Line {

  /** Returns it with its first output alone. */
  public Cache.Entry entry() {
    return new Cache.Entry(number, point, outputs.first());
  }
}
