package edgewise.cli.program;

import edgewise.cli.analysis.ConflictReport;
import edgewise.cli.common.Table;
import edgewise.cli.common.Words;
import edgewise.number.Rational;
import edgewise.program.Solution;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The result of solving a program, for people to read. */
final class ProgramSummary {
  private static final int DIGITS = 12;

  /** A longer fraction tells the eye less than its decimal does. */
  private static final int LONGEST_FRACTION = 24;

  private static final int MOST_LINES = 40;

  private final Answer answer;
  private final PrintWriter out;

  ProgramSummary(Answer answer, PrintWriter out) {
    this.answer = answer;
    this.out = out;
  }

  void print() {
    if (answer.solution() instanceof Solution.Optimal optimal) {
      printOptimum(optimal);
    } else if (answer.solution() instanceof Solution.Unbounded unbounded) {
      out.println("Unbounded: the objective improves without limit along a ray (proved exactly).");
      printNonzeros("From the point", exactly(unbounded.x()), answer.variables()::get);
      printNonzeros("Along the ray", exactly(unbounded.ray()), answer.variables()::get);
    } else {
      ConflictReport.print(out, answer.conflict());
    }
  }

  private void printOptimum(Solution.Optimal optimal) {
    out.printf(
        "%s after %s%s.%n",
        kindOf(optimal),
        Words.count(answer.solver().iterations(), "iteration"),
        optimal.exact().isPresent() ? " (proved exactly)" : "");
    Table head = new Table().row(objectiveLabel(), Words.number(optimal.objective(), DIGITS));
    optimal.exact().ifPresent(exact -> head.row("exactly", exact.objective().toString()));
    head.print(out);
    printNonzeros(
        "Variables",
        optimal.exact().map(exact -> exactly(exact.x())).orElse(rounded(optimal.x())),
        answer.variables()::get);
    if (answer.isSoft()) {
      List<List<String>> lines = new ArrayList<>();
      answer
          .violations(optimal)
          .forEach((row, miss) -> lines.add(List.of(row, Words.number(miss, DIGITS))));
      printLines("Violated rows", lines);
    }
    printNonzeros(
        "Multipliers",
        optimal
            .exact()
            .map(exact -> exactly(exact.multipliers()))
            .orElse(rounded(optimal.multipliers())),
        k -> answer.side(k, optimal.multipliers().get(k) > 0 ? 1 : -1));
  }

  private String kindOf(Solution.Optimal optimal) {
    if (optimal.global()) {
      return "Optimal";
    }
    return answer.solver().isLocalOptimum()
        ? "A local optimum"
        : "A KKT point, which need not be optimal,";
  }

  private String objectiveLabel() {
    Rational weight = answer.program().softWeight();
    if (weight == null) {
      return "objective";
    }
    return weight.isZero() ? "violation" : "violation and weighted objective";
  }

  private void printNonzeros(String title, List<String> values, IntFunction<String> names) {
    List<List<String>> lines = new ArrayList<>();
    for (int k = 0; k < values.size(); k++) {
      if (!values.get(k).equals("0")) {
        lines.add(List.of(names.apply(k), values.get(k)));
      }
    }
    printLines(lines.size() < values.size() ? title + " (those that are not 0)" : title, lines);
  }

  private void printLines(String title, List<List<String>> lines) {
    out.println();
    out.println(title + (lines.isEmpty() ? ": none" : ":"));
    Table table = new Table();
    lines.stream().limit(MOST_LINES).forEach(line -> table.row(line.get(0), line.get(1)));
    table.print(out);
    if (lines.size() > MOST_LINES) {
      out.println("  and " + (lines.size() - MOST_LINES) + " more; --json lists them all");
    }
  }

  private static List<String> rounded(List<Double> values) {
    return values.stream().map(value -> Words.number(value, DIGITS)).toList();
  }

  private static List<String> exactly(List<Rational> values) {
    return values.stream().map(ProgramSummary::fraction).toList();
  }

  private static String fraction(Rational value) {
    String fraction = value.toString();
    return fraction.length() <= LONGEST_FRACTION
        ? fraction
        : "~" + Words.number(value.doubleValue(), DIGITS);
  }
}
