package edgewise.cli.certificate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import edgewise.number.Rational;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Random changes of a certificate's records. */
final class Mutations {
  private static final List<List<String>> WORDS =
      List.of(
          List.of("true", "false"),
          List.of("none", "generators", "adaptive"),
          List.of("converged", "budget", "stalled"),
          List.of("trial", "probe", "start"),
          List.of("line", "ray", "return"),
          List.of("minimize", "maximize"),
          List.of("gps", "gss"),
          List.of("exact", "float"));

  private final Random random;
  private final List<ObjectNode> records;

  Mutations(long seed, List<ObjectNode> records) {
    random = new Random(seed);
    this.records = records;
  }

  /** Each type of record is as likely to change as any other. */
  void apply() {
    String type = pick(records.stream().map(r -> r.get("type").asText()).distinct().toList());
    ObjectNode record = pick(records.stream().filter(Forgery.is(type)).toList());
    int at = records.lastIndexOf(record);
    switch (random.nextInt(8)) {
      case 0 -> records.remove(at);
      case 1 -> records.subList(at, Math.max(at, records.size() - 1 - random.nextInt(3))).clear();
      case 2 -> records.add(random.nextInt(records.size()), record.deepCopy());
      case 3 -> Collections.swap(records, at, Math.max(at - 1, 0));
      case 4 -> borrow(record, pick(records));
      default -> change(record);
    }
  }

  private void borrow(ObjectNode record, ObjectNode other) {
    for (String key : List.of("x", "value", "vector", "cones", "step")) {
      if (record.has(key) && other.has(key) && random.nextBoolean()) {
        record.set(key, other.get(key).deepCopy());
      }
    }
  }

  private JsonNode change(JsonNode node) {
    if (node instanceof ObjectNode object && !node.isEmpty()) {
      String key = pick(object.properties().stream().map(Map.Entry::getKey).toList());
      if (!key.equals("type") && random.nextInt(8) == 0) {
        object.remove(key);
      } else {
        object.set(key, change(object.get(key)));
      }
    } else if (node instanceof ArrayNode array && !node.isEmpty()) {
      int k = random.nextInt(array.size());
      array.set(k, change(array.get(k)));
    }
    return node.isContainerNode() ? node : TextNode.valueOf(change(node.asText()));
  }

  private String change(String text) {
    if (!text.matches("-?\\d[-\\d/.E]*")) {
      return pick(
          WORDS.stream().filter(words -> words.contains(text)).findAny().orElse(List.of(text)));
    }
    Rational number = Forgery.number(text);
    Rational tiny = Rational.of(3).pow(-random.nextInt(50));
    return pick(List.of(
            number.negate(),
            number.add(tiny),
            number.subtract(tiny),
            number.add(Rational.ONE),
            number.add(number),
            Rational.ZERO))
        .toString();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
