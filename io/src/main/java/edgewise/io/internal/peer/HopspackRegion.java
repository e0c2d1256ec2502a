package edgewise.io.internal.peer;

import edgewise.io.internal.Hints;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The variables and linear constraints of a HOPSPACK parameter file. */
final class HopspackRegion {
  private final HopspackText.Sublist definition;
  private final HopspackText.Sublist linear;
  private final Parameter unknowns;
  private final int size;

  HopspackRegion(Parameter unknowns, HopspackText.Sublist definition, HopspackText.Sublist linear) {
    this.unknowns = unknowns;
    this.definition = definition;
    this.linear = linear;
    size = unknowns.count(1, Translation.MAX_VARIABLES);
  }

  void addTo(Translation out) {
    for (int j = 0; j < size; j++) {
      out.variable(j, keys(j), definition.get("Scaling").orElse(unknowns).line());
    }
    inequalities(out);
    equalities(out);
  }

  private Map<String, String> keys(int j) {
    Map<String, String> keys = new LinkedHashMap<>();
    BiConsumer<String, String> put =
        (key, name) ->
            entry(definition.get(name), j, size)
                .ifPresent(it -> keys.put(key, Translation.number(it)));
    put.accept("min", "Lower Bounds");
    put.accept("max", "Upper Bounds");
    put.accept("start", "Initial X");
    put.accept("scale", "Scaling");
    if (definition.get("Variable Types").filter(types -> isInteger(types, j)).isPresent()) {
      keys.put("integer", "true");
    }
    return keys;
  }

  private boolean isInteger(Parameter types, int j) {
    String type = HopspackText.sized(types, size).words().get(j);
    if (!type.matches("(?i)[CIO]")) {
      throw types.error(Hints.quote(type) + " is none of C, I and O");
    }
    return !type.equalsIgnoreCase("C");
  }

  private void inequalities(Translation out) {
    List<Parameter> rows = linear.rows("Inequality Matrix");
    Optional<Parameter> lower = side("Inequality Lower", rows);
    Optional<Parameter> upper = side("Inequality Upper", rows);
    for (int i = 0; i < rows.size(); i++) {
      String min =
          entry(lower, i, rows.size()).map(it -> Translation.decimal(it) + " <= ").orElse("");
      String max =
          entry(upper, i, rows.size()).map(it -> " <= " + Translation.decimal(it)).orElse("");
      String sum = sum(rows.get(i));
      if (!min.isEmpty() || !max.isEmpty()) {
        out.put(
            "constraints", "row" + (i + 1), Translation.quote(min + sum + max), rows.get(i).line());
      }
    }
  }

  private void equalities(Translation out) {
    List<Parameter> rows = linear.rows("Equality Matrix");
    Optional<Parameter> bounds = side("Equality Bounds", rows);
    for (int i = 0; i < rows.size(); i++) {
      Parameter row = rows.get(i);
      BigDecimal value =
          entry(bounds, i, rows.size())
              .orElseThrow(() -> row.error("this row needs a number in \"Equality Bounds\""));
      String rule = sum(row) + " = " + Translation.decimal(value);
      out.put("constraints", "equality" + (i + 1), Translation.quote(rule), row.line());
    }
  }

  private Optional<Parameter> side(String name, List<Parameter> rows) {
    Optional<Parameter> side = linear.get(name);
    if (side.isPresent() && side.get().words().size() != rows.size()) {
      throw side.get().error("it needs a value for each row, and its matrix has " + rows.size());
    }
    return side;
  }

  private String sum(Parameter row) {
    List<String> words = HopspackText.sized(row, size).words();
    StringBuilder sum = new StringBuilder();
    for (int j = 0; j < size; j++) {
      BigDecimal a =
          row.number(words.get(j)).orElseThrow(() -> row.error("a coefficient must be finite"));
      if (a.signum() != 0) {
        sum.append(a.signum() < 0 ? " - " : " + ");
        sum.append(
            a.abs().compareTo(BigDecimal.ONE) == 0 ? "" : Translation.decimal(a.abs()) + " ");
        sum.append(Translation.variableName(j));
      }
    }
    return sum.isEmpty()
        ? "0 x1"
        : (sum.charAt(1) == '-' ? "-" : "") + sum.substring(" + ".length());
  }

  private static Optional<BigDecimal> entry(Optional<Parameter> vector, int k, int length) {
    return vector.flatMap(it -> it.number(HopspackText.sized(it, length).words().get(k)));
  }
}
