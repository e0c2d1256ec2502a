package edgewise.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import edgewise.cli.common.Words;
import edgewise.cli.result.OutputTables;
import edgewise.cli.result.Solved;
import edgewise.cli.result.Summary;
import edgewise.internal.plane.Plane;
import edgewise.problem.Outcome;
import edgewise.problem.Point;
import edgewise.problem.Sense;
import edgewise.run.Assessment;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Status;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The layout of the report. */
final class Page {
  static final String GENERATOR = "<meta name=\"generator\" content=\"Edgewise\">";

  private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'";
  private static final int START_DIGITS = 6;

  private final Html html = new Html();
  private final Solved solved;
  private final Result result;
  private final Recording recording;
  private final Optional<Origin> origin;

  Page(Solved solved, Recording recording) {
    this.solved = solved;
    this.result = solved.result();
    this.recording = recording;
    origin = Origin.of(solved.study(), recording);
  }

  String render() throws IOException {
    head();
    html.open("body").element("h1", solved.name());
    html.element("p", solved.verdict(), "class", "verdict " + tone());
    html.element("p", solved.ended().reason(), "class", "reason");
    notes();
    facts();
    html.open("main");
    outcome();
    search();
    return html.close("main").close("body").close("html").toString();
  }

  /** A usable point is not yet a success. */
  private String tone() {
    boolean isDone = result.status() == Status.CONVERGED || result.status() == Status.TARGET;
    return isDone ? "positive" : result.isUsable() ? "open" : "negative";
  }

  /** What an engineer wants to know, whatever the method was. */
  private void outcome() {
    CourseCharts course = new CourseCharts(html, recording);
    html.open("div", "class", "cards");
    result.infeasibility().ifPresent(this::conflict);
    result.best().ifPresent(best -> best(best, course));
    result
        .optimality()
        .filter(it -> !it.multipliers().isEmpty() || !it.equalities().isEmpty())
        .ifPresent(this::multipliers);
    OutputTables.of(solved.study(), solved.ended()).forEach(table -> table(withStart(table)));
    solved.ended().fit().ifPresent(fit -> residuals(fit.residuals()));
    recording.failures().draw(html, solved.names());
    course.pace(solved.options().workers(), solved.ended().utilization());
    html.close("div");
  }

  private void best(Result.Best best, CourseCharts course) {
    new VariableTable(html, solved, recording).draw("Best point", best.point());
    if (result.isUsable()) {
      InfluenceTable.draw(html, solved, best, recording);
    }
    course.values(best.value().value());
    SlackTable.draw(html, solved.study().region(), best.point());
  }

  private void head() throws IOException {
    html.markup("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
    html.markup(GENERATOR);
    html.open("meta", "charset", "utf-8");
    html.open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.open("meta", "http-equiv", "Content-Security-Policy", "content", POLICY);
    html.element("title", solved.name() + " - Edgewise");
    try (InputStream style = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
      html.open("style").markup(new String(style.readAllBytes(), UTF_8)).close("style");
    }
    html.close("head");
  }

  private void facts() {
    String goal = solved.study().sense() == Sense.MINIMIZE ? "Lowest value" : "Highest value";
    html.open("dl");
    origin.ifPresent(
        it -> fact(it.isEarlier() ? "Best earlier result" : "At the start", start(it.outcome())));
    result.best().ifPresent(best -> fact(goal, solved.value(best)));
    fact("Evaluations", Integer.toString(result.evaluations()));
    if (result.effort().failures() > 0) {
      fact("Failed", Integer.toString(result.effort().failures()));
    }
    if (result.evaluations() > 0) {
      fact("Time", TimeScale.of(recording.elapsed()).text(recording.elapsed()));
    }
    html.close("dl");
  }

  private String start(Outcome outcome) {
    boolean isMissed = startAssessment().filter(it -> !it.isSatisfied()).isPresent();
    return outcome instanceof Outcome.Value value
        ? Words.number(value.value(), START_DIGITS) + (isMissed ? ", outside the constraints" : "")
        : "a failure";
  }

  private Optional<Assessment> startAssessment() {
    return origin.filter(it -> !it.isEarlier()).flatMap(any -> recording.firstAssessment());
  }

  private void fact(String name, String value) {
    html.open("div").element("dt", name).element("dd", value).close("div");
  }

  private void search() {
    Options options = solved.options();
    html.element("h2", "How the search went", "class", "part").open("dl");
    if (result.evaluations() > 0) {
      fact("Dimension", recording.dimension() + " of " + solved.names().size());
    }
    fact("Arithmetic", Words.of(options.arithmetic()));
    fact("Method, search", Words.of(options.method()) + ", " + Words.of(options.search()));
    html.close("dl").open("div", "class", "cards");
    if (!recording.trials().isEmpty()) {
      List<Point> best = result.best().map(Result.Best::point).stream().toList();
      Plane.of(solved.study().region())
          .ifPresent(plane -> new RegionChart(plane, solved, recording).draw(html, best));
    }
    CourseCharts course = new CourseCharts(html, recording);
    result.best().ifPresent(best -> course.gaps(best.value().value()));
    course.steps();
    course.polls();
    html.close("div").element("p", solved.crossCheck(), "class", "notes");
  }

  /** Adds the first evaluation's outputs to the table of outputs. */
  private OutputTables.Titled withStart(OutputTables.Titled table) {
    Optional<OutputTables.Titled> start = startAssessment().map(OutputTables::outputs);
    if (start.isEmpty() || !start.get().title().equals(table.title())) {
      return table;
    }
    List<List<String>> rows = new ArrayList<>();
    for (int k = 0; k < table.rows().size(); k++) {
      List<String> row = table.rows().get(k);
      rows.add(List.of(row.get(0), start.get().rows().get(k).get(1), row.get(1)));
    }
    return new OutputTables.Titled(table.title(), List.of("output", "start", "value"), rows);
  }

  /** Of many residuals, each run of neighbours shows its largest. */
  private void residuals(List<Double> residuals) {
    Thinned<Chart.Spot> spots = new Thinned<>((a, b) -> Math.abs(a.y()) > Math.abs(b.y()) ? a : b);
    for (int k = 0; k < residuals.size(); k++) {
      spots.add(new Chart.Spot(k + 1, residuals.get(k)));
    }
    Axis sizes =
        Axis.linear("", spots.items().stream().flatMapToDouble(it -> DoubleStream.of(0, it.y())));
    new Chart(
            html,
            "Residuals at the best point",
            Axis.count("residual", residuals.size()),
            sizes,
            Chart.LOW)
        .shape(
            "polyline",
            "trial thin",
            List.of(new Chart.Spot(0, 0), new Chart.Spot(residuals.size(), 0)))
        .dots("first", spots.items())
        .close();
  }

  private void table(OutputTables.Titled table) {
    html.open("section").heading(table.title(), table.rows().size()).open("table");
    html.row("th", table.headings().toArray(new String[0]));
    table.rows().forEach(row -> html.row("td", row.toArray(new String[0])));
    html.close("table").close("section");
  }

  private void multipliers(Result.Optimality optimality) {
    int count = optimality.multipliers().size() + optimality.equalities().size();
    html.open("section").heading("Active constraints", count).open("table");
    html.row("th", "constraint", "multiplier");
    optimality.multipliers().entrySet().stream()
        .sorted(Comparator.comparingDouble(it -> -Math.abs(it.getValue())))
        .forEach(
            it ->
                html.row(
                    "td", it.getKey(), Words.number(it.getValue(), Summary.MULTIPLIER_DIGITS)));
    optimality.equalities().forEach(name -> html.row("td", name, "equality"));
    html.close("table");
    html.element(
        "p",
        "A multiplier estimates the gain for each unit by which a bound is relaxed."
            + " Feasible values cannot reveal that of an equality."
            + (optimality.unique()
                ? ""
                : " These constraints are dependent, so others fit as well."));
    html.close("section");
  }

  private void conflict(Result.Infeasibility why) {
    html.open("section").element("h2", "Constraints in conflict").open("table");
    why.conflict().forEach(name -> html.row("td", name));
    html.close("table")
        .element("p", "They no longer conflict if any one is dropped.")
        .close("section");
    why.leastViolating()
        .ifPresent(
            x ->
                new VariableTable(html, solved, recording)
                    .draw("The point that violates the rows least", x));
  }

  private void notes() {
    html.open("ul", "class", "notes");
    solved.remarks().forEach(remark -> html.element("li", remark));
    solved.warnings().forEach(warning -> html.element("li", "Warning: " + warning));
    html.close("ul");
  }
}
