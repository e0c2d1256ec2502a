package edgewise.io.simulation;

import edgewise.io.internal.Hints;
import edgewise.problem.Outcome;
import edgewise.problem.RunAbortedException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the values that programs give. */
final class Answers {
  // Fortran writes D or Q for E, and no letter at all before an exponent of three digits.
  private static final Pattern FINITE =
      Pattern.compile(
          "([+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++))(?:[eEdDqQ]([+-]?+\\d++)|(?<=\\.\\d{1,40})([+-]\\d{3}))?");
  private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?(inf|infinity|1\\.#inf0*)");
  private static final Pattern UNDEFINED =
      Pattern.compile("(?i)[+-]?(nan(\\(\\w*\\))?|na|1\\.#(ind|qnan)0*)");
  private static final Pattern COUNT = Pattern.compile("\\d{1,9}");
  private static final Pattern SPACE = Pattern.compile("\\s+");

  private Answers() {}

  /** Reads a line that is one number, finite or not, as C, Fortran, Python or R prints it. */
  static OptionalDouble number(String line) {
    String text = line.replace('\uFEFF', ' ').strip();
    Matcher finite = FINITE.matcher(text);
    if (finite.matches()) {
      String exponent = finite.group(2) != null ? finite.group(2) : finite.group(3);
      return OptionalDouble.of(
          Double.parseDouble(exponent == null ? text : finite.group(1) + "e" + exponent));
    }
    if (INFINITE.matcher(text).matches()) {
      return OptionalDouble.of(
          text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }
    return UNDEFINED.matcher(text).matches()
        ? OptionalDouble.of(Double.NaN)
        : OptionalDouble.empty();
  }

  /** Reads the last of some lines. */
  static Outcome last(List<String> lines) {
    return lines.isEmpty()
        ? new Outcome.Failure("the program printed nothing")
        : value(lines.get(lines.size() - 1));
  }

  /** Reads NOMAD's line of outputs, which must be the objective alone. */
  static Outcome nomad(List<String> lines) {
    List<String> outputs = lines.isEmpty() ? List.of() : words(lines.get(lines.size() - 1));
    if (outputs.size() > 1
        && outputs.stream().allMatch(word -> word.equals("-") || number(word).isPresent())) {
      throw new RunAbortedException(
          ("the program gave %d outputs, but only one OBJ is supported, unless"
                  + " [objective] names them all in outputs; state nonlinear constraints (EB, PB, CSTR)"
                  + " under [nonlinear], as c <= 0")
              .formatted(outputs.size()));
    }
    return last(lines);
  }

  /** Reads HOPSPACK's output file: counted lists of objectives, equalities and inequalities. */
  static Outcome hopspack(List<String> lines) {
    if (lines.isEmpty()) {
      return new Outcome.Failure("the output file is missing or empty");
    }
    List<String> words = words(String.join(" ", lines));
    if (!COUNT.matcher(words.get(0)).matches()) {
      return new Outcome.Failure("the output file says " + Hints.quote(lines.get(0)));
    }
    int objectives = Integer.parseInt(words.get(0));
    if (objectives == 0 || words.size() <= objectives) {
      return new Outcome.Failure("the output file is cut short");
    }
    if (objectives > 1) {
      throw new RunAbortedException(
          "the program gave " + objectives + " objectives, but only one is supported");
    }
    refuseConstraints(words.subList(2, words.size()));
    return value(words.get(1));
  }

  private static void refuseConstraints(List<String> rest) {
    List<String> kinds = List.of("equalities", "inequalities");
    for (int k = 0; k < Math.min(kinds.size(), rest.size()); k++) {
      if (COUNT.matcher(rest.get(k)).matches() && Integer.parseInt(rest.get(k)) > 0) {
        throw new RunAbortedException(
            ("the program gave nonlinear constraints (%s, type FC), which [objective] must"
                    + " name in outputs; state them under [nonlinear], as c = 0 and c >= 0")
                .formatted(kinds.get(k)));
      }
    }
  }

  private static Outcome value(String text) {
    OptionalDouble number = number(text);
    if (number.isPresent()) {
      return Outcome.of(number.getAsDouble());
    }
    boolean isSeveral = words(text).stream().allMatch(word -> number(word).isPresent());
    return new Outcome.Failure(
        "the answer "
            + Hints.quote(text.strip())
            + " is not a number"
            + (isSeveral ? "; to read several, name them in outputs" : ""));
  }

  private static List<String> words(String text) {
    return Arrays.asList(SPACE.split(text.strip()));
  }
}
