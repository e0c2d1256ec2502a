package edgewise.io.internal.csv;

import edgewise.io.internal.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The header and the rows of a table as a spreadsheet saves it, with any title above them. */
final class Sheet {
  // A dense table of 1,000 variables by 2,000 rows fits.
  private static final int MAX_MEGABYTES = 32;
  private static final int MAX_ROWS = 500_000;
  // Bounds the work on a file that is no table, and on a quote that is never closed.
  private static final int MAX_TITLE_LINES = 1000;
  private static final int MAX_CELL_LINES = 100;
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

  private final TextFile text;
  private final Consumer<String> warnings;
  private final Header header;
  private int rows;

  /** A record's text, and the line on which it begins. */
  record Row(int line, String text) {}

  private record Header(char separator, List<String> headings) {}

  /** Reads up to the header; the example of one is for a file that has none. */
  Sheet(TextFile text, Predicate<Cells> isHeader, String example, Consumer<String> warnings) {
    this.text = text;
    this.warnings = warnings;
    header = findHeader(text, isHeader, example);
  }

  static TextFile open(Path file) {
    return TextFile.open(file, MAX_MEGABYTES);
  }

  char separator() {
    return header.separator();
  }

  List<String> headings() {
    return header.headings();
  }

  /** Returns the next row that is neither empty nor the header again, or null after the last. */
  @Nullable Row next() {
    for (String line = text.nextLine(); line != null; line = text.nextLine()) {
      Row row = completed(line);
      Cells record = split(row);
      if (record.filled() > 0 && !record.cells().equals(headings())) {
        if (++rows > MAX_ROWS) {
          throw text.error("there are more rows than the limit of " + MAX_ROWS);
        }
        return row;
      }
    }
    return null;
  }

  Cells split(Row row) {
    return Cells.split(row.text(), separator());
  }

  /** Refuses the row last read unless it has a cell under each heading, and none beyond. */
  void requireWidth(Row row, List<String> cells) {
    List<String> all = headings();
    List<String> longer = cells.size() > all.size() ? cells : all;
    for (int k = Math.min(cells.size(), all.size()); k < longer.size(); k++) {
      if (!longer.get(k).isEmpty()) {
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

  void warn(Row row, String message) {
    warnings.accept(text.file() + ", line " + row.line() + ": " + message);
  }

  private static Header findHeader(TextFile text, Predicate<Cells> isHeader, String example) {
    for (String line = text.nextLine();
        line != null && text.line() <= MAX_TITLE_LINES;
        line = text.nextLine()) {
      for (char separator : SEPARATORS) {
        Cells record = Cells.split(line, separator);
        if (isHeader.test(record)) {
          return new Header(separator, record.cells());
        }
      }
    }
    throw text.error(0, "there is no header: one row must name the columns, as in " + example);
  }

  /** Joins the lines of a record whose quoted cell has line breaks. */
  private Row completed(String first) {
    int start = text.line();
    StringBuilder record = new StringBuilder(first);
    while (first.indexOf('"') >= 0 && Cells.split(record, separator()).isOpen()) {
      String more = text.nextLine();
      if (more == null || text.line() - start > MAX_CELL_LINES) {
        throw text.error(start, "a quote is not closed; is the file cut short?");
      }
      record.append(' ').append(more);
    }
    return new Row(start, record.toString());
  }
}
