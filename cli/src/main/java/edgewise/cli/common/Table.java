package edgewise.cli.common;

import edgewise.io.internal.Hints;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Indented rows of text in aligned columns. */
public final class Table {
  private static final String GAP = "  ";

  // One long cell, such as an exact fraction, must not push its whole column off the screen.
  private static final int MAX_PADDED = 40;

  private final List<List<String>> rows = new ArrayList<>();

  /** Adds a row; it may have fewer cells than others. */
  public Table row(String... cells) {
    rows.add(Arrays.stream(cells).map(Hints::printable).toList());
    return this;
  }

  /** Prints the rows so far. */
  public void print(PrintWriter out) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int k = 0; k < row.size() - 1; k++) {
        widths[k] = Math.max(widths[k], Math.min(row.get(k).length(), MAX_PADDED));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int k = 0; k < row.size(); k++) {
        String cell = row.get(k);
        line.append(GAP).append(cell).append(" ".repeat(Math.max(widths[k] - cell.length(), 0)));
      }
      out.println(line.toString().stripTrailing());
    }
  }
}
