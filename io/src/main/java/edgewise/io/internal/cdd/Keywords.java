package edgewise.io.internal.cdd;

import edgewise.io.internal.Hints;
import edgewise.io.internal.TextFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;

/** What the free text before and after a matrix says about it. */
final class Keywords {
  /** Any row or column count fits an int within this many digits. */
  private static final int COUNT_DIGITS = 9;

  private final TextFile text;
  private final WordStream words;

  /** The rows under linearity, counted from 1, each with the line that lists it. */
  private final TreeMap<Integer, Integer> linearity = new TreeMap<>();

  private boolean stated;
  private boolean generators;
  private boolean nonnegative;

  Keywords(TextFile text, WordStream words) {
    this.text = text;
    this.words = words;
  }

  static boolean isCount(String word) {
    for (int k = 0; k < word.length(); k++) {
      if (word.charAt(k) < '0' || word.charAt(k) > '9') {
        return false;
      }
    }
    return !word.isEmpty() && word.length() <= COUNT_DIGITS;
  }

  /** Reads on to the next "begin", and tells whether there was one. */
  boolean readToMatrix(boolean afterMatrix) {
    do {
      boolean first = true;
      for (String word = words.nextOnLine(); word != null; word = words.nextOnLine()) {
        String keyword = word.toLowerCase(Locale.ROOT);
        if (keyword.equals("begin") && first && !isProse(words.peek())) {
          return true;
        }
        boolean namesForm =
            keyword.equals("h-representation") || keyword.equals("v-representation");
        if (namesForm && afterMatrix) {
          return true;
        } else if (namesForm) {
          stated = true;
          generators = keyword.startsWith("v");
        } else {
          first = first && readOption(keyword, afterMatrix);
        }
      }
    } while (words.nextLine());
    return false;
  }

  /** Whether the file names its representation. */
  boolean isStated() {
    return stated;
  }

  boolean saysGenerators() {
    return generators;
  }

  boolean saysNonnegative() {
    return nonnegative;
  }

  /** The positions, from 0, of the rows under linearity. */
  Set<Integer> linearity(int rows) {
    Set<Integer> positions = new HashSet<>();
    for (var entry : linearity.entrySet()) {
      if (entry.getKey() < 1 || entry.getKey() > rows) {
        throw text.error(
            entry.getValue(),
            "linearity names row " + entry.getKey() + ", but the rows run from 1 to " + rows);
      }
      positions.add(entry.getKey() - 1);
    }
    return positions;
  }

  /** Tells whether the word was a keyword; a title may begin with one and go on as prose. */
  private boolean readOption(String keyword, boolean afterMatrix) {
    if (isProse(words.peek()) && !words.peek().equals("begin")) {
      return false;
    }
    switch (keyword) {
      case "linearity", "equality", "partial_enum" -> readLinearity(keyword);
      case "nonnegative" -> nonnegative = true;
      case "hull" -> {
        stated |= afterMatrix;
        generators |= afterMatrix;
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void readLinearity(String keyword) {
    List<Integer> numbers = new ArrayList<>();
    while (!words.peek().isEmpty() && !words.peek().equals("begin")) {
      for (String part : String.valueOf(words.nextOnLine()).split(",", -1)) {
        if (isCount(part)) {
          numbers.add(Integer.valueOf(part));
        } else if (!part.isEmpty()) {
          throw text.error(Hints.quote(part) + " is not a row's number");
        }
      }
    }
    if (numbers.isEmpty() || numbers.get(0) != numbers.size() - 1) {
      throw text.error(
          keyword + " needs a count and then that many rows on its line, as in 'linearity 2 1 5'");
    }
    for (int row : numbers.subList(1, numbers.size())) {
      linearity.put(row, text.line());
    }
  }

  private static boolean isProse(String word) {
    return !word.isEmpty() && Character.isLetter(word.charAt(0));
  }
}
