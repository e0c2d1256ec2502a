package edgewise.cli.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edgewise.checker.Checker;
import edgewise.checker.Claim;
import edgewise.checker.Finding;
import edgewise.checker.Verdict;
import edgewise.checker.Verification;
import edgewise.io.internal.Digests;
import edgewise.number.Rational;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A certificate's records, to be changed and then sealed with a digest that fits. */
final class Forgery {
  private static final ObjectMapper JSON = new ObjectMapper();

  final List<ObjectNode> records = new ArrayList<>();

  Forgery(Path certificate) throws IOException {
    JSON.readTree(certificate.toFile())
        .get("records")
        .forEach(record -> records.add((ObjectNode) record));
  }

  private Forgery() {}

  /** Takes a record from each line, with single quotes for double ones. */
  static Forgery of(String lines) throws IOException {
    Forgery forgery = new Forgery();
    for (String line : lines.lines().toList()) {
      forgery.records.add(record(line));
    }
    return forgery;
  }

  static Predicate<ObjectNode> is(String type) {
    return record -> record.get("type").asText().equals(type);
  }

  /** Changes one exact number of an object, or of a vector in either of its forms. */
  static void change(JsonNode holder, String key, UnaryOperator<Rational> change) {
    if (holder instanceof ObjectNode object) {
      object.put(key, change.apply(Rational.parse(object.path(key).asText("0"))).toString());
    } else {
      int j = Integer.parseInt(key);
      ((ArrayNode) holder).set(j, change.apply(Rational.parse(holder.get(j).asText())).toString());
    }
  }

  /** A number with a decimal point is a double. */
  static Rational number(String text) {
    return text.contains(".") ? Rational.ofBinary(Double.parseDouble(text)) : Rational.parse(text);
  }

  int variables() {
    return (int) records.stream().filter(is("variable")).count();
  }

  List<Rational> vector(JsonNode vector) {
    return IntStream.range(0, variables())
        .mapToObj(
            j -> number((vector.isArray() ? vector.path(j) : vector.path("" + j)).asText("0")))
        .toList();
  }

  double[] point(ObjectNode record) {
    return vector(record.get("x")).stream().mapToDouble(Rational::doubleValue).toArray();
  }

  static ObjectNode record(String json) throws IOException {
    return (ObjectNode) JSON.readTree(json.replace('\'', '"'));
  }

  /** The position of the first record from some position on that passes a test. */
  int find(int from, Predicate<ObjectNode> test) {
    for (int i = from; i < records.size(); i++) {
      if (test.test(records.get(i))) {
        return i;
      }
    }
    throw new AssertionError("the certificate has no such record");
  }

  ObjectNode first(String type) {
    return records.get(find(0, is(type)));
  }

  void removeFirst(String type) {
    records.remove(find(0, is(type)));
  }

  /** The number of the iteration that a record belongs to. */
  int iterationAt(int position) {
    return 1 + (int) records.subList(0, position).stream().filter(is("iteration")).count();
  }

  /** The document, with a digest that is computed here as the format's description says. */
  byte[] sealed() throws IOException {
    ObjectNode document =
        JSON.createObjectNode().put("format", "edgewise-certificate").put("version", 2);
    document.putArray("records").addAll(records);
    List<String> tokens = new ArrayList<>();
    try (JsonParser parser = document.traverse()) {
      while (parser.nextToken() != null) {
        tokens.add(parser.getText() + "\n");
      }
    }
    document.put("sha256", Digests.of(String.join("", tokens.subList(0, tokens.size() - 1))));
    return document.toString().getBytes(UTF_8);
  }

  Verification verify() throws IOException {
    return Checker.verify(new ByteArrayInputStream(sealed()));
  }

  /** Asserts that these claims fail and no others, and returns the finding on the first. */
  Finding failsOnly(Claim... claims) throws IOException {
    Verification verification = verify();
    assertThat(verification.findings(Verdict.FAILS))
        .as("%s", verification.findings(Verdict.FAILS))
        .extracting(Finding::claim)
        .containsExactlyInAnyOrder(claims);
    assertThat(verification.verified()).isFalse();
    assertThat(verification.conclusion()).contains("no conclusion");
    return verification.finding(claims[0]).orElseThrow();
  }

  /** Asserts that a claim fails, whatever else the fault drags down, and returns the finding. */
  Finding fails(Claim claim) throws IOException {
    Verification verification = verify();
    assertThat(verification.finding(Claim.INTACT).orElseThrow().verdict()).isEqualTo(Verdict.HOLDS);
    Finding finding = verification.finding(claim).orElseThrow();
    assertThat(finding.verdict()).as("%s", verification.findings()).isEqualTo(Verdict.FAILS);
    return finding;
  }
}
