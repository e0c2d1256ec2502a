package edgewise.io.internal.csv;

import java.util.ArrayList;
import java.util.List;

/**
 * One record of a CSV file, split as RFC 4180 says, but with spaces allowed around a cell.
 *
 * @param cells without quotes and outer spaces
 * @param isOpen whether a quoted cell goes on in the next line
 */
record Cells(List<String> cells, boolean isOpen) {
  static Cells split(CharSequence text, char separator) {
    String line = text.toString();
    return line.indexOf('"') < 0 ? unquoted(line, separator) : quoted(line, separator);
  }

  private static Cells unquoted(String line, char separator) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    for (int end; (end = line.indexOf(separator, start)) >= 0; start = end + 1) {
      cells.add(line.substring(start, end).strip());
    }
    cells.add(line.substring(start).strip());
    return new Cells(cells, false);
  }

  private static Cells quoted(String text, char separator) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    boolean mayOpen = true;
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      if (quoted && c == '"') {
        quoted = k + 1 < text.length() && text.charAt(k + 1) == '"';
        if (quoted) {
          cell.append(text.charAt(++k));
        }
      } else if (!quoted && c == separator) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
        mayOpen = true;
      } else {
        if (mayOpen && c == '"') {
          quoted = true;
        } else {
          cell.append(c);
        }
        mayOpen &= Character.isWhitespace(c);
      }
    }
    cells.add(cell.toString().strip());
    return new Cells(cells, quoted);
  }

  long filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }
}
