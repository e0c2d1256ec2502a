package edgewise.io.internal.mps;

import edgewise.io.internal.Hints;
import edgewise.io.internal.Ranges;
import edgewise.io.internal.TextFile;
import edgewise.number.Rational;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The numbers of an MPS file, each exactly as it is written. */
final class Numbers {
  private static final Set<String> INFINITE_WORDS = Set.of("inf", "infinity");

  private static final Pattern FORTRAN = Pattern.compile("[-+0-9.]+[dD][-+0-9]+");

  private static final int MAX_LENGTH = 400;

  // Programs repeat a few numbers very often; sharing those saves time and memory.
  private static final int MAX_SHARED = 50_000;

  private final TextFile text;
  private final Map<String, Rational> shared = new HashMap<>();

  Numbers(TextFile text) {
    this.text = text;
  }

  static boolean isInfinite(Rational bound) {
    return bound.abs().compareTo(Ranges.INFINITE) >= 0;
  }

  /** Reads a bound or a right-hand side, which may be spelled Inf. */
  Rational bound(String word) {
    boolean signed = word.startsWith("-") || word.startsWith("+");
    if (INFINITE_WORDS.contains(word.substring(signed ? 1 : 0).toLowerCase(Locale.ROOT))) {
      return word.startsWith("-") ? Ranges.INFINITE.negate() : Ranges.INFINITE;
    }
    return finite(word);
  }

  Rational finite(String word) {
    Rational value = shared.get(word);
    if (value == null) {
      value = parse(word);
      if (shared.size() < MAX_SHARED) {
        shared.put(word, value);
      }
    }
    return value;
  }

  private Rational parse(String word) {
    if (word.length() > MAX_LENGTH) {
      throw text.error("a number is longer than the limit of " + MAX_LENGTH + " characters");
    }
    boolean fortran =
        (word.indexOf('d') >= 0 || word.indexOf('D') >= 0) && FORTRAN.matcher(word).matches();
    Rational value = text.number(fortran ? word.toLowerCase(Locale.ROOT).replace('d', 'e') : word);
    return Ranges.finite(
        value, reason -> text.error(Hints.quote(word) + " is beyond the range of doubles"));
  }
}
