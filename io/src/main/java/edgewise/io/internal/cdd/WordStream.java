package edgewise.io.internal.cdd;

import edgewise.io.internal.TextFile;
import org.jspecify.annotations.Nullable;

/** A text as words. One that begins with * or # starts a comment, which runs to the line's end. */
final class WordStream {
  private final TextFile text;
  private String line = "";
  private int position;

  WordStream(TextFile text) {
    this.text = text;
  }

  /** The next word, on this line or a later one; null at the end of the text. */
  @Nullable String next() {
    String word = nextOnLine();
    while (word == null && nextLine()) {
      word = nextOnLine();
    }
    return word;
  }

  /** Drops the rest of this line, and tells whether there is another. */
  boolean nextLine() {
    String next = text.nextLine();
    line = next == null ? "" : next;
    position = 0;
    return next != null;
  }

  @Nullable String nextOnLine() {
    while (position < line.length() && line.charAt(position) <= ' ') {
      position++;
    }
    int start = position;
    while (position < line.length() && line.charAt(position) > ' ') {
      position++;
    }
    if (start == position || (isCommentMark(line.charAt(start)) && !isUnknownCount(start))) {
      skipLine();
      return null;
    }
    return line.substring(start, position);
  }

  /** The next word on this line without taking it, or an empty string. */
  String peek() {
    int before = position;
    String word = nextOnLine();
    position = before;
    return word == null ? "" : word;
  }

  void skipLine() {
    position = line.length();
  }

  private static boolean isCommentMark(char c) {
    return c == '*' || c == '#';
  }

  /** lrs writes "***** 4 rational" where the size belongs. */
  private boolean isUnknownCount(int start) {
    return line.startsWith("**", start)
        && line.substring(start).matches("\\*++\\s++\\d++\\s++(?i:integer|rational|real)\\b.*");
  }
}
