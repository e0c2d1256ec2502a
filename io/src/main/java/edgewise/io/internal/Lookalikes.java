package edgewise.io.internal;

/** The signs that word processors and web pages put in place of ASCII ones. */
public final class Lookalikes {
  private Lookalikes() {}

  /** Replaces the Unicode minus and no-break spaces, and drops the signs without a width. */
  public static String replaced(String text) {
    return text.replace("\uFEFF", "") // byte-order mark
        .replace("\u200B", "") // zero-width space
        .replace('\u2212', '-') // minus sign
        .replace('\u00A0', ' ') // no-break space
        .replace('\u202F', ' '); // narrow no-break space
  }

  /** Returns where, in a text as written, an offset of its {@link #replaced} form lies. */
  public static int writtenOffset(String written, int offset) {
    int position = 0;
    for (int kept = 0; position < written.length(); position++) {
      kept += replaced(written.substring(position, position + 1)).length();
      if (kept > offset) {
        break;
      }
    }
    return position;
  }
}
