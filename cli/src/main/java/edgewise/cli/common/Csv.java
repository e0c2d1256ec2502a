package edgewise.cli.common;

import edgewise.io.internal.Hints;

/** Cells for CSV output. */
public final class Csv {
  private Csv() {}

  /**
   * Returns the user's text as one cell. A spreadsheet would run one that begins like a formula, so
   * that gets the apostrophe which marks it as text.
   */
  public static String text(String text) {
    String cell = Hints.printable(text);
    String visible = cell.strip();
    if (!visible.isEmpty() && "=+-@".indexOf(visible.charAt(0)) >= 0) {
      cell = "'" + cell;
    }
    boolean plain = cell.chars().noneMatch(c -> c == ',' || c == ';' || c == '"');
    return plain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
  }
}
