package edgewise.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import edgewise.cli.common.Words;
import edgewise.cli.result.OutputTables;
import edgewise.cli.result.Solved;
import edgewise.cli.result.Summary;
import edgewise.internal.plane.Plane;
import edgewise.number.Rational;
import edgewise.problem.Grid;
import edgewise.problem.Point;
import edgewise.problem.Sense;
import edgewise.problem.Variable;
import edgewise.run.Options;
import edgewise.run.Result;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The layout of the report. */
final class Page {
  static final String GENERATOR = "<meta name=\"generator\" content=\"Edgewise\">";

  private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'";
  private static final int BOUND_DIGITS = 6;

  private final Html html = new Html();
  private final Solved solved;
  private final Result result;
  private final Recording recording;

  Page(Solved solved, Recording recording) {
    this.solved = solved;
    this.result = solved.result();
    this.recording = recording;
  }

  String render() throws IOException {
    head();
    html.open("body").element("h1", solved.name());
    html.element(
        "p", solved.verdict(), "class", result.isUsable() ? "verdict" : "verdict negative");
    html.element("p", solved.ended().reason());
    facts();
    html.open("main");
    charts();
    result.best().ifPresent(best -> point("Best point", best.point()));
    OutputTables.of(solved.study(), solved.ended()).forEach(this::table);
    result.optimality().ifPresent(this::multipliers);
    result.infeasibility().ifPresent(this::conflict);
    findings();
    return html.close("main").close("body").close("html").toString();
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
    Options options = solved.options();
    String goal = solved.study().sense() == Sense.MINIMIZE ? "Lowest value" : "Highest value";
    html.open("dl");
    result.best().ifPresent(best -> fact(goal, solved.value(best)));
    fact("Evaluations", Integer.toString(result.evaluations()));
    if (result.evaluations() > 0) {
      fact("Time", Words.number(recording.elapsed().toMillis() / 1e3, 3) + " s");
      fact("Dimension", recording.dimension() + " of " + solved.names().size());
    }
    fact("Arithmetic", Words.of(options.arithmetic()));
    fact("Method, search", Words.of(options.method()) + ", " + Words.of(options.search()));
    html.close("dl");
  }

  private void fact(String name, String value) {
    html.open("div").element("dt", name).element("dd", value).close("div");
  }

  private void charts() {
    if (!recording.trials().isEmpty()) {
      List<Point> best = result.best().map(Result.Best::point).stream().toList();
      Plane.of(solved.study().region())
          .ifPresent(plane -> new RegionChart(plane, solved, recording).draw(html, best));
    }
    CourseCharts course = new CourseCharts(html, recording);
    result.best().ifPresent(best -> course.values(best.value().value()));
    course.steps();
    course.polls();
  }

  private void point(String title, Point x) {
    List<Variable> variables = solved.study().region().variables();
    List<String> values = solved.coordinates(x);
    html.open("section").element("h2", title).open("table");
    Grid grid = solved.study().grid();
    int columns = grid.isEmpty() ? 4 : 5;
    html.row(
        "th", Arrays.copyOf(new String[] {"variable", "value", "min", "max", "step"}, columns));
    for (int j = 0; j < variables.size(); j++) {
      Variable variable = variables.get(j);
      String step = grid.step(j).map(Page::bound).orElse("");
      String[] cells = {
        variable.name(),
        values.get(j),
        bound(variable.bounds().min()),
        bound(variable.bounds().max()),
        step
      };
      html.row("td", Arrays.copyOf(cells, columns));
    }
    html.close("table").close("section");
  }

  private void table(OutputTables.Titled table) {
    html.open("section").element("h2", table.title()).open("table");
    html.row("th", table.headings().toArray(new String[0]));
    table.rows().forEach(row -> html.row("td", row.toArray(new String[0])));
    html.close("table").close("section");
  }

  private void multipliers(Result.Optimality optimality) {
    html.open("section").element("h2", "Active constraints").open("table");
    html.row("th", "constraint", "multiplier");
    optimality
        .multipliers()
        .forEach(
            (name, value) -> html.row("td", name, Words.number(value, Summary.MULTIPLIER_DIGITS)));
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
    why.leastViolating().ifPresent(x -> point("The point that violates the rows least", x));
  }

  private void findings() {
    html.open("section").element("h2", "Cross-check and findings").open("ul");
    html.element("li", solved.crossCheck());
    solved.remarks().forEach(remark -> html.element("li", remark));
    solved.warnings().forEach(warning -> html.element("li", "Warning: " + warning));
    html.close("ul").close("section");
  }

  private static String bound(@Nullable Rational bound) {
    return bound == null ? "" : Words.number(bound.doubleValue(), BOUND_DIGITS);
  }
}
