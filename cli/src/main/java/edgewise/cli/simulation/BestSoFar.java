package edgewise.cli.simulation;

import edgewise.cli.common.Table;
import edgewise.cli.common.Terminal;
import edgewise.io.internal.Hints;
import edgewise.problem.Outcome;
import edgewise.problem.Region;
import edgewise.run.Event;
import edgewise.run.Listener;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Remembers the best point, for a run that is cut off before it has a result. */
final class BestSoFar implements Listener {
  private final Region region;
  private final Terminal terminal;
  private volatile Event.@Nullable Evaluated best;
  private volatile String caveat = "";
  private List<String> latestMissed = List.of();

  BestSoFar(Region region, Terminal terminal) {
    this.region = region;
    this.terminal = terminal;
  }

  @Override
  public void on(Event event) {
    if (event instanceof Event.Assessed assessed) {
      latestMissed = assessed.assessment().missed();
    } else if (event instanceof Event.Evaluated evaluated && evaluated.best()) {
      caveat = latestMissed.isEmpty() ? "" : ", missing " + String.join(", ", latestMissed);
      best = evaluated;
    }
  }

  /** Prints the point on stderr, even if quiet. */
  void print() {
    Event.Evaluated found = best;
    if (found == null || !(found.outcome() instanceof Outcome.Value value)) {
      return;
    }
    Table table = new Table();
    for (int j = 0; j < found.point().size(); j++) {
      table.row(region.variables().get(j).name(), found.point().text(j));
    }
    PrintWriter err = terminal.err();
    err.println("the best value so far was " + value.value() + Hints.printable(caveat) + ", at");
    table.print(err);
    err.flush();
  }
}
