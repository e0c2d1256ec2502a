package edgewise.cli.certificate;

import edgewise.checker.Finding;
import edgewise.checker.Verdict;
import edgewise.checker.Verification;
import edgewise.cli.common.Terminal;
import edgewise.cli.common.Words;
import edgewise.io.internal.Hints;
import java.io.PrintWriter;
import java.util.List;

/** A verification as text. */
record Findings(Verification verification, Terminal terminal) {
  // A lattice's origin may have thousands of digits; --verbose and --json give them all.
  private static final int LONGEST_VECTOR = 80;

  static String word(Verdict verdict) {
    return Words.of(verdict).replace('-', ' ');
  }

  static String summary(Verification verification) {
    StringBuilder summary =
        new StringBuilder(verification.verified() ? "Verified" : "NOT VERIFIED");
    String separator = ": ";
    for (Verdict verdict :
        List.of(Verdict.FAILS, Verdict.HOLDS, Verdict.NOT_CHECKED, Verdict.NOT_CLAIMED)) {
      int count = verification.findings(verdict).size();
      if (count > 0) {
        String verb = count == 1 ? word(verdict) : word(verdict).replaceFirst("s$", "");
        String subject = separator.equals(": ") ? Words.count(count, "claim") : "" + count;
        summary.append(separator).append(subject).append(' ').append(verb);
        separator = ", ";
      }
    }
    return summary.append('.').toString();
  }

  void print() {
    PrintWriter out = terminal.out();
    out.println(summary(verification));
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

  private void print(List<Verdict> verdicts) {
    List<Finding> findings =
        verdicts.stream().flatMap(verdict -> verification.findings(verdict).stream()).toList();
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
