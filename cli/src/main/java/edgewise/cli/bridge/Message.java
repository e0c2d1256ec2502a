package edgewise.cli.bridge;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import edgewise.cli.common.UsageException;
import edgewise.io.internal.Hints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A JSON object from the client. Asking for the wrong kind of member refuses it. */
final class Message {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .build();

  private final Map<String, Object> members = new LinkedHashMap<>();

  private Message() {}

  /** Reads a line, in which a number may also be NaN or Infinity. */
  static Message parse(String line) throws IOException {
    try (JsonParser json = JSON.createParser(line)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new IOException("a message must be a JSON object");
      }
      return object(json);
    }
  }

  Set<String> names() {
    return members.keySet();
  }

  boolean has(String name) {
    return members.containsKey(name);
  }

  /** Tells whether a member is there and true. */
  boolean is(String name) {
    return has(name) && get(name, Boolean.class);
  }

  String text(String name) {
    return get(name, String.class);
  }

  double number(String name) {
    return get(name, Double.class);
  }

  double[] numbers(String name) {
    return list(name, Double.class).stream().mapToDouble(x -> x).toArray();
  }

  <T> T get(String name, Class<T> type) {
    return cast(name, members.get(name), type);
  }

  /** Returns a list, which is empty if the member is missing. */
  <T> List<T> list(String name, Class<T> type) {
    List<?> elements = has(name) ? get(name, List.class) : List.of();
    return elements.stream().map(element -> cast(name, element, type)).toList();
  }

  private static <T> T cast(String name, @Nullable Object value, Class<T> type) {
    if (value == null || !type.isInstance(value)) {
      throw new UsageException("the member " + Hints.quote(name) + " is missing or malformed");
    }
    return type.cast(value);
  }

  private static Message object(JsonParser json) throws IOException {
    Message message = new Message();
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      if (json.nextToken() != JsonToken.VALUE_NULL) {
        message.members.put(name, value(json));
      }
    }
    return message;
  }

  private static Object value(JsonParser json) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> object(json);
      case START_ARRAY -> array(json);
      case VALUE_STRING -> json.getText();
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      default -> json.getDoubleValue();
    };
  }

  private static List<Object> array(JsonParser json) throws IOException {
    List<Object> elements = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      elements.add(value(json));
    }
    return elements;
  }
}
