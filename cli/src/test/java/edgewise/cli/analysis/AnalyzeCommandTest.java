package edgewise.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalyzeCommandTest {
  private static final String SLOPPY =
      """
      [variables]
      x = { min = 0, max = 2 }
      y = { min = 0 }
      z = { min = 0 }
      [constraints]
      whole = "x + y + z = 1"
      again = "2 x + 2 y + 2 z = 2"
      none = "z <= 0"
      range = "0.25 <= x - y <= 3"
      """;

  static final String ALMOST =
      """
      [variables]
      x = { min = 1e-30 }
      y = { min = 0 }
      z = { min = 0 }
      [constraints]
      other = "x + z <= 5"
      total = "x + y = 0"
      """;

  @TempDir Path folder;

  @Test
  void jsonNamesEachSideAndAnEqualityOnce() throws IOException {
    JsonNode json = Run.of("analyze", file("a.toml", SLOPPY), "--json").exits(0).json();

    assertThat(json.get("feasible").asBoolean()).isTrue();
    assertThat(json.get("bounded").asBoolean()).isTrue();
    assertThat(json.get("dimension").asInt()).isEqualTo(1);
    assertThat(json.get("redundant"))
        .map(JsonNode::asText)
        .containsExactly("x.min", "x.max", "again", "range.max");
    assertThat(json.get("implied_equalities"))
        .map(JsonNode::asText)
        .containsExactly("z.min", "none");
    assertThat(json.get("duplicates")).map(JsonNode::asText).containsExactly("again", "range.max");
    assertThat(json.get("conflict")).isEmpty();
  }

  @Test
  void theTextSaysWhyAndByWhichTest() throws IOException {
    String out = Run.of("analyze", file("a.toml", SLOPPY), "--all").exits(0).out();

    assertThat(out)
        .startsWith("Feasible and bounded, of dimension 1 in 3 variables.")
        .containsPattern("again +duplicate +repeats whole")
        .containsPattern("x.max +parallel +implied by y.min, z.min, whole")
        .containsPattern("range.min +projection");
  }

  @Test
  void aTinyConflictIsPrintedWithItsExactMend() throws IOException {
    Path file = file("a.toml", ALMOST);

    assertThat(Run.of("analyze", file).exits(1).out())
        .contains("raise the bound of total by 1e-30, to 1e-30. No conflict is then left.");
    assertThat(Run.of("analyze", file, "--json").exits(1).json().get("conflict"))
        .map(JsonNode::asText)
        .containsExactly("x.min", "y.min", "total");
  }

  @Test
  void aWalkThatMissesAConeDoesNotCallItInfeasible() throws IOException {
    Path file = file("thin.ine", "begin\n3 4 integer\n0 10 -9 0\n0 0 10 -9\n0 -9 0 10\nend\n");
    JsonNode found = Run.of("analyze", file, "--method", "sampling", "--json").exits(0).json();
    Run missed = Run.of("analyze", file, "--method", "sampling", "--iterations", 1).exits(0);

    assertThat(found.get("iterations_to_feasibility").asInt()).isBetween(2, 20_000);
    assertThat(missed.out()).startsWith("The origin is feasible. The walk found no other point.");
  }

  @Test
  void samplingLabelsItsVerdictsAsUnproved() throws IOException {
    Path file = file("a.toml", SLOPPY);
    JsonNode json = Run.of("analyze", file, "--method", "sampling", "--json").exits(0).json();

    assertThat(json.get("proved").asBoolean()).isFalse();
    assertThat(json.get("implied_equalities"))
        .map(JsonNode::asText)
        .containsExactly("z.min", "none");
    assertThat(Run.of("analyze", file, "--method", "sampling").out())
        .startsWith("Unproved: feasible and bounded, of dimension 1.");
  }

  @Test
  void anMpsFileIsAnalyzedWithoutItsObjective() throws IOException {
    String mps =
        "NAME T\nROWS\n N COST\n L CAP\nCOLUMNS\n X COST 1 CAP 1\nRHS\n B CAP -1\nENDATA\n";

    assertThat(Run.of("analyze", file("a.mps", mps), "--json").exits(1).json().get("conflict"))
        .map(JsonNode::asText)
        .containsExactly("X.min", "CAP");
  }

  @Test
  void flagsThatContradictEachOtherAreRefused() throws IOException {
    Path file = file("a.toml", SLOPPY);

    Run.of("analyze", file, "--iterations", 5).isRefused("--method sampling");
    Run.of("analyze", file, "--method", "sampling", "--iterations", 0).isRefused("at least 1");
    Run.of("analyze", file, "--method", "sampling", "--arithmetic", "exact").isRefused("floating");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
