package edgewise.cli.analysis;

import edgewise.analysis.Classification;
import edgewise.analysis.Extent;
import edgewise.analysis.Feasible;
import edgewise.analysis.Reason;
import edgewise.cli.common.Table;
import edgewise.cli.common.Words;
import edgewise.io.internal.Hints;
import edgewise.number.Rational;
import edgewise.problem.Region;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Shows the analysis of a region that has a point. */
final class FeasibleReport {
  /** Names that fit on a line beside the constraint that they imply. */
  private static final int USUAL_LIST = 6;

  private final PrintWriter out;
  private final List<String> variables;
  private final boolean all;

  FeasibleReport(PrintWriter out, Region region, boolean all) {
    this.out = out;
    this.variables = Phrases.variables(region);
    this.all = all;
  }

  void print(Feasible analysis) {
    out.printf(
        "Feasible and %s, of dimension %d in %s. Every verdict is proved in exact arithmetic.%n",
        analysis.isBounded() ? "bounded" : "unbounded",
        analysis.dimension(),
        Words.count(variables.size(), "variable"));
    out.println(Hints.printable(extent(analysis.extent())));
    printImpliedEqualities(Phrases.names(analysis.impliedEqualities()));
    printRedundant(
        Phrases.once(analysis.redundant()),
        analysis.dimension() < variables.size() ? ", given the equalities" : "");
    if (all) {
      printNecessary(Phrases.once(analysis.findings()));
    }
    printTally(Phrases.tally(analysis.findings()));
  }

  private String extent(Extent extent) {
    if (extent instanceof Extent.Bounded bounded) {
      return bounded.reason() == Reason.BOUNDS
          ? "Every variable has both bounds."
          : "A linear program shows that no direction leads out for ever.";
    }
    List<Rational> ray = ((Extent.Unbounded) extent).ray();
    List<String> moves =
        IntStream.range(0, ray.size())
            .filter(j -> !ray.get(j).isZero())
            .mapToObj(j -> variables.get(j) + " by " + Phrases.number(ray.get(j)))
            .toList();
    return "A linear program found a step that can be repeated for ever: " + list(moves) + ".";
  }

  private void printImpliedEqualities(List<String> names) {
    out.println();
    if (names.isEmpty()) {
      out.println("No implied equalities: at some point, every inequality is strict.");
      return;
    }
    out.printf("Implied equalities (%d), tight everywhere by a linear program:%n", names.size());
    Phrases.printWrapped(out, names);
  }

  private void printRedundant(List<Classification.Redundant> findings, String given) {
    out.println();
    if (findings.isEmpty()) {
      out.println("No redundant constraints.");
      return;
    }
    out.printf("Redundant (%d), and removable all at once:%n", findings.size());
    Table table = new Table().row("constraint", "test", "why");
    findings.forEach(f -> table.row(f.inequality().name(), Words.of(f.reason()), why(f, given)));
    table.print(out);
  }

  private String why(Classification.Redundant finding, String given) {
    List<String> causes = Phrases.names(finding.impliedBy().keySet());
    return finding
        .original()
        .map(original -> "repeats " + original.name() + given)
        .orElse(causes.isEmpty() ? "always holds" : "implied by " + list(causes));
  }

  private void printNecessary(List<Classification> findings) {
    List<Classification> necessary =
        findings.stream().filter(f -> f instanceof Classification.Necessary).toList();
    out.printf("%nNecessary (%d):%n", necessary.size());
    Table table = new Table().row("constraint", "test");
    necessary.forEach(f -> table.row(f.inequality().name(), Words.of(f.reason())));
    table.print(out);
  }

  private void printTally(Map<Reason, Integer> counts) {
    int total = counts.values().stream().mapToInt(Integer::intValue).sum();
    if (total > 0) {
      out.printf("%nThe tests that settled the %s:%n", Words.count(total, "constraint"));
      Table table = new Table();
      counts.forEach((reason, count) -> table.row(Words.of(reason), count.toString()));
      table.print(out);
    }
  }

  private String list(List<String> items) {
    return Phrases.list(items, all ? items.size() : USUAL_LIST);
  }
}
