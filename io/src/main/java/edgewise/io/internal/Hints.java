package edgewise.io.internal;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** The parts of a message that help to mend a mistake. */
public final class Hints {
  private static final int MAX_QUOTED = 60;
  private static final int MAX_LISTED = 10;

  // One slip in three letters still leaves a word recognizable.
  private static final int LETTERS_PER_SLIP = 3;

  private Hints() {}

  /** Returns "unknown key 'strat'; did you mean 'start'?", or lists a few known names instead. */
  public static String unknown(String kind, String name, Collection<String> known) {
    String hint = didYouMean(name, known);
    if (hint.isEmpty() && !known.isEmpty() && known.size() <= MAX_LISTED) {
      hint = "; expected " + (known.size() > 1 ? "one of " : "") + String.join(", ", known);
    }
    return "unknown " + kind + " " + quote(name) + hint;
  }

  /** Returns "; did you mean 'start'?", or nothing if no known name is close. */
  public static String didYouMean(String name, Collection<String> known) {
    return nearest(name, known).map(match -> "; did you mean " + quote(match) + "?").orElse("");
  }

  /** Quotes the user's text: shortened, and without characters that a terminal would obey. */
  public static String quote(String text) {
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return "'" + printable(shown) + "'";
  }

  /** Replaces control characters, so that a name from a file stays text on a terminal. */
  public static String printable(String text) {
    char[] shown = text.toCharArray();
    for (int i = 0; i < shown.length; i++) {
      shown[i] = Character.isISOControl(shown[i]) ? '?' : shown[i];
    }
    return new String(shown);
  }

  private static Optional<String> nearest(String name, Collection<String> known) {
    if (name.length() > MAX_QUOTED) {
      return Optional.empty();
    }
    String typed = name.toLowerCase(Locale.ROOT);
    Optional<String> best = Optional.empty();
    int toBeat = Math.max(1, typed.length() / LETTERS_PER_SLIP) + 1;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - typed.length()) < toBeat) {
        int slips = distance(typed, candidate.toLowerCase(Locale.ROOT));
        if (slips < toBeat && slips < Math.max(typed.length(), candidate.length())) {
          best = Optional.of(candidate);
          toBeat = slips;
        }
      }
    }
    return best;
  }

  /** Counts the insertions, deletions, replacements and swaps of neighbours from a to b. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
