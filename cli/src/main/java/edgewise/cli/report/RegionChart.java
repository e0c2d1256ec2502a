package edgewise.cli.report;

import edgewise.cli.report.Chart.Spot;
import edgewise.cli.result.Solved;
import edgewise.internal.plane.Plane;
import edgewise.internal.plane.Plane.Corner;
import edgewise.problem.Outcome;
import edgewise.problem.Point;
import edgewise.run.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The picture of a region of two dimensions, with the search's path. */
final class RegionChart {
  // The picture takes in corners up to this many times the search's own extent away from it.
  private static final int REACH = 10;

  private final Plane plane;
  private final String title;
  private final List<String> names;
  private final List<Point> origin;
  private final Recording recording;

  RegionChart(Plane plane, Solved solved, Recording recording) {
    this.plane = plane;
    this.names = solved.names();
    origin = Origin.of(solved.study(), recording).map(Origin::point).stream().toList();
    title =
        solved.study().grid().isEmpty()
            ? "The region and the search's path"
            : "The continuous region, and the search's path on the grid in it";
    this.recording = recording;
  }

  void draw(Html html, List<Point> best) {
    List<Spot> path =
        new ArrayList<>(spots(recording.path().stream().map(Event.Evaluated::point).toList()));
    path.addAll(spots(best));
    List<Spot> shown = new ArrayList<>(trials(outcome -> true));
    List<Spot> start = spots(origin);
    shown.addAll(path);
    shown.addAll(start);
    shown.addAll(nearCorners(axis(0, shown), axis(1, shown)));
    Axis x = axis(0, shown);
    Axis y = axis(1, shown);
    Chart chart = new Chart(html, title, x, y, Chart.TALL);
    List<Corner> outline = plane.outline(x.min(), x.max(), y.min(), y.max());
    drawRegion(chart, outline);
    List<Spot> failures = trials(Outcome.Failure.class::isInstance);
    chart
        .dots("trial", trials(Outcome.Value.class::isInstance))
        .dots("failed", failures)
        .shape("polyline", "second", path)
        .dots("second", path)
        .dots("start", start)
        .dots("best", spots(best));
    List<String> legend =
        new ArrayList<>(
            List.of("start", "start", "trial", "evaluated", "second", "improved", "best", "best"));
    if (!failures.isEmpty()) {
      legend.addAll(List.of("failed", "failed"));
    }
    chart.close(legend.toArray(new String[0]));
  }

  private static void drawRegion(Chart chart, List<Corner> outline) {
    chart.shape("polygon", "region", outline.stream().map(RegionChart::spot).toList());
    for (int k = 0; k < outline.size(); k++) {
      Corner from = outline.get(k);
      Spot to = spot(outline.get((k + 1) % outline.size()));
      if (!from.edge().isEmpty()) {
        chart
            .shape("polyline", "first", List.of(spot(from), to))
            .label(from.edge(), spot(from), to);
      }
    }
  }

  /** Returns the region's own corners near the search; an unbounded region has no others. */
  private List<Spot> nearCorners(Axis x, Axis y) {
    double across = REACH * (x.max() - x.min());
    double up = REACH * (y.max() - y.min());
    List<Corner> outline =
        plane.outline(x.min() - across, x.max() + across, y.min() - up, y.max() + up);
    List<Spot> corners = new ArrayList<>();
    for (int k = 0; k < outline.size(); k++) {
      Corner next = outline.get((k + 1) % outline.size());
      if (!outline.get(k).edge().isEmpty() && !next.edge().isEmpty()) {
        corners.add(spot(next));
      }
    }
    return corners;
  }

  private Axis axis(int axis, List<Spot> spots) {
    return Axis.linear(
        names.get(plane.variable(axis)), spots.stream().mapToDouble(axis == 0 ? Spot::x : Spot::y));
  }

  private List<Spot> trials(Predicate<Outcome> wanted) {
    return spots(
        recording.trials().stream()
            .filter(trial -> wanted.test(trial.outcome()))
            .map(Event.Evaluated::point)
            .toList());
  }

  private List<Spot> spots(List<Point> points) {
    return points.stream()
        .map(x -> new Spot(x.get(plane.variable(0)), x.get(plane.variable(1))))
        .toList();
  }

  private static Spot spot(Corner corner) {
    return new Spot(corner.u().doubleValue(), corner.v().doubleValue());
  }
}
