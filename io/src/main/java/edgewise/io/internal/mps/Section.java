package edgewise.io.internal.mps;

import edgewise.io.internal.Hints;
import edgewise.io.internal.TextFile;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sections of an MPS file. */
enum Section {
  NAME,
  OBJSENSE,
  OBJNAME,
  ROWS,
  COLUMNS,
  RHS,
  RANGES,
  BOUNDS,
  QUADOBJ,
  QSECTION,
  QMATRIX,
  /** The OBJECT BOUND of SIF files, which only estimates the optimum. */
  OBJECT,
  ENDATA;

  private static final Map<String, String> UNSUPPORTED =
      Map.of(
          "QCMATRIX", "quadratic constraints",
          "CSECTION", "conic constraints",
          "SOS", "special ordered sets",
          "INDICATORS", "indicator constraints",
          "GENCONS", "general constraints",
          "PWLOBJ", "piecewise linear objectives",
          "LAZYCONS", "lazy constraints",
          "USERCUTS", "user cuts");

  private static final List<String> NAMES = Arrays.stream(values()).map(Enum::name).toList();

  /**
   * Whether a line after ENDATA counts. CPLEX's older files give the Hessian as a second part, and
   * to skip that, or a section that is not supported, would solve another program.
   */
  static boolean mayFollowEnd(String line, List<String> words) {
    String word = words.get(0).toUpperCase(Locale.ROOT);
    return !Character.isWhitespace(line.charAt(0))
        && (List.of("QUADOBJ", "QSECTION", "QMATRIX").contains(word)
            || UNSUPPORTED.containsKey(word))
        && isHeading(words);
  }

  /** A heading has at most one argument before any comment. */
  private static boolean isHeading(List<String> words) {
    return words.size() <= 2 || Card.opensComment(words.get(1)) || Card.opensComment(words.get(2));
  }

  /** The section that a line opens, or null for a line of data, which may start in column 1 too. */
  static @Nullable Section openedBy(
      String line, List<String> words, Section current, TextFile text) {
    boolean atMargin = !Character.isWhitespace(line.charAt(0));
    if (!atMargin && words.size() > 1 && current != NAME) {
      return null;
    }
    String word = words.get(0).toUpperCase(Locale.ROOT);
    if (NAMES.contains(word) && (isHeading(words) || current == NAME)) {
      return valueOf(word);
    }
    if (UNSUPPORTED.containsKey(word) && isHeading(words)) {
      throw text.error(UNSUPPORTED.get(word) + " (" + word + ") are not supported");
    }
    boolean takesOneWord = current == OBJSENSE || current == OBJNAME;
    if (atMargin && words.size() == 1 && !takesOneWord) {
      throw text.error(Hints.unknown("section", words.get(0), NAMES));
    }
    return null;
  }
}
