package edgewise.io.internal.journal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import edgewise.number.Rational;
import edgewise.problem.Outcome;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.zip.CRC32;

/**
 * The lines of a journal. Each is a JSON object whose last member is the CRC-32 of the bytes before
 * it. A reader skips members that it does not know.
 */
public final class Records {
  /** How every header begins; the version follows. */
  static final String MAGIC = "{\"format\":\"edgewise-journal\",\"version\":";

  /** Version 2 adds several outputs, and this one the points that were asked for. */
  static final int ASKING_VERSION = 3;

  static final int NEWEST_VERSION = 3;

  private static final int SEAL_BYTES = seal(new byte[0], 0).length;
  private static final int MAX_CAUSE_LENGTH = 10_000;

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private interface Members {
    void write(JsonGenerator json) throws IOException;
  }

  private Records() {}

  /** Returns a header's line. */
  public static byte[] line(Header header) {
    return sealed(
        json -> {
          json.writeStringField("format", "edgewise-journal");
          json.writeNumberField("version", header.version());
          writeStrings(json, "variables", header.variables());
          if (!header.outputs().isEmpty()) {
            writeStrings(json, "outputs", header.outputs());
          }
          json.writeObjectFieldStart("objective");
          for (Map.Entry<String, String> part : new TreeMap<>(header.objective()).entrySet()) {
            json.writeStringField(part.getKey(), part.getValue());
          }
          json.writeEndObject();
        });
  }

  /** Returns the line of an evaluation, or of a point that was asked for. */
  public static byte[] line(Line line) {
    return line instanceof Stored stored ? evaluation(stored) : request((Asked) line);
  }

  private static byte[] request(Asked asked) {
    return sealed(
        json -> {
          json.writeNumberField("number", asked.number());
          json.writeFieldName("x");
          json.writeArray(asked.point().toArray(), 0, asked.point().size());
          json.writeNumberField("asked", asked.count());
        });
  }

  private static byte[] evaluation(Stored entry) {
    return sealed(
        json -> {
          json.writeNumberField("number", entry.number());
          json.writeFieldName("x");
          json.writeArray(entry.point().toArray(), 0, entry.point().size());
          if (entry.point().exact().isPresent()) {
            writeStrings(json, "exact", entry.point().exact().get());
          }
          if (entry.outputs().size() > 1) {
            json.writeFieldName("outputs");
            json.writeArray(entry.outputs().toArray(), 0, entry.outputs().size());
          } else {
            writeOutcome(json, entry.outputs().first());
          }
        });
  }

  /** Tells whether a line, without its end, has the right checksum. */
  static boolean isIntact(byte[] line) {
    int body = line.length - SEAL_BYTES;
    return body > 0 && Arrays.equals(line, body, line.length, seal(line, body), 0, SEAL_BYTES);
  }

  /** Tells whether a line ends with a checksum, right or wrong, as none that was cut short does. */
  static boolean isSealed(byte[] line) {
    int body = Math.max(0, line.length - SEAL_BYTES);
    return new String(line, body, line.length - body, US_ASCII).matches(",\"crc\":\".{8}\"}");
  }

  /** Reads a header; IOException or IllegalArgumentException if the line is not one. */
  static Header header(byte[] line) throws IOException {
    List<String> variables = List.of();
    List<String> outputs = List.of();
    Map<String, String> objective = new TreeMap<>();
    boolean asks = false;
    try (JsonParser json = open(line)) {
      for (String name = nextMember(json); !name.isEmpty(); name = nextMember(json)) {
        if (name.equals("version")) {
          asks = json.getIntValue() >= ASKING_VERSION;
        } else if (name.equals("variables")) {
          variables = readStrings(json);
        } else if (name.equals("outputs")) {
          outputs = readStrings(json);
        } else if (name.equals("objective")) {
          require(json.hasToken(JsonToken.START_OBJECT));
          for (String part = nextMember(json); !part.isEmpty(); part = nextMember(json)) {
            objective.put(part, readString(json));
          }
        } else {
          json.skipChildren();
        }
      }
    }
    return new Header(variables, outputs, objective, asks);
  }

  /** Reads any other line; IOException or IllegalArgumentException if it is malformed. */
  static Line entry(byte[] line) throws IOException {
    int number = 0;
    int count = 0;
    Point point = null;
    Outputs outputs = null;
    try (JsonParser json = open(line)) {
      for (String name = nextMember(json); !name.isEmpty(); name = nextMember(json)) {
        switch (name) {
          case "number" -> number = json.getIntValue();
          case "asked" -> count = json.getIntValue();
          case "x" -> point = Point.of(readDoubles(json));
          case "exact" ->
              point = Point.of(readStrings(json).stream().map(Rational::parse).toList());
          case "value" -> outputs = Outputs.of(Outcome.of(json.getDoubleValue()));
          case "precise" -> outputs = Outputs.of(Outcome.of(Rational.parse(readString(json))));
          case "outputs" -> outputs = Outputs.of(readDoubles(json));
          case "failure" -> outputs = Outputs.failure(readString(json));
          default -> json.skipChildren();
        }
      }
    }
    if (number < 1 || point == null || (outputs == null && count < 1)) {
      throw new IllegalArgumentException("a member is missing");
    }
    require(Arrays.stream(point.toArray()).allMatch(Double::isFinite));
    return outputs == null ? new Asked(number, point, count) : new Stored(number, point, outputs);
  }

  private static byte[] sealed(Members members) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(bytes)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT).writeStartObject();
      members.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    bytes.writeBytes(seal(bytes.toByteArray(), bytes.size()));
    bytes.write('\n');
    return bytes.toByteArray();
  }

  private static byte[] seal(byte[] body, int length) {
    CRC32 crc = new CRC32();
    crc.update(body, 0, length);
    String digits = HexFormat.of().toHexDigits((int) crc.getValue());
    return (",\"crc\":\"" + digits + "\"}").getBytes(US_ASCII);
  }

  private static void writeOutcome(JsonGenerator json, Outcome outcome) throws IOException {
    if (outcome instanceof Outcome.Value value) {
      json.writeNumberField("value", value.value());
      if (value.precise() != null) {
        json.writeStringField("precise", value.precise().toString());
      }
    } else if (outcome instanceof Outcome.Failure failure) {
      String cause = failure.cause();
      json.writeStringField(
          "failure", cause.substring(0, Math.min(cause.length(), MAX_CAUSE_LENGTH)));
    }
  }

  private static void writeStrings(JsonGenerator json, String name, List<?> values)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Object value : values) {
      json.writeString(value.toString());
    }
    json.writeEndArray();
  }

  private static JsonParser open(byte[] line) throws IOException {
    JsonParser json = JSON.createParser(line);
    require(json.nextToken() == JsonToken.START_OBJECT);
    return json;
  }

  /** Moves to the next member's value and returns its name, which is empty after the last. */
  private static String nextMember(JsonParser json) throws IOException {
    String name = json.nextFieldName();
    if (name == null) {
      return "";
    }
    json.nextToken();
    return name;
  }

  private static String readString(JsonParser json) throws IOException {
    require(json.hasToken(JsonToken.VALUE_STRING));
    return json.getText();
  }

  private static List<String> readStrings(JsonParser json) throws IOException {
    require(json.hasToken(JsonToken.START_ARRAY));
    List<String> values = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      values.add(readString(json));
    }
    return values;
  }

  private static double[] readDoubles(JsonParser json) throws IOException {
    require(json.hasToken(JsonToken.START_ARRAY));
    DoubleStream.Builder values = DoubleStream.builder();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      values.add(json.getDoubleValue());
    }
    return values.build().toArray();
  }

  private static void require(boolean isWellFormed) {
    if (!isWellFormed) {
      throw new IllegalArgumentException("a member has the wrong kind of value");
    }
  }
}
