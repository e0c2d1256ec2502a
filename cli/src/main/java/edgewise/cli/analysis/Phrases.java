package edgewise.cli.analysis;

import edgewise.analysis.Classification;
import edgewise.analysis.Inequality;
import edgewise.analysis.Reason;
import edgewise.cli.common.Words;
import edgewise.io.internal.Hints;
import edgewise.number.Rational;
import edgewise.problem.Region;
import edgewise.problem.Variable;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Names, lists and numbers as the reports of an analysis show them. */
final class Phrases {
  /** Enough to show a change of 1e-30 in a bound of ordinary size. */
  private static final int MOST_EXACT_DIGITS = 40;

  private static final int LONGEST_FRACTION = 16;
  private static final int ROUNDED_DIGITS = 10;
  private static final int LINE = 100;

  private Phrases() {}

  static List<String> variables(Region region) {
    return region.variables().stream().map(Variable::name).toList();
  }

  static List<String> names(Collection<Inequality> inequalities) {
    return once(inequalities, inequality -> inequality).stream().map(Inequality::name).toList();
  }

  /** The findings, with one for the two sides of an equality row. */
  static <F extends Classification> List<F> once(List<F> findings) {
    return once(findings, Classification::inequality);
  }

  private static <T> List<T> once(Collection<T> items, Function<T, Inequality> subject) {
    List<T> kept = new ArrayList<>();
    for (T item : items) {
      if (kept.isEmpty()
          || !isSame(subject.apply(kept.get(kept.size() - 1)), subject.apply(item))) {
        kept.add(item);
      }
    }
    return kept;
  }

  private static boolean isSame(Inequality first, Inequality second) {
    return first.constraint() == second.constraint() && first.name().equals(second.name());
  }

  /** How many findings each test settled. */
  static Map<Reason, Integer> tally(List<Classification> findings) {
    Map<Reason, Integer> counts = new EnumMap<>(Reason.class);
    once(findings).forEach(finding -> counts.merge(finding.reason(), 1, Integer::sum));
    return counts;
  }

  /** As in "a, b and 7 more". */
  static String list(List<String> items, int most) {
    return items.size() <= most
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, most)) + " and " + (items.size() - most) + " more";
  }

  /** Prints an indented list over as many lines as it needs. */
  static void printWrapped(PrintWriter out, List<String> items) {
    StringBuilder line = new StringBuilder(" ");
    for (int i = 0; i < items.size(); i++) {
      String item = Hints.printable(items.get(i)) + (i + 1 < items.size() ? "," : "");
      if (i > 0 && line.length() + item.length() >= LINE) {
        out.println(line);
        line.setLength(1);
      }
      line.append(' ').append(item);
    }
    out.println(line);
  }

  /** A decimal or a fraction if a short one is exact; otherwise rounded, with a tilde. */
  static String number(Rational value) {
    BigDecimal decimal =
        new BigDecimal(value.numerator())
            .divide(new BigDecimal(value.denominator()), new MathContext(MOST_EXACT_DIGITS));
    if (Rational.of(decimal).equals(value)) {
      return Words.number(decimal, MOST_EXACT_DIGITS);
    }
    String fraction = value.toString();
    return fraction.length() <= LONGEST_FRACTION
        ? fraction
        : "~" + Words.number(decimal, ROUNDED_DIGITS);
  }
}
