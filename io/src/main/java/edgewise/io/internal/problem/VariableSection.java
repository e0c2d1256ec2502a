package edgewise.io.internal.problem;

import edgewise.io.internal.Ranges;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Variable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the section [variables]. */
final class VariableSection {
  private static final List<String> KEYS = List.of("min", "max", "start", "scale");

  private VariableSection() {}

  static List<Variable> read(Table section, Ranges ranges) {
    List<Variable> variables = new ArrayList<>();
    for (Entry entry : section.entries()) {
      variables.add(variable(entry, ranges));
    }
    return variables;
  }

  private static Variable variable(Entry entry, Ranges ranges) {
    if (!entry.isTable()) {
      throw entry.error("a variable reads like x = { min = 0, max = 1, start = 0.5 }, or x = {}");
    }
    Table keys = entry.table().allowOnly(KEYS);
    Interval bounds = new Interval(bound(keys, "min", "-inf"), bound(keys, "max", "inf"));
    Rational scale = finite(keys, "scale");
    if (scale != null && scale.signum() <= 0) {
      throw entry.error("the scale must be positive");
    }
    return new Variable(
        entry.key(),
        ranges.bounds(entry.key(), bounds, entry::error),
        finite(keys, "start"),
        scale);
  }

  private static @Nullable Rational bound(Table keys, String side, String none) {
    Entry entry = keys.get(side).orElse(null);
    return entry == null || entry.text().equals(none) ? null : entry.number();
  }

  private static @Nullable Rational finite(Table keys, String key) {
    Entry entry = keys.get(key).orElse(null);
    return entry == null ? null : Ranges.finite(entry.number(), entry::error);
  }
}
