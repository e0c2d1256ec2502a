package edgewise.cli.cone;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConeCommandTest {
  private static final String BLEND =
      """
      [variables]
      corn = { min = 0, max = 1, start = 2 }
      soy = { min = 0, start = 0 }
      lime = { min = 0, start = 0 }
      [constraints]
      whole = "corn + soy + lime = 1"
      """;

  @TempDir private Path folder;
  private Path file;

  @BeforeEach
  void writeBlend() throws IOException {
    file = Files.writeString(folder.resolve("blend.toml"), BLEND);
  }

  @Test
  void theProjectedStartIsAVertexWithARedundantBound() {
    assertThat(Run.of("cone", file).exits(0).out())
        .isEqualToNormalizingNewlines(
            """
        Point
          corn  1
          soy   0
          lime  0
        Equalities: whole
        Working set: 3 constraints within 1e-8
          corn.max  at distance 0  redundant
          soy.min   at distance 0
          lime.min  at distance 0
        Generators: 2 rays and 0 lines, found exactly
          ray   corn -1, lime +1
          ray   corn -1, soy +1
        """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0.5,0.4,0.1", "[1/2, 0.4, 1e-1]", "0.5 0.4 0.1", "lime = 0.1, soy=0.4, corn=0.5"})
  void thePointComesInOrderOrByName(String point) {
    JsonNode json = Run.of("cone", file, "--at", point, "--radius", 0.2, "--json").exits(0).json();
    assertThat(json.at("/exact/x/corn").asText()).isEqualTo("1/2");
    assertThat(json.get("working_set").findValuesAsText("name")).containsExactly("lime.min");
    assertThat(json.get("lines")).hasSize(1);
    assertThat(json.at("/rays/0/lime").asText()).isEqualTo("1");
  }

  @Test
  void floatingGeneratorsAreNumbers() {
    JsonNode json = Run.of("cone", file, "--arithmetic", "checked", "--json").exits(0).json();
    assertThat(json.get("status").asText()).isEqualTo("confirmed");
    assertThat(json.get("rays").findValues("corn"))
        .extracting(JsonNode::doubleValue)
        .containsExactly(-1.0, -1.0);
  }

  @Test
  void theConeItselfIsACddFile() {
    assertThat(Run.of("cone", file, "--ine").exits(0).out())
        .endsWith("linearity 1 1\nbegin\n3 4 rational\n 0 1 1 1\n 0 0 1 0\n 0 0 0 1\nend\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--at=1,0 | has 2 coordinates", "--at=1,1,0 | violates whole", "--at=1,x,0 | not a number",
        "--at=corn=1,soy=0 | has no value", "--at=korn=1 | corn", "--radius=-1 | radius must be"
      })
  void anUnfitFlagIsRefused(String flag, String cause) {
    Run.of("cone", file, flag).isRefused(cause);
  }

  @Test
  void anEmptyRegionShowsItsConflict() throws IOException {
    Files.writeString(file, BLEND.replace("lime = 1", "lime = -1"));
    assertThat(Run.of("cone", file).exits(1).out()).startsWith("Infeasible");
  }
}
