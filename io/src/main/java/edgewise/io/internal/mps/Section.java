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

  /** The section that a line opens, or null for a line of data, which may start in column 1 too. */
  static @Nullable Section openedBy(
      String line, List<String> words, Section current, TextFile text) {
    boolean atMargin = !Character.isWhitespace(line.charAt(0));
    if (!atMargin && words.size() > 1 && current != NAME) {
      return null;
    }
    String word = words.get(0).toUpperCase(Locale.ROOT);
    if (NAMES.contains(word) && (words.size() <= 2 || current == NAME)) {
      return valueOf(word);
    }
    if (UNSUPPORTED.containsKey(word) && words.size() <= 2) {
      throw text.error(UNSUPPORTED.get(word) + " (" + word + ") are not supported");
    }
    boolean takesOneWord = current == OBJSENSE || current == OBJNAME;
    if (atMargin && words.size() == 1 && !takesOneWord) {
      throw text.error(Hints.unknown("section", words.get(0), NAMES));
    }
    return null;
  }
}
