package edgewise.cli.cone;

import edgewise.cli.common.UsageException;
import edgewise.io.internal.Hints;
import edgewise.number.Rational;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the value of {@code --at}: coordinates in order or by name, with or without brackets. */
final class PointText {
  private static final Pattern BRACKETS = Pattern.compile("^[(\\[]|[)\\]]$");
  private static final Pattern ASSIGNMENT = Pattern.compile("\\s*=\\s*");
  private static final Pattern SEPARATOR = Pattern.compile("\\s*[,;]\\s*|\\s+");

  private PointText() {}

  static List<Rational> parse(String text, List<String> names) {
    String bare = BRACKETS.matcher(text.strip()).replaceAll("").strip();
    List<String> items = List.of(SEPARATOR.split(ASSIGNMENT.matcher(bare).replaceAll("="), -1));
    return bare.contains("=")
        ? byName(items, names)
        : items.stream().map(PointText::number).toList();
  }

  private static List<Rational> byName(List<String> items, List<String> names) {
    Map<String, Rational> values = new HashMap<>();
    for (String item : items) {
      int sign = item.lastIndexOf('=');
      if (sign < 0) {
        throw refusal("name every coordinate or none, but " + Hints.quote(item) + " has no name");
      }
      String name = item.substring(0, sign);
      if (!names.contains(name)) {
        throw refusal(Hints.unknown("variable", name, names));
      }
      if (values.put(name, number(item.substring(sign + 1))) != null) {
        throw refusal(Hints.quote(name) + " has two values");
      }
    }
    for (String name : names) {
      if (!values.containsKey(name)) {
        throw refusal(Hints.quote(name) + " has no value");
      }
    }
    return names.stream().map(values::get).toList();
  }

  private static Rational number(String text) {
    try {
      return Rational.parse(text);
    } catch (NumberFormatException e) {
      throw refusal(Hints.printable(String.valueOf(e.getMessage())));
    }
  }

  private static UsageException refusal(String reason) {
    return new UsageException("--at: " + reason);
  }
}
