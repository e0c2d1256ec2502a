package edgewise.cli.common;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import edgewise.number.Rational;
import edgewise.problem.Point;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A JSON object under construction, whose members keep their order. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  /** Pairs names with values, as in {@code {"corn": 0.6, "soy": 0.4}}. */
  public static Json of(List<String> names, List<?> values) {
    Json json = new Json();
    for (int i = 0; i < names.size(); i++) {
      json.put(names.get(i), values.get(i));
    }
    return json;
  }

  /** A point's coordinates, where those on a grid have no needless digits. */
  public static List<Number> coordinates(Point x) {
    return IntStream.range(0, x.size())
        .<Number>mapToObj(
            j -> x.isStepped(j) ? new BigDecimal(x.text(j)) : Double.valueOf(x.get(j)))
        .toList();
  }

  /**
   * Adds a member. A {@link Rational} becomes the string "p/q", an enum its {@link Words#of word},
   * and an empty Optional or a double that is not finite null. Other values are strings, booleans,
   * numbers, arrays of doubles, iterables, maps and objects of this class.
   */
  public Json put(String name, @Nullable Object value) {
    members.put(name, value);
    return this;
  }

  /** Prints the object as one line, and flushes it. */
  public void print(PrintWriter out) {
    try (JsonGenerator generator = FACTORY.createGenerator(out)) {
      write(generator, members);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.println();
    out.flush();
  }

  private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
    if (value instanceof Json json) {
      write(out, json.members);
    } else if (value instanceof Optional<?> optional) {
      write(out, optional.orElse(null));
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> member : map.entrySet()) {
        out.writeFieldName(String.valueOf(member.getKey()));
        write(out, member.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof Iterable<?> elements) {
      out.writeStartArray();
      for (Object element : elements) {
        write(out, element);
      }
      out.writeEndArray();
    } else if (value instanceof double[] elements) {
      out.writeStartArray();
      for (double element : elements) {
        writeScalar(out, element);
      }
      out.writeEndArray();
    } else {
      writeScalar(out, value);
    }
  }

  private static void writeScalar(JsonGenerator out, @Nullable Object value) throws IOException {
    if (value instanceof Double number && !Double.isFinite(number)) {
      out.writeNull();
    } else if (value instanceof Rational fraction) {
      out.writeString(fraction.toString());
    } else if (value instanceof Enum<?> constant) {
      out.writeString(Words.of(constant));
    } else {
      out.writeObject(value);
    }
  }
}
