package edgewise.checker;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Vector;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jscience.mathematics.number.LargeInteger;
import org.jspecify.annotations.Nullable;

/** One record of a certificate. Whatever is missing, malformed or out of range is refused here. */
record Entry(int line, Map<?, ?> fields) {
  private static final Pattern COUNT = Pattern.compile("0|[1-9][0-9]{0,8}");
  private static final Pattern FRACTION = Pattern.compile("(-?[0-9]+)(?:/([1-9][0-9]*))?");
  private static final Pattern DOUBLE = Pattern.compile("-?[0-9]+\\.[0-9]+(?:[eE]-?[0-9]+)?");

  // Enough of a bad value to find it in the file.
  private static final int QUOTED = 40;

  CertificateException refuse(String reason) {
    return new CertificateException(line, reason);
  }

  boolean has(String key) {
    return fields.containsKey(key);
  }

  String text(String key) {
    return text(key, fields.get(key));
  }

  private String text(String key, @Nullable Object value) {
    if (value instanceof String text) {
      return text;
    }
    throw refuse("\"" + key + "\" is missing, or has brackets where a value belongs");
  }

  /** One of some words. */
  String word(String key, String... words) {
    if (!List.of(words).contains(text(key))) {
      throw malformed(key, text(key), String.join(" or ", words));
    }
    return text(key);
  }

  boolean flag(String key) {
    return word(key, "true", "false").equals("true");
  }

  /** A whole number from 0 to just below a bound. */
  int index(String key, int bound) {
    return index(key, text(key), bound);
  }

  private int index(String key, String text, int bound) {
    if (!COUNT.matcher(text).matches() || Integer.parseInt(text) >= bound) {
      throw malformed(key, text, "a whole number below " + bound);
    }
    return Integer.parseInt(text);
  }

  List<Integer> indices(String key, int bound) {
    if (fields.get(key) instanceof List<?> list) {
      return list.stream().map(value -> index(key, text(key, value), bound)).toList();
    }
    throw refuse("\"" + key + "\" must be an array");
  }

  Fraction number(String key) {
    return number(key, text(key));
  }

  private Fraction number(String key, String text) {
    Matcher fraction = FRACTION.matcher(text);
    if (fraction.matches()) {
      String below = fraction.group(2);
      return new Fraction(
          whole(fraction.group(1)), below == null ? LargeInteger.ONE : whole(below));
    }
    double value = DOUBLE.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw malformed(key, text, "a fraction p/q or a finite double");
    }
    return Fraction.ofBinary(value);
  }

  // BigInteger only decodes the digits, which JScience's own parser gets wrong.
  private static LargeInteger whole(String digits) {
    return LargeInteger.valueOf(new BigInteger(digits));
  }

  Fraction positive(String key) {
    Fraction number = number(key);
    if (number.signum() <= 0) {
      throw malformed(key, text(key), "a positive number");
    }
    return number;
  }

  /** An array of all entries, or an object with the non-zero ones by position. */
  Vector vector(String key, int length) {
    Map<Integer, Fraction> entries = new HashMap<>();
    if (fields.get(key) instanceof Map<?, ?> sparse) {
      sparse.forEach(
          (j, value) ->
              entries.put(index(key, text(key, j), length), number(key, text(key, value))));
    } else if (fields.get(key) instanceof List<?> dense && dense.size() == length) {
      dense.forEach(value -> entries.put(entries.size(), number(key, text(key, value))));
    } else {
      throw refuse("\"" + key + "\" must be a vector of length " + length);
    }
    return Vector.of(entries);
  }

  CertificateException malformed(String key, String found, String expected) {
    String shown = found.length() > QUOTED ? found.substring(0, QUOTED) + "..." : found;
    return refuse("\"" + key + "\" holds \"" + shown + "\" where " + expected + " belongs");
  }
}
