package edgewise.checker.internal.problem;

import edgewise.checker.internal.formula.FormulaFault;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tomlj.Toml;
import org.tomlj.TomlEntry;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import org.tomlj.TomlValue;

/**
 * A key of a TOML file with its value.
 *
 * @param value a table, a list of items, or text; a number is the text that it was written as
 */
record Item(String key, int line, Object value) {
  private static final Pattern DECIMAL = Pattern.compile("[-+._eE0-9]++");

  private record Members(List<Item> items) {}

  private record Elements(List<Item> items) {}

  static Item parse(List<String> lines) {
    TomlParseResult root = Toml.parse(String.join("\n", lines), TomlParseOptions.sourceless());
    if (root.hasErrors()) {
      throw new ProblemFault(
          root.errors().get(0).position().line(),
          "this is not a TOML problem file: " + root.errors().get(0).getMessage());
    }
    return new Item("the file", 1, members(root, lines));
  }

  private static Members members(TomlTable table, List<String> lines) {
    return new Members(
        table.keySet().stream()
            .map(key -> of(key, Objects.requireNonNull(table.entry(List.of(key))), lines))
            .toList());
  }

  private static Item of(String key, TomlEntry entry, List<String> lines) {
    TomlValue value = entry.value();
    int line = Objects.requireNonNull(entry.position()).line();
    if (value.isTable()) {
      return new Item(key, line, members(value.getTable(), lines));
    }
    if (value.isArray()) {
      IntStream positions = IntStream.range(0, value.getArray().size());
      return new Item(
          key,
          line,
          new Elements(
              positions.mapToObj(k -> of(key, value.getArray().entry(k), lines)).toList()));
    }
    return new Item(key, line, value.isDouble() ? decimal(value, lines) : value.get().toString());
  }

  /** The parser has rounded it to a double. */
  private static String decimal(TomlValue value, List<String> lines) {
    if (!Double.isFinite(value.getDouble())) {
      return value.getDouble() > 0 ? "inf" : value.getDouble() < 0 ? "-inf" : "nan";
    }
    TomlPosition position = Objects.requireNonNull(value.position());
    String line = lines.get(position.line() - 1);
    Matcher written = DECIMAL.matcher(line);
    if (!written.find(line.offsetByCodePoints(0, position.column() - 1))) {
      throw new ProblemFault(position.line(), "a number cannot be read");
    }
    return written.group().replace("_", "");
  }

  List<Item> members() {
    if (value instanceof Members members) {
      return members.items;
    }
    throw fault("expected a table");
  }

  Optional<Item> get(String member) {
    return members().stream().filter(item -> item.key.equals(member)).findAny();
  }

  /** The members of a table that may be missing. */
  List<Item> section(String name) {
    return get(name).map(Item::members).orElse(List.of());
  }

  List<Item> elements() {
    if (value instanceof Elements elements) {
      return elements.items;
    }
    throw fault("expected a list");
  }

  String text() {
    if (value instanceof String text) {
      return text;
    }
    throw fault("expected a number, or text in quotes");
  }

  /** Reads the text as a formula, and gives a fault its line. */
  <T> T read(Function<String, T> reader) {
    try {
      return reader.apply(text());
    } catch (FormulaFault e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }

  ProblemFault fault(String reason) {
    return new ProblemFault(line, key + ": " + reason);
  }
}
