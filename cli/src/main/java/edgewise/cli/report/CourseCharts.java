package edgewise.cli.report;

import edgewise.cli.common.Words;
import edgewise.cli.report.Chart.Spot;
import edgewise.cli.report.Recording.Round;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The charts of a run against its evaluations. */
final class CourseCharts {
  private final Html html;
  private final Recording recording;
  private final Axis evaluations;

  CourseCharts(Html html, Recording recording) {
    this.html = html;
    this.recording = recording;
    evaluations = Axis.count("evaluations", recording.evaluations());
  }

  void values(double best) {
    List<Spot> values = bestValues(best);
    List<Spot> failures = recording.failures().numbers().stream().map(k -> new Spot(k, 0)).toList();
    Chart chart = chart("Best value", Axis.linear("", heights(values)));
    chart.bands("failed faded", failures).stairs("first", values);
    chart.close(failures.isEmpty() ? new String[0] : new String[] {"failed", "failed evaluation"});
  }

  void pace(int workers, OptionalDouble utilization) {
    if (workers > 1 && !recording.pace().isEmpty()) {
      TimeScale unit = TimeScale.of(recording.elapsed());
      List<Spot> pace =
          recording.pace().stream().map(it -> new Spot(unit.count(it.x()), it.y())).toList();
      Axis time = Axis.linear(Words.of(unit), DoubleStream.of(0, pace.get(pace.size() - 1).x()));
      String use =
          utilization.isPresent()
              ? ", busy " + Math.round(100 * utilization.getAsDouble()) + "% of the time"
              : "";
      new Chart(html, workers + " workers" + use, time, evaluations, Chart.LOW)
          .stairs("first", pace)
          .close();
    }
  }

  void gaps(double best) {
    List<Spot> values = bestValues(best);
    List<Spot> gaps = new ArrayList<>();
    for (int k = 0; k + 1 < values.size(); k++) {
      double gap = Math.abs(values.get(k).y() - best);
      if (gap > 0 && Double.isFinite(gap)) {
        gaps.add(new Spot(values.get(k).x(), gap));
        gaps.add(new Spot(values.get(k + 1).x(), gap));
      }
    }
    if (gaps.size() > 2) {
      chart("Distance from the final value", Axis.logarithmic("", heights(gaps)))
          .stairs("first", gaps)
          .close();
    }
  }

  /** A poll's step is not the search's radius, so one line through both would jump about. */
  void steps() {
    List<Spot> radii = spots(recording.radii());
    List<Spot> polls = spots(recording.pollSteps());
    if (radii.isEmpty() && polls.isEmpty()) {
      return;
    }
    Axis sizes = Axis.logarithmic("", DoubleStream.concat(heights(radii), heights(polls)));
    Chart chart = chart("Step, in units of each variable's scale", sizes);
    if (radii.isEmpty()) {
      chart.stairs("second", polls).close("second", "step of a poll");
    } else {
      chart.stairs("first", radii).dots("second", polls);
      chart.close("first", "radius of the search", "second", "step of a poll");
    }
  }

  void polls() {
    List<Spot> workingSets = spots(round -> true, Round::workingSet);
    List<Spot> directions = spots(round -> round.directions() > 0, Round::directions);
    if (workingSets.isEmpty()) {
      return;
    }
    double most =
        DoubleStream.concat(heights(workingSets), heights(directions)).max().orElseThrow();
    List<String> legend =
        new ArrayList<>(List.of("first", "constraints nearby", "second", "directions in a poll"));
    int degenerate = recording.degenerateIterations();
    if (degenerate > 0) {
      legend.addAll(List.of("degenerate", Words.count(degenerate, "degenerate iteration")));
    }
    chart("Working set and directions", Axis.count("", most))
        .bands("degenerate", spots(Round::degenerate, Round::workingSet))
        .stairs("first", workingSets)
        .dots("second", directions)
        .close(legend.toArray(new String[0]));
  }

  private List<Spot> bestValues(double best) {
    List<Spot> values = new ArrayList<>();
    recording.gains().forEach(gain -> values.add(new Spot(gain.evaluation(), gain.value())));
    values.add(new Spot(recording.evaluations(), best));
    return values;
  }

  private Chart chart(String title, Axis y) {
    return new Chart(html, title, evaluations, y, Chart.LOW);
  }

  private List<Spot> spots(Predicate<Round> wanted, ToDoubleFunction<Round> height) {
    return recording.rounds().stream()
        .filter(wanted)
        .map(round -> new Spot(round.evaluation(), height.applyAsDouble(round)))
        .toList();
  }

  private static List<Spot> spots(List<Recording.Step> steps) {
    return steps.stream().map(step -> new Spot(step.evaluation(), step.size())).toList();
  }

  private static DoubleStream heights(List<Spot> spots) {
    return spots.stream().mapToDouble(Spot::y);
  }
}
