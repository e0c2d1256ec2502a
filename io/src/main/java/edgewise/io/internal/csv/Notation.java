package edgewise.io.internal.csv;

import edgewise.io.internal.Hints;
import edgewise.number.Rational;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How a file writes its numbers. Most cells speak for themselves, like 0,5 and 1,234.5. One like
 * 1,234 is read as the file's other cells suggest, or refused.
 */
final class Notation {
  private static final Pattern DOUBTFUL = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ’])\\d{3}(\\1\\d{3}){0,6}((?!\\1)[.,]\\d+)?");
  private static final Pattern FRACTION = Pattern.compile("[-+\\d.,eE ]++/[-+\\d.,eE ]++");

  // Tables repeat their numbers; sharing those saves time and memory.
  private static final int MAX_SHARED = 50_000;

  private final Map<String, Rational> shared = new HashMap<>();
  private final char separator;
  private boolean hasPoints;
  private boolean hasCommas;

  Notation(char separator) {
    this.separator = separator;
  }

  /** Notes a cell's decimal mark, if it is beyond doubt. */
  void observe(String cell) {
    if ((hasPoints || cell.indexOf('.') < 0) && (hasCommas || cell.indexOf(',') < 0)) {
      return;
    }
    for (String number : halves(bare(cell))) {
      if (hasMark(number) && !DOUBTFUL.matcher(number).matches()) {
        String plain = ungrouped(number);
        hasPoints |= plain.indexOf('.') >= 0;
        hasCommas |= plain.indexOf(',') >= 0;
      }
    }
  }

  /** Reads a cell exactly, or throws {@link NumberFormatException} with the cause. */
  Rational parse(String cell) {
    Rational value = shared.get(cell);
    if (value == null) {
      value = read(cell);
      if (shared.size() < MAX_SHARED) {
        shared.put(cell, value);
      }
    }
    return value;
  }

  private Rational read(String cell) {
    if (!hasCommas && hasPoints && isPlain(cell)) {
      return Rational.parse(cell);
    }
    String number = bare(cell);
    if (number.indexOf('/') >= 0 && !FRACTION.matcher(number).matches()) {
      throw new NumberFormatException(Hints.quote(cell) + " is not a number");
    }
    String plain =
        halves(number).stream()
            .map(half -> DOUBTFUL.matcher(half).matches() ? resolve(half) : ungrouped(half))
            .collect(Collectors.joining("/"));
    Rational value = Rational.parse(plain.replace(',', '.'));
    return cell.endsWith("%") ? value.divide(Rational.of(100)) : value;
  }

  /** Whether a cell has only digits, a leading minus and at most one point. */
  private static boolean isPlain(String cell) {
    int point = cell.indexOf('.');
    for (int k = cell.startsWith("-") ? 1 : 0; k < cell.length(); k++) {
      if (k != point && (cell.charAt(k) < '0' || cell.charAt(k) > '9')) {
        return false;
      }
    }
    return true;
  }

  /** A fraction's two numbers, or the one. */
  private static List<String> halves(String number) {
    return Arrays.stream(number.split("/", 2)).map(String::strip).toList();
  }

  private String resolve(String number) {
    boolean noEvidence = !hasPoints && !hasCommas;
    boolean commas = noEvidence ? separator == ';' : !hasPoints;
    boolean points = noEvidence ? separator != ';' : !hasCommas;
    boolean comma = number.indexOf(',') >= 0;
    if (comma ? commas : points) {
      return number;
    }
    String whole = number.replace(",", "").replace(".", "");
    if (comma && hasPoints && !hasCommas && separator == ',') {
      return whole;
    }
    throw new NumberFormatException(
        "%s is ambiguous in this file; write %s or %s0"
            .formatted(Hints.quote(number), whole, number));
  }

  /** Drops a percent sign, and turns the accountant's (5) into -5. */
  private static String bare(String cell) {
    String number = cell.endsWith("%") ? cell.substring(0, cell.length() - 1).strip() : cell;
    return number.startsWith("(") && number.endsWith(")")
        ? "-" + number.substring(1, number.length() - 1)
        : number.replace('–', '-');
  }

  private static String ungrouped(String number) {
    Matcher grouped = GROUPED.matcher(number);
    return grouped.matches() ? number.replace(grouped.group(1), "") : number;
  }

  private static boolean hasMark(String number) {
    return number.indexOf('.') >= 0 || number.indexOf(',') >= 0;
  }
}
