package edgewise.run;

import edgewise.problem.Outcome;
import edgewise.problem.Point;
import java.util.Optional;

/** Evaluations that outlive a run, such as a journal. No point that it holds is evaluated again. */
public interface Cache {
  /** Returns the outcome stored for this very point. */
  Optional<Outcome> find(Point point);

  /** Stores a new outcome before the search uses it. Workers may call this at the same time. */
  void store(Point point, Outcome outcome);

  /** Returns the number of outcomes stored. Those of earlier runs count against the budget. */
  int size();
}
