package edgewise.io.internal.mps;

import edgewise.io.error.InputException;
import edgewise.io.internal.Hints;
import edgewise.io.internal.TextFile;
import edgewise.number.Rational;
import edgewise.problem.Constraint;
import edgewise.problem.Region;
import edgewise.problem.Sense;
import edgewise.problem.Variable;
import edgewise.program.Program;
import edgewise.program.QuadraticFunction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rows, columns and coefficients read so far, and the program that they make. */
final class Contents {
  // Far beyond what the method solves in useful time, and within a 256 MB heap until refused.
  private static final int MAX_NAMES = 200_000;
  private static final int MAX_COEFFICIENTS = 1_000_000;
  private static final int MAX_NAME_LENGTH = 255;

  private final TextFile text;
  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final Map<Integer, Map<Integer, Rational>> hessian = new HashMap<>();
  private int coefficients;

  Contents(TextFile text) {
    this.text = text;
  }

  Set<String> rowNames() {
    return rows.keySet();
  }

  Set<String> columnNames() {
    return columns.keySet();
  }

  void addRow(String name, Row.Type type) {
    requireRoom(name);
    if (rows.put(name, new Row(type)) != null) {
      throw text.error("two rows are named " + Hints.quote(name));
    }
  }

  Column addColumn(String name) {
    if (!columns.containsKey(name)) {
      requireRoom(name);
      columns.put(name, new Column(name, columns.size()));
    }
    return column(name);
  }

  Row row(String name) {
    return known("row", name, rows);
  }

  Column column(String name) {
    return known("column", name, columns);
  }

  void addCoefficient(String row, Column column, Rational value) {
    if (!put(row(row).coefficients, column, value)) {
      throw text.error(
          "column %s has a second coefficient in row %s"
              .formatted(Hints.quote(column.name), Hints.quote(row)));
    }
  }

  /** Sets one entry of the Hessian; false if it is set already. */
  boolean addCurvature(Column row, Column column, Rational value) {
    return put(hessian.computeIfAbsent(row.position, i -> new HashMap<>()), column, value);
  }

  /** The objective is the named row, or else the first N row; the other N rows are dropped. */
  Row objective(@Nullable String name) {
    if (name == null) {
      return rows.values().stream()
          .filter(row -> row.type == Row.Type.N)
          .findFirst()
          .orElseGet(() -> new Row(Row.Type.N));
    }
    Row row = rows.get(name);
    if (row == null || row.type != Row.Type.N) {
      throw new InputException(text.file(), "OBJNAME " + Hints.quote(name) + " is not an N row");
    }
    return row;
  }

  Program program(Sense sense, Row objective, Consumer<String> warnings) {
    List<Variable> variables = new ArrayList<>();
    columns.values().forEach(column -> variables.add(new Variable(column.name, column.bounds())));
    requireSymmetry(variables);
    warnOfLostMins(warnings);
    List<Constraint> constraints = new ArrayList<>();
    rows.forEach(
        (name, row) -> {
          if (row.type != Row.Type.N) {
            constraints.add(new Constraint(name, row.coefficients, row.bounds()));
            row.coefficients.clear();
          }
        });
    Rational constant = objective.right == null ? Rational.ZERO : objective.right.negate();
    return new Program(
        new Region(variables, constraints),
        sense,
        new QuadraticFunction(constant, objective.coefficients, hessian));
  }

  private void warnOfLostMins(Consumer<String> warnings) {
    List<Column> freed = columns.values().stream().filter(Column::losesMin).toList();
    if (!freed.isEmpty()) {
      warnings.accept(
          "%s: column %s has a negative upper bound and no lower bound, so it is unbounded below%s"
              .formatted(
                  text.file(),
                  Hints.quote(freed.get(0).name),
                  freed.size() == 1 ? "" : " (as are " + (freed.size() - 1) + " more)"));
    }
  }

  private void requireSymmetry(List<Variable> variables) {
    hessian.forEach(
        (i, row) ->
            row.forEach(
                (j, value) -> {
                  if (!value.equals(
                      hessian.getOrDefault(j, Map.of()).getOrDefault(i, Rational.ZERO))) {
                    throw new InputException(
                        text.file(),
                        "QMATRIX is not symmetric at %s and %s; one triangle alone is a QUADOBJ"
                            .formatted(
                                Hints.quote(variables.get(i).name()),
                                Hints.quote(variables.get(j).name())));
                  }
                }));
  }

  private boolean put(Map<Integer, Rational> row, Column column, Rational value) {
    if (++coefficients > MAX_COEFFICIENTS) {
      throw text.error("there are more coefficients than the limit of " + MAX_COEFFICIENTS);
    }
    return row.put(column.position, value) == null;
  }

  private void requireRoom(String name) {
    if (name.length() > MAX_NAME_LENGTH) {
      throw text.error("a name is longer than the limit of " + MAX_NAME_LENGTH + " characters");
    }
    if (rows.size() + columns.size() >= MAX_NAMES) {
      throw text.error("there are more rows and columns than the limit of " + MAX_NAMES);
    }
  }

  private <T> T known(String kind, String name, Map<String, T> declared) {
    T found = declared.get(name);
    if (found == null) {
      throw text.error(Hints.unknown(kind, name, declared.keySet()));
    }
    return found;
  }
}
