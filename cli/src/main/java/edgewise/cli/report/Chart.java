package edgewise.cli.report;

import java.util.List;
import java.util.StringJoiner;

/** A figure in SVG with two axes. A mark's style is a class of the page's style sheet. */
final class Chart {
  /** A place in the units of the axes. */
  record Spot(double x, double y) {}

  static final int LOW = 230;
  static final int TALL = 500;

  private static final int WIDTH = 520;
  private static final int LEFT = 72;
  private static final int RIGHT = WIDTH - 22;
  private static final int TOP = 12;
  private static final int BELOW = 40;
  private static final int TICK_GAP = 7;
  private static final int LINE_HEIGHT = 16;
  private static final int LETTER_WIDTH = 7;

  private final Html html;
  private final Axis x;
  private final Axis y;
  private final int bottom;

  /** Opens the figure, and draws its grid. */
  Chart(Html html, String title, Axis x, Axis y, int height) {
    this.html = html;
    this.x = x;
    this.y = y;
    bottom = height - BELOW;
    html.open("figure", "class", height == TALL ? "tall" : "low").element("h2", title);
    html.open("svg", "viewBox", "0 0 " + WIDTH + " " + height, "role", "img", "aria-label", title);
    drawAxes();
  }

  /** Draws a value that holds until the next spot. */
  Chart stairs(String style, List<Spot> spots) {
    StringBuilder path = new StringBuilder();
    for (Spot spot : spots) {
      path.append(
          path.isEmpty()
              ? "M" + place(spot)
              : "H" + pixels(across(spot)) + "V" + pixels(down(spot)));
    }
    html.element("path", "", "class", style, "d", path.toString());
    return this;
  }

  /** Draws a "polyline" or a "polygon". */
  Chart shape(String tag, String style, List<Spot> spots) {
    StringJoiner points = new StringJoiner(" ");
    spots.forEach(spot -> points.add(place(spot)));
    html.element(tag, "", "class", style, "points", points.toString());
    return this;
  }

  /** Draws dots, as strokes of no length with round caps. */
  Chart dots(String style, List<Spot> spots) {
    StringBuilder path = new StringBuilder();
    spots.forEach(spot -> path.append('M').append(place(spot)).append("h0"));
    html.element("path", "", "class", "dots " + style, "d", path.toString());
    return this;
  }

  /** Marks places on the x axis from top to bottom. */
  Chart bands(String style, List<Spot> spots) {
    StringBuilder path = new StringBuilder();
    spots.forEach(
        spot ->
            path.append('M')
                .append(pixels(across(spot)))
                .append(',')
                .append(TOP)
                .append('V')
                .append(bottom));
    html.element("path", "", "class", style, "d", path.toString());
    return this;
  }

  /** Writes a text along the left of a segment, unless the segment is too short for it. */
  void label(String text, Spot from, Spot to) {
    double dx = across(to) - across(from);
    double dy = down(to) - down(from);
    double length = Math.hypot(dx, dy);
    if (length > text.length() * LETTER_WIDTH) {
      double aside = LINE_HEIGHT / 1.5 / length;
      String centre =
          pixels(across(from) + dx / 2 + aside * dy)
              + " "
              + pixels(down(from) + dy / 2 - aside * dx);
      String transform =
          "translate(" + centre + ") rotate(" + pixels(Math.toDegrees(Math.atan(dy / dx))) + ")";
      html.element("text", text, "class", "label", "transform", transform);
    }
  }

  /** Closes the figure with a legend, which comes as style, text, style, text. */
  void close(String... legend) {
    html.close("svg").open("figcaption");
    for (int k = 0; k < legend.length; k += 2) {
      html.element("span", legend[k + 1], "class", "key " + legend[k]);
    }
    html.close("figcaption").close("figure");
  }

  private void drawAxes() {
    StringBuilder grid = new StringBuilder();
    List<String> ticks = y.ticks();
    for (int k = 0; k < ticks.size(); k++) {
      double at = bottom - (bottom - TOP) * k / (ticks.size() - 1.0);
      grid.append('M').append(LEFT).append(',').append(pixels(at)).append('H').append(RIGHT);
      text(ticks.get(k), "beside", LEFT - TICK_GAP, at);
    }
    ticks = x.ticks();
    for (int k = 0; k < ticks.size(); k++) {
      double at = LEFT + (RIGHT - LEFT) * k / (ticks.size() - 1.0);
      grid.append('M').append(pixels(at)).append(',').append(TOP).append('V').append(bottom);
      text(ticks.get(k), "below", at, bottom + 2 * TICK_GAP);
    }
    html.element("path", "", "class", "grid", "d", grid.toString());
    text(x.title(), "below", (LEFT + RIGHT) / 2.0, bottom + 2 * TICK_GAP + LINE_HEIGHT);
    String upright = "translate(" + TICK_GAP + " " + (TOP + bottom) / 2 + ") rotate(-90)";
    html.element("text", y.title(), "class", "below", "transform", upright);
  }

  private void text(String text, String style, double across, double down) {
    html.element("text", text, "class", style, "x", pixels(across), "y", pixels(down));
  }

  private String place(Spot spot) {
    return pixels(across(spot)) + "," + pixels(down(spot));
  }

  private double across(Spot spot) {
    return LEFT + (RIGHT - LEFT) * x.share(spot.x());
  }

  private double down(Spot spot) {
    return bottom - (bottom - TOP) * y.share(spot.y());
  }

  private static String pixels(double value) {
    return Double.toString(Math.round(value * 10) / 10.0);
  }
}
