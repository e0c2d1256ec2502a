package edgewise.cli.report;

import edgewise.io.internal.Hints;

/** Markup under construction. Text and attributes are always escaped, so names stay text. */
final class Html {
  private static final int VISIBLE_ROWS = 13;

  private final StringBuilder out = new StringBuilder();

  /** Opens an element; the attributes come as name, value, name, value. */
  Html open(String tag, String... attributes) {
    out.append('<').append(tag);
    for (int k = 0; k < attributes.length; k += 2) {
      out.append(' ').append(attributes[k]).append("=\"");
      text(attributes[k + 1]).out.append('"');
    }
    out.append('>');
    return this;
  }

  Html close(String tag) {
    out.append("</").append(tag).append(">\n");
    return this;
  }

  Html element(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close(tag);
  }

  /** Heads a table, with the number of its rows if its card must be scrolled to see them. */
  Html heading(String title, int rows) {
    return element("h2", rows > VISIBLE_ROWS ? title + " (" + rows + " rows)" : title);
  }

  Html row(String cellTag, String... cells) {
    open("tr");
    for (String cell : cells) {
      element(cellTag, cell);
    }
    return close("tr");
  }

  Html text(String text) {
    out.append(
        Hints.printable(text)
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;"));
    return this;
  }

  /** Adds markup of our own as it is. */
  Html markup(String markup) {
    out.append(markup);
    return this;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
