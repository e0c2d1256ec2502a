package edgewise.io.internal.csv;

import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import edgewise.io.internal.Hints;
import edgewise.io.internal.Ranges;
import edgewise.io.internal.TextFile;
import edgewise.io.internal.csv.Columns.Column;
import edgewise.io.internal.csv.Columns.Role;
import edgewise.io.internal.csv.Sheet.Row;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Constraint;
import edgewise.problem.Region;
import edgewise.problem.Variable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads constraints as a spreadsheet saves them: a row for each, with columns for its name, the
 * variables, min and max. Titles above the header and empty rows are skipped.
 */
public final class CsvReader {

  private static final Set<String> NO_VALUE = Set.of("", "-", "–", "—");
  private static final Set<String> NO_BOUND = Set.of("none", "na", "n/a", "null");
  private static final Set<String> INFINITY = Set.of("inf", "infinity", "∞");

  private final TextFile text;
  private final Columns columns;
  private final Consumer<String> warnings;
  private final Ranges ranges = new Ranges();
  private final Sheet sheet;
  private final List<Column> header;
  private final Notation notation;

  private CsvReader(TextFile text, List<String> variables, Consumer<String> warnings) {
    this.text = text;
    this.warnings = warnings;
    columns = new Columns(variables);
    sheet = new Sheet(text, columns::isHeader, "name,corn,soy,min,max", warnings);
    header = columns.read(sheet.headings(), text);
    notation = new Notation(sheet.separator());
  }

  /**
   * Returns the rows over unbounded variables.
   *
   * @param variables the names that columns may have; if empty, the columns name the variables
   */
  public static Region read(Path file, List<String> variables, Consumer<String> warnings) {
    try (TextFile text = Sheet.open(file)) {
      return new CsvReader(text, variables, warnings).region();
    }
  }

  private Region region() {
    Map<String, Constraint> constraints = new LinkedHashMap<>();
    List<Row> rows = rows();
    for (Row row : rows) {
      Constraint constraint = constraint(row, "row" + (constraints.size() + 1));
      if (constraints.put(constraint.name(), constraint) != null) {
        throw text.error(row.line(), "two constraints are named " + Hints.quote(constraint.name()));
      }
    }
    if (constraints.isEmpty()) {
      throw text.error("no constraint follows the header; is the file cut short?");
    }
    List<Constraint> all = List.copyOf(constraints.values());
    int last = all.size() - 1;
    if (Totals.end(all)) {
      String name = Hints.quote(all.get(last).name());
      sheet.warn(
          rows.get(last), name + " is read as a constraint; delete it if it is only a total");
    }
    ranges.warn(warnings);
    return new Region(
        columns.variables().stream().map(name -> new Variable(name, Interval.ALL)).toList(), all);
  }

  /** Collects the rows as text, since how a number is read may depend on a later one. */
  private List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (Row row = sheet.next(); row != null; row = sheet.next()) {
      Cells record = sheet.split(row);
      if (!isRemark(row, record)) {
        sheet.requireWidth(row, record.cells());
        observe(record.cells());
        rows.add(row);
      }
    }
    return rows;
  }

  private boolean isRemark(Row row, Cells record) {
    String first = record.cells().get(0);
    if (first.startsWith("#")) {
      // A name such as "#2 corn" may begin a real row, which then has the header's width.
      boolean whole = record.filled() > 1 && record.cells().size() == header.size();
      if (whole) {
        sheet.warn(
            row, Hints.quote(first) + " is read as a constraint; delete its row to switch it off");
      }
      return !whole;
    }
    if (record.filled() > 1 || first.isEmpty() || !text.isLineEnded()) {
      return false;
    }
    sheet.warn(row, "skipped " + Hints.quote(first) + ", which is alone in its row");
    return true;
  }

  private void observe(List<String> cells) {
    for (int k = 0; k < Math.min(cells.size(), header.size()); k++) {
      Role role = header.get(k).role();
      if (role != Role.NAME && role != Role.IGNORED) {
        notation.observe(cells.get(k));
      }
    }
  }

  private Constraint constraint(Row row, String unnamed) {
    Checkpoint.reach(Activity.READING);
    List<String> cells = sheet.split(row).cells();
    String name = unnamed;
    Map<Integer, Rational> coefficients = new HashMap<>();
    Rational min = null;
    Rational max = null;
    for (int k = 0; k < Math.min(cells.size(), header.size()); k++) {
      Column column = header.get(k);
      String cell = cells.get(k);
      if (NO_VALUE.contains(cell)) {
        continue;
      }
      switch (column.role()) {
        case NAME -> name = name(row, column, cell);
        case VARIABLE -> coefficients.put(column.variable(), number(row, column, cell));
        case MIN -> min = bound(row, column, cell);
        case MAX -> max = bound(row, column, cell);
        case BLANK ->
            throw text.error(row.line(), "column " + (k + 1) + " has a value but no heading");
        case IGNORED -> {}
      }
    }
    if (min == null && max == null) {
      sheet.warn(row, Hints.quote(name) + " has neither min nor max, so it limits nothing");
    }
    return ranges.row(
        new Constraint(name, coefficients, new Interval(min, max)),
        reason -> text.error(row.line(), reason));
  }

  /** Numbers under an unknown heading are more likely a misspelt variable's than names. */
  private String name(Row row, Column column, String cell) {
    if (Columns.keyword(column.heading()) == Role.VARIABLE && cell.matches("[-+\\d.,]+")) {
      throw text.error(row.line(), columns.unknown(column.heading()));
    }
    return cell;
  }

  private @Nullable Rational bound(Row row, Column column, String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    boolean negative = word.startsWith("-");
    boolean infinite =
        INFINITY.contains(negative || word.startsWith("+") ? word.substring(1) : word);
    return NO_BOUND.contains(word) || (infinite && negative == (column.role() == Role.MIN))
        ? null
        : number(row, column, cell);
  }

  private Rational number(Row row, Column column, String cell) {
    try {
      return cell.equals("0") ? Rational.ZERO : notation.parse(cell);
    } catch (NumberFormatException e) {
      String cause = Hints.printable(String.valueOf(e.getMessage()));
      throw text.error(row.line(), "column " + Hints.quote(column.heading()) + ": " + cause);
    }
  }
}
