package edgewise.cli.analysis;

import edgewise.analysis.Conflict;
import edgewise.cli.common.Json;
import edgewise.cli.common.Table;
import edgewise.io.internal.Hints;
import edgewise.number.Rational;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;

/** Shows a conflict and the smallest change that mends it, for every command that meets one. */
public final class ConflictReport {
  private ConflictReport() {}

  /** Prints the conflict as text. */
  public static void print(PrintWriter out, Conflict conflict) {
    int size = conflict.members().size();
    out.println(
        size == 1
            ? "Infeasible: this constraint can never hold."
            : "Infeasible: these %d constraints conflict, and no longer do if any one is dropped."
                .formatted(size));
    Table table = new Table().row("constraint", "bound", "weight", "mended at");
    for (Conflict.Change change : conflict.changes()) {
      table.row(
          change.member().name(),
          (change.member().upper() ? "<= " : ">= ") + Phrases.number(change.from()),
          Phrases.number(weight(conflict, change)),
          Phrases.number(change.to()));
    }
    table.print(out);
    out.printf(
        "Exact proof: with these weights they add up to 0 >= %s.%n",
        Phrases.number(conflict.gap()));
    printSmallestChange(out, conflict);
  }

  /** Adds the members {@code conflict}, {@code conflict_weights}, {@code gap} and {@code mend}. */
  public static Json addTo(Json json, Conflict conflict) {
    Conflict.Change change = conflict.smallestChange();
    return json.put("conflict", Phrases.names(conflict.members()))
        .put("conflict_weights", List.copyOf(conflict.weights().values()))
        .put("gap", conflict.gap())
        .put(
            "mend",
            new Json()
                .put("name", change.member().name())
                .put("from", change.from())
                .put("to", change.to())
                .put("mends_region", conflict.mendsRegion(change)));
  }

  private static void printSmallestChange(PrintWriter out, Conflict conflict) {
    Conflict.Change change = conflict.smallestChange();
    out.printf(
        "Smallest change: %s the bound of %s by %s, to %s. %s%n",
        change.member().upper() ? "raise" : "lower",
        Hints.printable(change.member().name()),
        Phrases.number(change.size()),
        Phrases.number(change.to()),
        conflict.mendsRegion(change) ? "No conflict is then left." : "Another conflict remains.");
  }

  private static Rational weight(Conflict conflict, Conflict.Change change) {
    return Objects.requireNonNull(conflict.weights().get(change.member()));
  }
}
