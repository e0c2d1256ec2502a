package edgewise.cli.result;

import edgewise.cli.common.Json;
import edgewise.cli.common.Table;
import edgewise.cli.common.Words;
import edgewise.problem.OutputFunction;
import edgewise.problem.Study;
import edgewise.run.Assessment;
import edgewise.run.FitStatistics;
import edgewise.run.StudyResult;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The outputs, the slacks and a fit's statistics as tables, for the summary and the report. */
public final class OutputTables {
  private static final int VALUE_DIGITS = 10;
  private static final int ESTIMATE_DIGITS = 3;
  private static final int MOST_OUTPUTS = 20;
  // A weaker correlation says little about the fit; --json has them all.
  private static final double STRONG = 0.9;

  /** A table with a title and a row of headings. */
  public record Titled(String title, List<String> headings, List<List<String>> rows) {
    /** Prints it after a blank line. */
    public void print(PrintWriter out) {
      out.println();
      out.println(title + ":");
      Table table = new Table();
      rows.forEach(row -> table.row(row.toArray(new String[0])));
      table.print(out);
    }
  }

  private OutputTables() {}

  /** Returns the tables that have rows. */
  public static List<Titled> of(Study study, StudyResult result) {
    List<Titled> tables = new ArrayList<>();
    boolean areResiduals =
        study.residuals().size() == study.outputs().size()
            && study.residuals().stream().allMatch(OutputFunction.Output.class::isInstance);
    result
        .assessment()
        .filter(any -> !areResiduals)
        .map(OutputTables::outputs)
        .ifPresent(tables::add);
    result.assessment().map(OutputTables::slacks).ifPresent(tables::add);
    result
        .fit()
        .ifPresent(fit -> tables.addAll(List.of(residuals(fit), errors(fit), correlations(fit))));
    tables.removeIf(table -> table.rows().isEmpty());
    return tables;
  }

  /** Adds the members outputs, slacks, violation and missed, as far as the study has them. */
  public static void put(Json json, Assessment assessment) {
    if (!assessment.outputs().isEmpty()) {
      json.put("outputs", assessment.outputs());
    }
    json.put("violation", assessment.violation());
    if (!assessment.slacks().isEmpty()) {
      json.put("slacks", assessment.slacks()).put("missed", assessment.missed());
    }
  }

  static void put(Json json, FitStatistics fit) {
    json.put("residuals", fit.residuals());
    fit.degreesOfFreedom()
        .ifPresent(
            count ->
                json.put("degrees_of_freedom", count)
                    .put("standard_errors", fit.standardErrors())
                    .put("correlations", fit.correlations())
                    .put("undetermined", fit.undetermined()));
  }

  /** Returns the table of the outputs, or of the first ones if they are many. */
  public static Titled outputs(Assessment assessment) {
    Map<String, Double> outputs = assessment.outputs();
    return new Titled(
        outputs.size() > MOST_OUTPUTS
            ? "The first " + MOST_OUTPUTS + " of " + outputs.size() + " outputs"
            : "Outputs",
        List.of("output", "value"),
        outputs.entrySet().stream()
            .limit(MOST_OUTPUTS)
            .map(output -> List.of(output.getKey(), Words.number(output.getValue(), VALUE_DIGITS)))
            .toList());
  }

  /** Returns the table of the nonlinear constraints. */
  public static Titled slacks(Assessment assessment) {
    List<List<String>> rows = new ArrayList<>();
    assessment
        .slacks()
        .forEach(
            (name, slack) ->
                rows.add(
                    List.of(
                        name,
                        Words.number(slack, ESTIMATE_DIGITS),
                        assessment.missed().contains(name) ? "missed" : "met")));
    return new Titled(
        "Slacks of the nonlinear constraints", List.of("constraint", "slack", ""), rows);
  }

  private static Titled residuals(FitStatistics fit) {
    List<Double> all = fit.residuals();
    int largest =
        IntStream.range(0, all.size())
            .boxed()
            .max(Comparator.comparingDouble(i -> Math.abs(all.get(i))))
            .orElseThrow();
    double meanSquare = all.stream().mapToDouble(r -> r * r).average().orElseThrow();
    return new Titled(
        Words.count(all.size(), "residual"),
        List.of("measure", "value"),
        List.of(
            List.of("root mean square", Words.number(Math.sqrt(meanSquare), ESTIMATE_DIGITS)),
            List.of(
                "largest, number " + (largest + 1),
                Words.number(all.get(largest), ESTIMATE_DIGITS))));
  }

  private static Titled errors(FitStatistics fit) {
    List<List<String>> rows = new ArrayList<>();
    fit.standardErrors()
        .forEach((name, error) -> rows.add(List.of(name, Words.number(error, ESTIMATE_DIGITS))));
    fit.undetermined().forEach(name -> rows.add(List.of(name, "not determined")));
    return new Titled("Standard errors", List.of("parameter", "standard error"), rows);
  }

  private static Titled correlations(FitStatistics fit) {
    List<List<String>> rows = new ArrayList<>();
    Set<String> done = new HashSet<>();
    fit.correlations()
        .forEach(
            (first, row) -> {
              done.add(first);
              row.forEach(
                  (second, value) -> {
                    if (!done.contains(second) && Math.abs(value) >= STRONG) {
                      rows.add(
                          List.of(first + ", " + second, Words.number(value, ESTIMATE_DIGITS + 1)));
                    }
                  });
            });
    return new Titled("Strong correlations", List.of("parameters", "correlation"), rows);
  }
}
