package edgewise.io.internal.mps;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One line of data, cut into the six fields of the format. A field that is not given is empty.
 *
 * @param code the type of a row or a bound
 * @param name a row in ROWS, a column in COLUMNS and the quadratic sections, and otherwise a set
 * @param entries up to two names, each with a number
 */
record Card(String code, String name, List<Entry> entries) {
  record Entry(String name, String number) {}

  /** Where the fields of the fixed form start and end, counted from 0. */
  private static final int[] STARTS = {1, 4, 14, 24, 39, 49};

  private static final int[] ENDS = {3, 12, 22, 36, 47, 61};

  /** The longest line of the free form has a code, a name and two entries. */
  private static final int MAX_WORDS = 7;

  /** The first few words of a line. */
  static List<String> words(String line) {
    List<String> words = new ArrayList<>(MAX_WORDS);
    int start = 0;
    for (int i = 0; i <= line.length() && words.size() < MAX_WORDS; i++) {
      if (i == line.length() || line.charAt(i) <= ' ') {
        if (i > start) {
          words.add(line.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }

  /** Whether a word that follows a line's fields starts a comment. */
  static boolean opensComment(String word) {
    return word.startsWith("*") || word.startsWith("$");
  }

  /** Where a line's first words end. */
  static int end(String line, List<String> words) {
    int end = 0;
    for (String word : words) {
      end = line.indexOf(word, end) + word.length();
    }
    return end;
  }

  /** Cuts a line at the fixed columns; null if it has text between them. */
  static @Nullable Card fixed(String line) {
    String[] fields = new String[STARTS.length];
    int position = 0;
    for (int f = 0; f < fields.length; f++) {
      if (!cut(line, position, STARTS[f]).isEmpty()) {
        return null;
      }
      fields[f] = cut(line, STARTS[f], ENDS[f]);
      position = ENDS[f];
    }
    if (line.indexOf('\t') >= 0 || !cut(line, position, position + 1).isEmpty()) {
      return null;
    }
    List<Entry> entries = new ArrayList<>();
    for (int f = 2; f < fields.length; f += 2) {
      if (fields[f + 1].contains(" ")) {
        return null;
      }
      if (!fields[f].isEmpty() || !fields[f + 1].isEmpty()) {
        entries.add(new Entry(fields[f], fields[f + 1]));
      }
    }
    return new Card(fields[0].toUpperCase(Locale.ROOT), fields[1], entries);
  }

  /** Takes the words of the free form in order. */
  static Card free(List<String> words, boolean hasCode, boolean hasName) {
    int next = 0;
    String code = hasCode ? words.get(next++).toUpperCase(Locale.ROOT) : "";
    String name = hasName && next < words.size() ? words.get(next++) : "";
    List<Entry> entries = new ArrayList<>();
    for (; next < words.size(); next += 2) {
      entries.add(new Entry(words.get(next), next + 1 < words.size() ? words.get(next + 1) : ""));
    }
    return new Card(code, name, entries);
  }

  private static String cut(String line, int start, int end) {
    return start >= line.length()
        ? ""
        : line.substring(start, Math.min(end, line.length())).strip();
  }
}
