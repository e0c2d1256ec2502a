package edgewise.cli.report;

import edgewise.cli.common.Words;
import edgewise.cli.result.Solved;
import edgewise.internal.influence.Influence;
import edgewise.run.Result;
import java.util.Comparator;
import java.util.List;

/** The variables in the order of their effect on the objective near the result. */
final class InfluenceTable {
  private static final int DIGITS = 2;
  private static final int SHOWN = 10;
  // A change below this share of the largest is small, whatever its sign and its digits.
  private static final double SMALL = 0.02;
  private static final double NEGLIGIBLE = 1e-4;
  private static final double ERRORS = 3;

  private InfluenceTable() {}

  static void draw(Html html, Solved solved, Result.Best best, Recording recording) {
    Influence.Sample centre = new Influence.Sample(best.point(), best.value().value());
    List<Influence> all = Influence.at(solved.study(), centre, recording.samples());
    double largest =
        all.stream()
            .filter(Influence::isSure)
            .mapToDouble(it -> Math.abs(it.change()))
            .max()
            .orElse(0);
    List<Influence> known =
        all.stream()
            .filter(it -> it.isSure() || ceiling(it) < SMALL * largest)
            .sorted(Comparator.comparingDouble(it -> -Math.abs(it.change())))
            .toList();
    html.open("section").element("h2", "What matters most");
    if (known.isEmpty()) {
      html.element(
          "p",
          solved.names().size() > Influence.MAX_VARIABLES
              ? "Effects are estimated for up to " + Influence.MAX_VARIABLES + " variables."
              : "The evaluations near the result do not tell the variables' effects apart.");
    } else {
      html.open("table").row("th", "variable", "moved by", "effect", "");
      known.stream().limit(SHOWN).forEach(it -> row(html, solved, it, largest));
      html.close("table").element("p", note(solved, known));
    }
    html.close("section");
  }

  private static void row(Html html, Solved solved, Influence influence, double largest) {
    html.open("tr").element("td", solved.names().get(influence.variable()));
    html.element("td", signed(influence.move()));
    boolean hasDigits = influence.isSure() && Math.abs(influence.change()) > NEGLIGIBLE * largest;
    html.element("td", hasDigits ? signed(influence.change()) : "little");
    Marks.bar(html, Math.abs(influence.change()) / largest);
    html.close("tr");
  }

  private static String note(Solved solved, List<Influence> known) {
    long movable =
        solved.study().region().variables().stream().filter(it -> !it.bounds().isPoint()).count();
    long open = movable - known.size();
    boolean hasEqualities =
        solved.study().region().constraints().stream().anyMatch(row -> row.bounds().isPoint());
    return "The change of the objective when one variable moves, from a quadratic fit near the result. "
        + (hasEqualities ? "The others follow only to keep the equalities. " : "")
        + "Such a move may break a constraint."
        + (known.size() > SHOWN
            ? " These are the first " + SHOWN + " of " + known.size() + "."
            : "")
        + (open > 0
            ? " For " + Words.count(open, "variable") + " the evaluations do not tell."
            : "");
  }

  private static double ceiling(Influence influence) {
    return Math.abs(influence.change()) + ERRORS * influence.error();
  }

  private static String signed(double value) {
    return (value > 0 ? "+" : "") + Words.number(value, DIGITS);
  }
}
