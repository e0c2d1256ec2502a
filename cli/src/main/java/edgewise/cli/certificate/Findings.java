package edgewise.cli.certificate;

import edgewise.checker.Bound;
import edgewise.checker.Examination;
import edgewise.checker.Finding;
import edgewise.checker.Premises;
import edgewise.checker.Verdict;
import edgewise.checker.Verification;
import edgewise.cli.common.Terminal;
import edgewise.cli.common.Words;
import edgewise.io.internal.Hints;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An examination as text. */
record Findings(Examination examination, Premises premises, Terminal terminal) {
  // The digits to which the checker has rounded a bound up.
  private static final int DIGITS = 3;
  // A lattice's origin may have thousands of digits; --verbose and --json give them all.
  private static final int LONGEST_VECTOR = 80;

  static String word(Verdict verdict) {
    return Words.of(verdict).replace('-', ' ');
  }

  /** What is proved about the result, if there is one, and then the counts of the verdicts. */
  static String summary(Examination examination) {
    Verification verification = examination.verification();
    return (verification.verified() ? "Verified: " : "NOT VERIFIED: ")
        + examination.result().map(result -> result + ". " + bounds(examination) + " ").orElse("")
        + counts(verification);
  }

  private static String bounds(Examination examination) {
    Bound stationarity = examination.stationarity();
    if (stationarity.value().isEmpty()) {
      return "How near it is to stationary is not proved.";
    }
    Bound gap = examination.gap();
    String near = "stationarity measure is " + atMost(stationarity) + ".";
    return (stationarity.assumptions().isEmpty() ? "Its " : "Under the premises, its ")
        + (gap.value().isEmpty()
            ? near
            : near
                + " If the objective is convex (concave, if maximized), a feasible point is better by "
                + atMost(gap)
                + ".");
  }

  private static String atMost(Bound bound) {
    return bound.value().isEmpty()
        ? "not proved"
        : "at most " + Words.number(bound.value().getAsDouble(), DIGITS);
  }

  private static String counts(Verification verification) {
    List<String> counts = new ArrayList<>();
    for (Verdict verdict :
        List.of(Verdict.FAILS, Verdict.HOLDS, Verdict.NOT_CHECKED, Verdict.NOT_CLAIMED)) {
      int count = verification.findings(verdict).size();
      if (count > 0) {
        String verb = count == 1 ? word(verdict) : word(verdict).replaceFirst("s$", "");
        counts.add((counts.isEmpty() ? Words.count(count, "claim") : "" + count) + " " + verb);
      }
    }
    return String.join(", ", counts) + ".";
  }

  void print() {
    PrintWriter out = terminal.out();
    Verification verification = examination.verification();
    out.println(summary(examination).replace(". ", "." + System.lineSeparator()));
    if (examination.result().isPresent()) {
      printBounds();
    }
    print(List.of(Verdict.FAILS, Verdict.HOLDS));
    print(List.of(Verdict.NOT_CHECKED, Verdict.NOT_CLAIMED));
    for (Verification.Lattice lattice : verification.lattices()) {
      out.println();
      out.println("Lattice: x = origin + mesh * diag(scales) * z, for whole vectors z");
      out.println("  origin  " + vector(lattice.origin()));
      out.println("  scales  " + vector(lattice.scales()));
      out.println("  mesh    " + lattice.factors());
    }
    out.println();
    out.println(verification.conclusion());
    if (!verification.assumptions().isEmpty()) {
      out.println("What rests on you:");
      verification.assumptions().forEach(assumption -> out.println("  - " + assumption));
    }
  }

  private void printBounds() {
    PrintWriter out = terminal.out();
    out.println();
    printBound("stationarity", examination.stationarity());
    if (premises.convex()) {
      printBound("gap to optimum", examination.gap());
    }
    examination
        .cosineMeasure()
        .ifPresent(
            measure ->
                printLine(
                    "cosine measure", Words.number(measure, DIGITS), "of the last poll's pattern"));
    Stream.of(examination.stationarity(), examination.gap())
        .flatMap(bound -> bound.assumptions().stream())
        .distinct()
        .forEach(assumption -> out.printf("  %-14s  %s%n", "premise", assumption));
  }

  private void printBound(String label, Bound bound) {
    printLine(label, atMost(bound), bound.reason());
  }

  private void printLine(String label, String value, String note) {
    terminal.out().printf("  %-14s  %s [%s]%n", label, value, note);
  }

  private void print(List<Verdict> verdicts) {
    List<Finding> findings =
        verdicts.stream()
            .flatMap(verdict -> examination.verification().findings(verdict).stream())
            .toList();
    if (!findings.isEmpty()) {
      terminal.out().println();
    }
    for (Finding finding : findings) {
      String where =
          finding.iteration().isPresent()
              ? "iteration " + finding.iteration().getAsInt() + ": "
              : "";
      String reason =
          finding.reason().isEmpty() ? "" : " [" + where + Hints.printable(finding.reason()) + "]";
      terminal
          .out()
          .printf("  %-11s  %s%s%n", word(finding.verdict()), finding.claim().statement(), reason);
    }
  }

  private String vector(List<String> entries) {
    String text = String.join(", ", entries);
    return terminal.isVerbose() || text.length() <= LONGEST_VECTOR
        ? "(" + text + ")"
        : "(" + text.substring(0, LONGEST_VECTOR) + "...; --verbose prints it all)";
  }
}
