package edgewise.io.internal.csv;

import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import edgewise.io.internal.Hints;
import edgewise.io.internal.Ranges;
import edgewise.io.internal.TextFile;
import edgewise.io.internal.csv.Columns.Column;
import edgewise.io.internal.csv.Columns.Role;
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
  // A dense table of 1,000 variables by 2,000 rows fits.
  private static final int MAX_MEGABYTES = 32;
  private static final int MAX_ROWS = 500_000;

  // Bounds the work on a file that is no table, and on a quote that is never closed.
  private static final int MAX_TITLE_LINES = 1000;
  private static final int MAX_CELL_LINES = 100;

  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final Set<String> NO_VALUE = Set.of("", "-", "–", "—");
  private static final Set<String> NO_BOUND = Set.of("none", "na", "n/a", "null");
  private static final Set<String> INFINITY = Set.of("inf", "infinity", "∞");

  private final TextFile text;
  private final Columns columns;
  private final Consumer<String> warnings;
  private final Ranges ranges = new Ranges();
  private final Header header;
  private final Notation notation;

  private CsvReader(TextFile text, List<String> variables, Consumer<String> warnings) {
    this.text = text;
    this.warnings = warnings;
    columns = new Columns(variables);
    header = findHeader(text, columns);
    notation = new Notation(header.separator());
  }

  /**
   * Returns the rows over unbounded variables.
   *
   * @param variables the names that columns may have; if empty, the columns name the variables
   */
  public static Region read(Path file, List<String> variables, Consumer<String> warnings) {
    try (TextFile text = TextFile.open(file, MAX_MEGABYTES)) {
      return new CsvReader(text, variables, warnings).region();
    }
  }

  private static Header findHeader(TextFile text, Columns columns) {
    for (String line = text.nextLine();
        line != null && text.line() <= MAX_TITLE_LINES;
        line = text.nextLine()) {
      for (char separator : SEPARATORS) {
        Cells record = Cells.split(line, separator);
        if (columns.isHeader(record)) {
          return new Header(separator, record.cells(), columns.read(record.cells(), text));
        }
      }
    }
    throw text.error(
        0, "there is no header: one row must name the columns, as in name,corn,soy,min,max");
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
      warn(rows.get(last), name + " is read as a constraint; delete it if it is only a total");
    }
    ranges.warn(warnings);
    return new Region(
        columns.variables().stream().map(name -> new Variable(name, Interval.ALL)).toList(), all);
  }

  /** Collects the rows as text, since how a number is read may depend on a later one. */
  private List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (String line = text.nextLine(); line != null; line = text.nextLine()) {
      Row row = completed(line);
      Cells record = split(row.text());
      if (record.filled() > 0
          && !record.cells().equals(header.headings())
          && !isRemark(row, record)) {
        requireWidth(row, record.cells());
        observe(record.cells());
        rows.add(row);
      }
      if (rows.size() > MAX_ROWS) {
        throw text.error("there are more rows than the limit of " + MAX_ROWS);
      }
    }
    return rows;
  }

  /** Joins the lines of a record whose quoted cell has line breaks. */
  private Row completed(String first) {
    int start = text.line();
    StringBuilder record = new StringBuilder(first);
    while (first.indexOf('"') >= 0 && split(record).isOpen()) {
      String more = text.nextLine();
      if (more == null || text.line() - start > MAX_CELL_LINES) {
        throw text.error(start, "a quote is not closed; is the file cut short?");
      }
      record.append(' ').append(more);
    }
    return new Row(start, record.toString());
  }

  private boolean isRemark(Row row, Cells record) {
    String first = record.cells().get(0);
    if (first.startsWith("#")) {
      // A name such as "#2 corn" may begin a real row, which then has the header's width.
      boolean whole = record.filled() > 1 && record.cells().size() == header.columns().size();
      if (whole) {
        warn(row, Hints.quote(first) + " is read as a constraint; delete its row to switch it off");
      }
      return !whole;
    }
    if (record.filled() > 1 || first.isEmpty() || !text.isLineEnded()) {
      return false;
    }
    warn(row, "skipped " + Hints.quote(first) + ", which is alone in its row");
    return true;
  }

  private void requireWidth(Row row, List<String> cells) {
    List<Column> all = header.columns();
    for (int k = Math.min(cells.size(), all.size()); k < Math.max(cells.size(), all.size()); k++) {
      if (k < cells.size() ? !cells.get(k).isEmpty() : all.get(k).role() != Role.BLANK) {
        String cause =
            cells.size() > all.size()
                ? "; is a comma in a number or a name outside quotes?"
                : text.isLineEnded() ? "; is a cell missing?" : "; is the file cut short?";
        throw text.error(
            row.line(),
            "the header has " + all.size() + " cells, but this row " + cells.size() + cause);
      }
    }
  }

  private void observe(List<String> cells) {
    for (int k = 0; k < Math.min(cells.size(), header.columns().size()); k++) {
      Role role = header.columns().get(k).role();
      if (role != Role.NAME && role != Role.IGNORED) {
        notation.observe(cells.get(k));
      }
    }
  }

  private Constraint constraint(Row row, String unnamed) {
    Checkpoint.reach(Activity.READING);
    List<String> cells = split(row.text()).cells();
    String name = unnamed;
    Map<Integer, Rational> coefficients = new HashMap<>();
    Rational min = null;
    Rational max = null;
    for (int k = 0; k < Math.min(cells.size(), header.columns().size()); k++) {
      Column column = header.columns().get(k);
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
      warn(row, Hints.quote(name) + " has neither min nor max, so it limits nothing");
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

  private Cells split(CharSequence record) {
    return Cells.split(record, header.separator());
  }

  private void warn(Row row, String message) {
    warnings.accept(text.file() + ", line " + row.line() + ": " + message);
  }

  private record Header(char separator, List<String> headings, List<Column> columns) {}

  private record Row(int line, String text) {}
}
