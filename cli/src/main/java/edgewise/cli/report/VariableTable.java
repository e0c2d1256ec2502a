package edgewise.cli.report;

import edgewise.cli.common.Words;
import edgewise.cli.result.Solved;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Point;
import edgewise.problem.Variable;
import edgewise.run.Event;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Each variable's start, best value, place in its range and path. */
final class VariableTable {
  private static final int DIGITS = 6;
  private static final double ROUNDING = 1e-15;

  private final Html html;
  private final Solved solved;
  private final Recording recording;

  VariableTable(Html html, Solved solved, Recording recording) {
    this.html = html;
    this.solved = solved;
    this.recording = recording;
  }

  void draw(String title, Point x) {
    Optional<Point> start = Origin.of(solved.study(), recording).map(Origin::point);
    boolean hasSteps = !solved.study().grid().isEmpty();
    List<String> values = solved.coordinates(x);
    html.open("section", "class", "wide").heading(title, x.size()).open("table");
    html.row(
        "th",
        "variable",
        start.isEmpty() ? "" : "start",
        "value",
        hasSteps ? "step" : "",
        "min",
        "",
        "max",
        recording.path().isEmpty() ? "" : "path");
    for (int j = 0; j < x.size(); j++) {
      Variable variable = solved.study().region().variables().get(j);
      double from = start.orElse(x).get(j);
      html.open("tr").element("td", variable.name());
      html.element("td", start.isEmpty() ? "" : Words.number(from, DIGITS), "class", "faint");
      html.element("td", values.get(j));
      html.element("td", solved.study().grid().step(j).map(VariableTable::bound).orElse(""));
      range(variable.bounds(), j, from, x.get(j));
      path(j, from, x.get(j));
      html.close("tr");
    }
    html.close("table");
    if (start.isPresent()) {
      html.element(
          "p",
          "The grey dot is the start and the blue one the result. A bound in bold is reached. A path"
              + " follows the best point through the evaluations, from its least value to its greatest.");
    }
    html.close("section");
  }

  static String bound(@Nullable Rational bound) {
    return bound == null ? "" : Words.number(bound.doubleValue(), DIGITS);
  }

  private void range(Interval bounds, int j, double start, double best) {
    double min = bounds.doubleMin();
    double max = bounds.doubleMax();
    html.element(
        "td", bound(bounds.min()), "class", isAt(min, best, max - min) ? "reached" : "faint");
    if (Double.isFinite(max - min) && min < max) {
      Marks.place(html, share(j, start, min, max), share(j, best, min, max));
    } else {
      html.element("td", "");
    }
    html.element(
        "td", bound(bounds.max()), "class", isAt(max, best, max - min) ? "reached" : "faint");
  }

  private static boolean isAt(double bound, double x, double range) {
    return Math.abs(x - bound) <= (Double.isFinite(range) ? ROUNDING * range : 0);
  }

  private void path(int j, double start, double best) {
    if (recording.path().isEmpty()) {
      html.element("td", "");
      return;
    }
    List<Chart.Spot> spots = new ArrayList<>(List.of(new Chart.Spot(0, start)));
    for (Event.Evaluated gain : recording.path()) {
      spots.add(
          new Chart.Spot(gain.number() / (double) recording.evaluations(), gain.point().get(j)));
    }
    spots.add(new Chart.Spot(1, best));
    DoubleSummaryStatistics seen = spots.stream().mapToDouble(Chart.Spot::y).summaryStatistics();
    spots.replaceAll(
        it -> new Chart.Spot(Math.min(it.x(), 1), share(j, it.y(), seen.getMin(), seen.getMax())));
    Marks.stairs(html, spots);
  }

  private double share(int j, double x, double min, double max) {
    double share =
        solved.study().logarithmic().contains(j)
            ? Math.log(x / min) / Math.log(max / min)
            : (x - min) / (max - min);
    return Double.isFinite(share) ? Math.max(0, Math.min(share, 1)) : 0.5;
  }
}
