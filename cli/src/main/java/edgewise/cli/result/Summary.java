package edgewise.cli.result;

import edgewise.analysis.Analyzer;
import edgewise.cli.analysis.ConflictReport;
import edgewise.cli.common.Table;
import edgewise.cli.common.Words;
import edgewise.io.internal.Hints;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Point;
import edgewise.run.Noise;
import edgewise.run.Result;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** A black-box run's result for people. */
public final class Summary {
  /** Multipliers come from finite differences, and are seldom good to more digits than this. */
  public static final int MULTIPLIER_DIGITS = 4;

  private static final int MAX_FRACTION_LENGTH = 40;

  private final Solved solved;
  private final Result result;
  private final PrintWriter out;

  private Summary(Solved solved, PrintWriter out) {
    this.solved = solved;
    this.result = solved.result();
    this.out = out;
  }

  /** Prints the result. */
  public static void print(Solved solved, PrintWriter out) {
    new Summary(solved, out).printAll();
  }

  private void printAll() {
    out.println(Hints.printable(solved.name()) + ": " + solved.verdict());
    out.println(Hints.printable(solved.ended().reason()));
    result.best().ifPresent(this::printBest);
    OutputTables.of(solved.study(), solved.ended()).forEach(table -> table.print(out));
    result.optimality().ifPresent(this::printMultipliers);
    result.infeasibility().ifPresent(this::printConflict);
    List<String> remarks = new ArrayList<>(solved.remarks());
    if (solved.options().arithmetic() == Arithmetic.CHECKED || result.crossCheck().replaced() > 0) {
      remarks.add(solved.crossCheck());
    }
    if (!remarks.isEmpty()) {
      out.println();
      remarks.forEach(out::println);
    }
  }

  private void printBest(Result.Best best) {
    out.println();
    boolean isNearest = solved.ended().assessment().filter(at -> !at.isSatisfied()).isPresent();
    String label = solved.options().noise() == Noise.RANDOM ? "Mean value: " : "Best value: ";
    out.println((isNearest ? "Value at the nearest point: " : label) + solved.value(best));
    printPoint(best.point());
  }

  private void printPoint(Point x) {
    List<String> names = solved.names();
    List<String> values = solved.coordinates(x);
    Table table = new Table();
    for (int j = 0; j < x.size(); j++) {
      table.row(names.get(j), values.get(j), fraction(x, j));
    }
    table.print(out);
  }

  private static String fraction(Point x, int j) {
    Rational exact = x.exact().map(all -> all.get(j)).orElse(Rational.ZERO);
    String text = exact.toString();
    return exact.isInteger() || text.length() > MAX_FRACTION_LENGTH ? "" : "= " + text;
  }

  private void printMultipliers(Result.Optimality optimality) {
    if (optimality.multipliers().isEmpty()) {
      return;
    }
    out.println();
    out.println("Active constraints, with the estimated gain for each unit of relaxation:");
    Table table = new Table();
    optimality
        .multipliers()
        .forEach((name, value) -> table.row(name, Words.number(value, MULTIPLIER_DIGITS)));
    table.print(out);
    if (!optimality.unique()) {
      out.println("These constraints are dependent, so other multipliers fit as well.");
    }
  }

  private void printConflict(Result.Infeasibility why) {
    out.println();
    Analyzer.conflict(solved.study().region()).ifPresent(found -> ConflictReport.print(out, found));
    why.leastViolating()
        .ifPresent(
            x -> {
              out.println();
              out.println("The point that violates the rows least:");
              printPoint(x);
            });
  }
}
