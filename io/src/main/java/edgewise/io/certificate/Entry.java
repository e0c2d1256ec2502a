package edgewise.io.certificate;

import com.fasterxml.jackson.core.io.NumberOutput;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Interval;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One record of a certificate, under construction. docs/certificates.md defines the format. */
final class Entry {
  private static final String ZERO = "0";

  private final Map<String, Object> fields = new LinkedHashMap<>();

  Entry(String type) {
    fields.put("type", type);
  }

  /** Strings, integers and booleans, and lists and maps of them. */
  Map<String, Object> fields() {
    return fields;
  }

  Entry put(String key, Object value) {
    fields.put(key, value);
    return this;
  }

  Entry word(String key, Enum<?> constant) {
    return put(key, constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  Entry number(String key, Rational value) {
    return put(key, value.toString());
  }

  Entry number(String key, double value) {
    return put(key, text(value));
  }

  Entry bounds(Interval bounds) {
    if (bounds.min() != null) {
      number("min", bounds.min());
    }
    return bounds.max() == null ? this : number("max", bounds.max());
  }

  Entry vector(String key, List<Rational> vector) {
    return vector(key, vector.size(), j -> vector.get(j).toString());
  }

  Entry vector(String key, BigInteger[] vector) {
    return vector(key, vector.length, j -> vector[j].toString());
  }

  Entry vector(String key, double[] vector) {
    return vector(key, vector.length, j -> text(vector[j]));
  }

  Entry vector(String key, SparseRow vector) {
    Map<Integer, String> entries = new TreeMap<>();
    IntStream.range(0, vector.size())
        .forEach(k -> entries.put(vector.index(k), vector.value(k).toString()));
    return put(key, entries);
  }

  /** An array, or an object by position if most entries are zero. */
  private Entry vector(String key, int length, IntFunction<String> entry) {
    String[] texts = IntStream.range(0, length).mapToObj(entry).toArray(String[]::new);
    Map<Integer, String> entries = new TreeMap<>();
    IntStream.range(0, length)
        .filter(j -> !texts[j].equals(ZERO))
        .forEach(j -> entries.put(j, texts[j]));
    return put(key, 4 * entries.size() < length ? entries : Arrays.asList(texts));
  }

  Entry side(Side side) {
    return put("side", number(side));
  }

  Entry sides(Collection<Side> sides) {
    return put("sides", sides.stream().map(Entry::number).toList());
  }

  Entry weights(Map<Side, Rational> weights) {
    Map<Integer, String> entries = new TreeMap<>();
    weights.forEach((side, weight) -> entries.put(number(side), weight.toString()));
    return put("weights", entries);
  }

  private static int number(Side side) {
    return 2 * side.constraint() + (side.upper() ? 1 : 0);
  }

  /** The decimal point marks a double, which stands for its exact binary value. */
  private static String text(double value) {
    return value == 0 ? ZERO : NumberOutput.toString(value, true);
  }
}
