package edgewise.cli.release;

import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import edgewise.cli.Run;
import edgewise.io.ProblemFile;
import edgewise.io.journal.Journal;
import edgewise.number.Rational;
import edgewise.problem.Outcome;
import edgewise.problem.Problem;
import edgewise.run.Cache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A run on a released journal keeps its evaluations, pays for none again, and goes on from the
 * best. It need not retrace them. Each journal is of an unfinished minimization, whose problem file
 * lies beside it.
 */
@ParameterizedClass
@MethodSource("journals")
class ReleasedJournalsTest {
  private final Path released;
  private final Path journal;
  private final List<JsonNode> stored;

  ReleasedJournalsTest(Path released, @TempDir Path folder) throws IOException {
    this.released = released;
    this.journal = Files.copy(released, folder.resolve("run.journal"));
    this.stored = evaluations(released);
  }

  static List<Path> journals() throws IOException {
    return Releases.files(".journal");
  }

  @Test
  void itOpensWhole() {
    Problem problem = ProblemFile.read(Releases.companion(released, ".toml"));
    // The reader of problem files does not apply their options, and the precision is one of them.
    try (Journal opened = Journal.open(journal, problem, Journal.Flag.TRUST)) {
      assertThat(opened.entries()).zipSatisfy(stored, ReleasedJournalsTest::assertSame);
    }
  }

  @Test
  void aSpentBudgetGivesItsBestPointForFree() throws IOException {
    JsonNode result = solve(0);
    assertThat(result.get("objective")).isEqualTo(best().get("value"));
    assertThat(result.get("x")).containsExactlyElementsOf(best().get("x"));
    assertThat(result.get("evaluations").asInt()).isEqualTo(stored.size());
    assertThat(evaluations(journal)).isEqualTo(stored);
  }

  @Test
  void aLargerBudgetKeepsEveryEvaluationAndRepeatsNone() throws IOException {
    JsonNode result = solve(60);
    List<JsonNode> all = evaluations(journal);
    assertThat(Files.readString(journal)).startsWith(Files.readString(released));
    assertThat(all).hasSize(result.get("evaluations").asInt());
    assertThat(all)
        .extracting(it -> it.has("exact") ? it.get("exact") : it.get("x"))
        .doesNotHaveDuplicates();
    assertThat(result.get("objective").asDouble()).isLessThan(best().get("value").asDouble());
  }

  /** A dozen polls of so short a step cannot lead from the problem's start to the best point. */
  @Test
  void aSearchThatCannotRetraceItGoesOnFromItsBestPoint() {
    JsonNode result = solve(12, "--search", "none", "--initial-step", "1e-6");
    assertThat(result.get("objective").asDouble()).isLessThan(best().get("value").asDouble());
  }

  private JsonNode solve(int moreEvaluations, String... flags) {
    List<Object> args =
        new ArrayList<>(List.of("solve", Releases.companion(released, ".toml"), "--json"));
    args.addAll(
        List.of("--journal", journal, "--max-evaluations", stored.size() + moreEvaluations));
    args.addAll(List.of(flags));
    return Run.of(args.toArray()).exits(0).json();
  }

  private JsonNode best() {
    return stored.stream()
        .filter(it -> it.has("value"))
        .min(comparingDouble(it -> it.get("value").asDouble()))
        .orElseThrow();
  }

  private static void assertSame(Cache.Entry entry, JsonNode line) {
    assertThat(entry.number()).isEqualTo(line.get("number").asInt());
    assertThat(line.get("x"))
        .extracting(JsonNode::asDouble)
        .isEqualTo(Arrays.stream(entry.point().toArray()).boxed().toList());
    assertThat(line.path("exact"))
        .extracting(it -> Rational.parse(it.asText()))
        .isEqualTo(entry.point().exact().orElse(List.of()));
    assertThat(entry.outcome()).isEqualTo(outcome(line));
  }

  private static Outcome outcome(JsonNode line) {
    if (line.has("failure")) {
      return new Outcome.Failure(line.get("failure").asText());
    }
    Rational precise = line.has("precise") ? Rational.parse(line.get("precise").asText()) : null;
    return new Outcome.Value(line.get("value").asDouble(), precise);
  }

  /** Reads the lines as plain JSON, without the reader that is under test. */
  private static List<JsonNode> evaluations(Path file) throws IOException {
    try (MappingIterator<JsonNode> lines =
        new ObjectMapper().readerFor(JsonNode.class).readValues(file.toFile())) {
      return lines.readAll().stream().filter(line -> line.has("x")).toList();
    }
  }
}
