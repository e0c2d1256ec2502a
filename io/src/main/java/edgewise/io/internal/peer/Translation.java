package edgewise.io.internal.peer;

import edgewise.io.internal.Hints;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A problem file in the making, each of whose lines knows the line that it was translated from. */
public final class Translation {
  static final int MAX_VARIABLES = 100_000;
  private static final int LONGEST_TOML_INTEGER = 18;
  private static final int LONGEST_PLAIN_EXPONENT = 9;

  private final String tool;
  private final List<String> lines = new ArrayList<>();
  private final List<Integer> sources = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private String section = "";

  Translation(String tool) {
    this.tool = tool;
    append(
        "# Translated from a " + tool + " parameter file. Paths start at that file's folder.", 0);
  }

  /** Returns the lines of the problem file. */
  public List<String> lines() {
    return List.copyOf(lines);
  }

  /** Returns the parameter file's line for one of the problem file, both from 1; 0 for none. */
  public int source(int line) {
    return sources.get(line - 1);
  }

  /** Returns what the user should know about the translation. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Adds a key and its value in TOML. The keys of a section must come together. */
  void put(String table, String key, String value, int source) {
    if (!table.equals(section)) {
      section = table;
      append("", 0);
      append("[" + table + "]", source);
    }
    append(key + " = " + value, source);
  }

  /** Adds the program and the tool's own protocol. */
  void program(List<String> command, int source) {
    put("objective", "command", list(command), source);
    put("objective", "protocol", quote(tool.toLowerCase(Locale.ROOT)), source);
    put("objective", "native", "true", source);
  }

  /** Adds variable j, counted from 0, with keys whose values are in TOML. */
  void variable(int j, Map<String, String> keys, int source) {
    StringJoiner table = new StringJoiner(", ", "{ ", " }").setEmptyValue("{}");
    keys.forEach((key, value) -> table.add(key + " = " + value));
    put("variables", variableName(j), table.toString(), source);
  }

  /** Adds a constraint that compares an output with 0. */
  void nonlinear(String output, String relation, Optional<BigDecimal> tolerance, int source) {
    String rule = quote(output + " " + relation + " 0");
    String value =
        tolerance
            .filter(it -> it.signum() > 0)
            .map(it -> "{ rule = " + rule + ", tolerance = " + number(it) + " }")
            .orElse(rule);
    put("nonlinear", output, value, source);
  }

  /** Adds an option if the parameter's value gives one. */
  void option(String name, Parameter source, Optional<BigDecimal> value) {
    value.ifPresent(it -> put("options", name, number(it), source.line()));
  }

  /** Adds the smallest of some limits on the evaluations. */
  void budget(Stream<Parameter> limits) {
    BigDecimal largest = BigDecimal.valueOf(Integer.MAX_VALUE);
    limits
        .filter(limit -> limit.limit().isPresent())
        .min(Comparator.comparing(limit -> limit.limit().orElseThrow()))
        .ifPresent(least -> option("max-evaluations", least, least.limit().map(largest::min)));
  }

  /** Notes the parameters that have no effect, in one line. */
  void ignore(Collection<String> names) {
    if (!names.isEmpty()) {
      warn("ignored " + tool + "'s own settings " + String.join(", ", names));
    }
  }

  void warn(String warning) {
    warnings.add(Hints.printable(warning));
    lines.add(warnings.size(), "# Note: " + Hints.printable(warning));
    sources.add(warnings.size(), 0);
  }

  static String variableName(int j) {
    return "x" + (j + 1);
  }

  /** Writes a number for a formula, exactly. */
  static String decimal(BigDecimal number) {
    BigDecimal plain = number.stripTrailingZeros();
    return Math.abs(plain.precision() - plain.scale() - 1) <= LONGEST_PLAIN_EXPONENT
        ? plain.toPlainString()
        : plain.toString().replace("E+", "e").replace('E', 'e');
  }

  /** Writes a number for TOML, exactly. */
  static String number(BigDecimal number) {
    String text = decimal(number);
    return text.matches("-?\\d{" + (LONGEST_TOML_INTEGER + 1) + ",}") ? quote(text) : text;
  }

  static String list(List<String> words) {
    return words.stream().map(Translation::quote).collect(Collectors.joining(", ", "[", "]"));
  }

  static String quote(String text) {
    return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }

  private void append(String line, int source) {
    lines.add(line);
    sources.add(source);
  }
}
