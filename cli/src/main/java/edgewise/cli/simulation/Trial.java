package edgewise.cli.simulation;

import edgewise.cli.common.Json;
import edgewise.cli.common.Table;
import edgewise.cli.common.Words;
import edgewise.cli.result.OutputTables;
import edgewise.io.internal.Hints;
import edgewise.io.simulation.Exchange;
import edgewise.io.simulation.Simulator;
import edgewise.problem.Outcome;
import edgewise.problem.Study;
import edgewise.problem.Variable;
import edgewise.problem.VectorBox;
import edgewise.run.Assessment;
import edgewise.run.Event;
import edgewise.run.Listener;
import edgewise.run.Result;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Watches a run of one evaluation, and shows it. */
final class Trial implements Listener {
  private static final int TIME_DIGITS = 3;

  private final Study study;
  private Event.@Nullable Evaluated evaluated;
  private @Nullable Exchange exchange;
  private @Nullable Assessment assessment;

  Trial(Study study) {
    this.study = study;
  }

  /** Returns the study with an objective that notes what passes to and from a simulator. */
  Study through(Simulator simulator) {
    VectorBox watched =
        (number, point) -> simulator.outputs(number, point, seen -> exchange = seen);
    return study.toBuilder().objective(watched).build();
  }

  @Override
  public void on(Event event) {
    if (event instanceof Event.Assessed assessed) {
      assessment = assessed.assessment();
    } else if (event instanceof Event.Evaluated only) {
      evaluated = only;
    }
  }

  Json json(Result result) {
    if (evaluated == null) {
      return new Json()
          .put("status", result.status())
          .put("conflict", result.infeasibility().map(Result.Infeasibility::conflict));
    }
    Json json =
        new Json()
            .put("status", result.best().isPresent() ? "evaluated" : "failed")
            .put("objective", result.best().map(best -> best.value().value()))
            .put("failure", result.effort().firstFailure())
            .put("x", Json.of(names(), Json.coordinates(evaluated.point())))
            .put("seconds", seconds(evaluated));
    if (assessment != null) {
      OutputTables.put(json, assessment);
    }
    if (exchange != null) {
      json.put("command", exchange.words())
          .put("folder", exchange.folder().toString())
          .put("sent", exchange.sent())
          .put("stdout", exchange.stdout())
          .put("stderr", exchange.stderr())
          .put("output_file", exchange.outputFile());
    }
    return json;
  }

  void print(Result result, PrintWriter out) {
    if (evaluated == null) {
      out.println(Words.of(result.status()) + ": nothing was evaluated");
      result.infeasibility().ifPresent(why -> section("conflict", why.conflict(), out));
      return;
    }
    Table point = new Table();
    List<String> names = names();
    for (int j = 0; j < names.size(); j++) {
      point.row(names.get(j), evaluated.point().text(j));
    }
    out.println("point");
    point.print(out);
    if (exchange != null) {
      print(exchange, out);
    }
    String time = ", after " + Words.number(seconds(evaluated), TIME_DIGITS) + " s";
    section("understood" + time, List.of(describe(evaluated.outcome())), out);
    if (assessment != null) {
      Stream.of(OutputTables.outputs(assessment), OutputTables.slacks(assessment))
          .filter(table -> !table.rows().isEmpty())
          .forEach(table -> table.print(out));
    }
  }

  private static void print(Exchange exchange, PrintWriter out) {
    String words =
        exchange.words().stream()
            .map(word -> word.isEmpty() || word.contains(" ") ? "'" + word + "'" : word)
            .collect(Collectors.joining(" "));
    section("command", List.of(words, "in " + exchange.folder()), out);
    section("sent", exchange.sent(), out);
    section("received on stdout", exchange.stdout(), out);
    section("received on stderr", exchange.stderr(), out);
    if (!exchange.outputFile().isEmpty()) {
      section("received in the output file", exchange.outputFile(), out);
    }
  }

  private static void section(String title, List<String> lines, PrintWriter out) {
    out.println(title + (lines.isEmpty() ? ": nothing" : ""));
    lines.forEach(line -> out.println("  " + Hints.printable(line.replace('\t', ' '))));
  }

  private static String describe(Outcome outcome) {
    return outcome instanceof Outcome.Value value
        ? "the value " + value.value()
        : "a failure: " + ((Outcome.Failure) outcome).cause();
  }

  private static double seconds(Event.Evaluated evaluated) {
    return evaluated.elapsed().toMillis() / 1000.0;
  }

  private List<String> names() {
    return study.region().variables().stream().map(Variable::name).toList();
  }
}
