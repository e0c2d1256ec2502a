package edgewise.cli.analysis;

import edgewise.analysis.Inequality;
import edgewise.analysis.Survey;
import edgewise.cli.common.Words;
import java.io.PrintWriter;
import java.util.List;

/** Shows what sampling suggests, with every verdict labelled as unproved. */
final class SurveyReport {
  private SurveyReport() {}

  static void print(PrintWriter out, Surveyed surveyed) {
    Survey survey = surveyed.survey();
    if (survey instanceof Survey.Reached reached) {
      out.printf(
          "Unproved: feasible and %s, of dimension %d.%n",
          reached.bounded() ? "bounded" : "unbounded", reached.dimension());
      printList(out, "implied equalities", reached.impliedEqualities());
      printList(out, "redundant", reached.redundant());
      out.printf(
          "The walk was inside after %s.%n",
          Words.count(surveyed.toFeasibility().orElseThrow(), "iteration"));
    } else if (surveyed.holdsOrigin()) {
      out.println("The origin is feasible. The walk found no other point.");
      printList(out, "rows that stopped it", ((Survey.Missed) survey).candidateConflict());
    } else {
      out.println("Unproved: infeasible, since the walk found no point.");
      printList(out, "candidate conflict", ((Survey.Missed) survey).candidateConflict());
    }
    out.printf(
        "%nThis is sampling alone, for %s. A short walk misses points and necessary%n"
            + "constraints; without --method sampling, every verdict is proved.%n",
        Words.count(surveyed.iterations(), "iteration"));
  }

  private static void printList(PrintWriter out, String title, List<Inequality> inequalities) {
    List<String> names = Phrases.names(inequalities);
    if (names.isEmpty()) {
      out.printf("Unproved: %s: none.%n", title);
    } else {
      out.printf("Unproved: %s (%d):%n", title, names.size());
      Phrases.printWrapped(out, names);
    }
  }
}
