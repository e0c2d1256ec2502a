package edgewise.io.internal.problem;

import edgewise.io.error.InputException;
import edgewise.io.internal.Hints;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlTable;

/** A table of a problem file, whose entries keep their order and know their lines. */
final class Table {
  private final TomlText text;
  private final String name;
  private final int line;
  private final TomlTable table;

  Table(TomlText text, String name, int line, TomlTable table) {
    this.text = text;
    this.name = name;
    this.line = line;
    this.table = table;
  }

  Set<String> keys() {
    return table.keySet();
  }

  List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (String key : keys()) {
      entries.add(entry(key));
    }
    return entries;
  }

  Optional<Entry> get(String key) {
    return keys().contains(key) ? Optional.of(entry(key)) : Optional.empty();
  }

  /** Returns the table under a key, or an empty one. */
  Table section(String key) {
    return keys().contains(key)
        ? entry(key).table()
        : new Table(text, key, 0, MutableTomlTable.create());
  }

  /** Refuses any other key, with a suggestion. */
  Table allowOnly(List<String> known) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        String reason = Hints.unknown("key", key, known);
        throw new InputException(
            text.file(), entry(key).line(), line == 0 ? reason : name + ": " + reason);
      }
    }
    return this;
  }

  InputException error(String reason) {
    return new InputException(text.file(), line, reason);
  }

  private Entry entry(String key) {
    return new Entry(text, key, Objects.requireNonNull(table.entry(List.of(key))));
  }
}
