package edgewise.io.internal.problem;

import edgewise.io.internal.Ranges;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the section [variables]. */
final class VariableSection {
  private static final List<String> KEYS =
      List.of("min", "max", "start", "scale", "integer", "step");

  private VariableSection() {}

  static List<Variable> read(Table section, Ranges ranges) {
    List<Variable> variables = new ArrayList<>();
    for (Entry entry : section.entries()) {
      variables.add(variable(entry, ranges));
    }
    return variables;
  }

  /** Returns the steps of the integer and stepped ones among the section's variables, by name. */
  static Map<String, Rational> steps(Table section) {
    Map<String, Rational> steps = new HashMap<>();
    for (Entry entry : section.entries()) {
      Rational step = finite(entry.table(), "step");
      boolean isInteger = entry.table().get("integer").filter(Entry::truth).isPresent();
      if (step != null && step.signum() <= 0) {
        throw entry.error("the step must be positive");
      }
      if (step != null && isInteger && !step.isInteger()) {
        throw entry.error(
            "an integer cannot have a fraction as its step; give only one of the two");
      }
      if (step != null || isInteger) {
        steps.put(entry.key(), step == null ? Rational.ONE : step);
      }
    }
    return steps;
  }

  /** The names of the variables that have a log scale. */
  static List<String> logarithmic(Table section) {
    return section.entries().stream()
        .filter(VariableSection::isLogarithmic)
        .map(Entry::key)
        .toList();
  }

  private static boolean isLogarithmic(Entry variable) {
    return variable
        .table()
        .get("scale")
        .filter(scale -> scale.text().equalsIgnoreCase("log"))
        .isPresent();
  }

  private static Variable variable(Entry entry, Ranges ranges) {
    if (!entry.isTable()) {
      throw entry.error("a variable reads like x = { min = 0, max = 1, start = 0.5 }, or x = {}");
    }
    Table keys = entry.table().allowOnly(KEYS);
    Interval bounds = new Interval(bound(keys, "min", "-inf"), bound(keys, "max", "inf"));
    if (isLogarithmic(entry) && !(bounds.doubleMin() > 0)) {
      throw entry.error("a log scale needs a positive min");
    }
    Rational scale = isLogarithmic(entry) ? null : finite(keys, "scale");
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
