package edgewise.cli.report;

import java.util.List;

/** Small drawings for the cells of a table. */
final class Marks {
  private static final int WIDTH = 120;
  private static final int HEIGHT = 20;
  private static final int MARGIN = 5;

  private Marks() {}

  /** Draws a range with a start and a result, each as a share from 0 to 1. */
  static void place(Html html, double start, double best) {
    open(html, "place in the range");
    line(html, "track", 0, 1);
    line(html, "dots trial", start, start);
    line(html, "dots first large", best, best);
    close(html);
  }

  /** Draws a bar whose length is a share from 0 to 1. */
  static void bar(Html html, double share) {
    open(html, "size");
    line(html, "bar first", 0, share);
    close(html);
  }

  /** Draws a value that holds until the next spot; both coordinates are shares from 0 to 1. */
  static void stairs(Html html, List<Chart.Spot> spots) {
    StringBuilder path = new StringBuilder();
    long last = -1;
    for (Chart.Spot spot : spots) {
      long down = Math.round(1 + (HEIGHT - 2) * (1 - spot.y()));
      if (down != last) {
        path.append(last < 0 ? "M" + across(spot.x()) + "," : "H" + across(spot.x()) + "V")
            .append(down);
      }
      last = down;
    }
    open(html, "path");
    html.element("path", "", "class", "first thin", "d", path + "H" + across(1));
    close(html);
  }

  private static void line(Html html, String style, double from, double to) {
    html.element(
        "path", "", "class", style, "d", "M" + across(from) + "," + HEIGHT / 2 + "H" + across(to));
  }

  private static long across(double share) {
    return Math.round(MARGIN + (WIDTH - 2 * MARGIN) * share);
  }

  private static void open(Html html, String label) {
    html.open("td", "class", "mark");
    html.open("svg", "viewBox", "0 0 " + WIDTH + " " + HEIGHT, "role", "img", "aria-label", label);
  }

  private static void close(Html html) {
    html.close("svg").close("td");
  }
}
