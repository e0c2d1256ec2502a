package edgewise.cli.report;

import edgewise.cli.common.Words;
import edgewise.number.Interval;
import edgewise.problem.Constraint;
import edgewise.problem.Point;
import edgewise.problem.Region;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** How far a point is from each linear inequality, the tightest first. */
final class SlackTable {
  private static final int DIGITS = 6;
  private static final int SHOWN = 200;
  // A slack within this share of a row's terms is their rounding.
  private static final double ROUNDING = 1e-12;

  private record Standing(Constraint row, double value, double slack) {}

  private SlackTable() {}

  static void draw(Html html, Region region, Point x) {
    List<Standing> rows =
        region.constraints().stream()
            .filter(row -> !row.bounds().isPoint() && !row.bounds().equals(Interval.ALL))
            .map(row -> standing(row, x))
            .sorted(Comparator.comparingDouble(Standing::slack))
            .toList();
    if (rows.isEmpty()) {
      return;
    }
    html.open("section").heading("Slacks of the linear inequalities", rows.size()).open("table");
    html.row("th", "constraint", "min", "value", "max", "slack");
    for (Standing it : rows.subList(0, Math.min(rows.size(), SHOWN))) {
      Interval bounds = it.row().bounds();
      html.row(
          "td",
          it.row().name(),
          VariableTable.bound(bounds.min()),
          Words.number(it.value(), DIGITS),
          VariableTable.bound(bounds.max()),
          Words.number(it.slack(), DIGITS / 2));
    }
    html.close("table");
    if (rows.size() > SHOWN) {
      html.element("p", "These are the tightest " + SHOWN + " of " + rows.size() + ".");
    }
    html.close("section");
  }

  private static Standing standing(Constraint row, Point x) {
    double[] terms =
        row.coefficients().entrySet().stream()
            .mapToDouble(a -> a.getValue().doubleValue() * x.get(a.getKey()))
            .toArray();
    double rounding = ROUNDING * Arrays.stream(terms).map(Math::abs).sum();
    double value = Arrays.stream(terms).sum();
    double slack = Math.min(value - row.bounds().doubleMin(), row.bounds().doubleMax() - value);
    return new Standing(row, Math.abs(value) > rounding ? value : 0, slack > rounding ? slack : 0);
  }
}
