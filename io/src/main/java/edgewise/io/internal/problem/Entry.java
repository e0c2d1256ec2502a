package edgewise.io.internal.problem;

import edgewise.io.error.InputException;
import edgewise.io.internal.Hints;
import edgewise.io.internal.formula.FormulaException;
import edgewise.io.internal.formula.Scope;
import edgewise.number.Rational;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.tomlj.TomlElement;
import org.tomlj.TomlEntry;
import org.tomlj.TomlPosition;
import org.tomlj.TomlValue;

/** A key of a problem file and its value. Asking for the wrong kind of value refuses the line. */
final class Entry {
  private final TomlText text;
  private final String key;
  private final TomlEntry entry;
  private final TomlValue value;

  Entry(TomlText text, String key, TomlEntry entry) {
    this.text = text;
    this.key = key;
    this.entry = entry;
    this.value = entry.value();
  }

  String key() {
    return key;
  }

  int line() {
    return text.lineOf(position(entry));
  }

  boolean isTable() {
    return value.isTable();
  }

  Table table() {
    if (!isTable()) {
      throw error("expected a table, such as [" + label() + "] or { key = value }");
    }
    return new Table(text, label(), line(), value.getTable());
  }

  boolean isList() {
    return value.isArray();
  }

  /** Returns the elements of a list, or this entry alone. */
  List<Entry> elements() {
    if (!isList()) {
      return List.of(this);
    }
    List<Entry> elements = new ArrayList<>();
    for (int k = 0; k < value.getArray().size(); k++) {
      elements.add(new Entry(text, key, value.getArray().entry(k)));
    }
    return elements;
  }

  /** Returns a string, or a number or boolean as it was written. */
  String text() {
    if (value.isDouble() && Double.isFinite(value.getDouble())) {
      return text.literalAt(position(value));
    }
    if (value.isDouble() && !Double.isNaN(value.getDouble())) {
      return value.getDouble() > 0 ? "inf" : "-inf";
    }
    if (value.isString() || value.isLong() || value.isBoolean()) {
      return value.get().toString();
    }
    throw error("expected a number, or text in quotes");
  }

  /** Returns text that is meant for another program, so that no sign in it is replaced. */
  String verbatim() {
    return value.isString() ? text.stringAsWritten(position(value)).orElse(text()) : text();
  }

  /** Returns a number, or the value of a constant formula such as "1/3", exactly. */
  Rational number() {
    if (value.isBoolean() || (value.isDouble() && !Double.isFinite(value.getDouble()))) {
      throw error("expected a finite number");
    }
    try {
      return value.isString() ? formula(Scope::constant) : Rational.parse(text());
    } catch (NumberFormatException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  boolean truth() {
    if (!List.of("true", "false").contains(text())) {
      throw error("expected true or false");
    }
    return text().equals("true");
  }

  /** Returns the constant that the text names, in any letter case. */
  <E extends Enum<E>> E choice(Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    List<String> words = constants.stream().map(c -> c.name().toLowerCase(Locale.ROOT)).toList();
    int index = words.indexOf(text().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw error(Hints.unknown("value", text(), words));
    }
    return constants.get(index);
  }

  /** Returns the problem file's folder. */
  Path folder() {
    return Objects.requireNonNull(text.file().toAbsolutePath().getParent());
  }

  /** Returns a path, which is relative to the problem file's folder. */
  Path path() {
    try {
      return text.file().resolveSibling(verbatim());
    } catch (InvalidPathException e) {
      throw error(Hints.quote(text()) + " is not a path here: " + e.getReason());
    }
  }

  /** Hands the text to a reader of formulas, and gives a fault its line. */
  <T> T formula(Function<String, T> reader) {
    String formula = text();
    try {
      return reader.apply(formula);
    } catch (FormulaException e) {
      int line = line();
      if (e.offset() > 0) {
        long breaks = formula.chars().limit(e.offset()).filter(c -> c == '\n').count();
        line = text.firstLineOfString(position(value)) + (int) breaks;
      }
      throw new InputException(text.file(), line, label() + ": " + e.getMessage());
    }
  }

  InputException error(String reason) {
    return new InputException(text.file(), line(), label() + ": " + reason);
  }

  private String label() {
    String quoted = Hints.quote(key);
    return quoted.substring(1, quoted.length() - 1);
  }

  private static TomlPosition position(TomlElement element) {
    return Objects.requireNonNull(element.position());
  }
}
