package edgewise.cli.peer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.cli.Run;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class PeerSetupsTest {
  @TempDir Path folder;

  @Test
  void aNomadSetupRunsUnchanged() throws IOException {
    JsonNode result = Run.of("solve", setup("cup"), "--json").exits(0).json();
    assertThat(result.get("objective").asDouble()).isCloseTo(1, within(1e-5));
    assertThat(result.at("/x/x2").asDouble()).isEqualTo(2);
    assertThat(result.get("warnings").toString()).contains("DISPLAY_DEGREE");
  }

  @Test
  void aHopspackSetupRunsUnchangedAndLeavesNoFiles() throws IOException {
    JsonNode result = Run.of("solve", setup("disc"), "--json").exits(0).json();
    assertThat(result.get("objective").asDouble()).isCloseTo(1.4, within(1e-5));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("disc.sh", "disc.txt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cup", "disc"})
  void anImportedFileGivesTheSameRun(String name) throws IOException {
    Path parameters = setup(name);
    Path problem =
        Files.writeString(folder.resolve("p.toml"), Run.of("import", parameters).exits(0).out());
    JsonNode direct = Run.of("solve", parameters, "--json", "--max-evaluations", 8).json();
    assertThat(Run.of("solve", problem, "--json", "--max-evaluations", 8).json().get("x"))
        .isNotNull()
        .isEqualTo(direct.get("x"));
    Run.of("import", problem).isRefused("no parameter file");
  }

  @Test
  void theOtherCommandsReadParameterFilesToo() throws IOException {
    assertThat(Run.of("evaluate", setup("cup")).exits(0).out()).contains("3.0 0", "c1");
    assertThat(Run.of("analyze", setup("disc")).exits(0).out()).contains("x1");
  }

  @Test
  void aRunCanStopAtTheFirstFeasiblePoint() throws IOException {
    Path file = setup("cup");
    Files.writeString(
        file, Files.readString(file).replace("( 3 0 )", "( 0 0 )") + "STOP_IF_FEASIBLE yes");
    JsonNode result = Run.of("solve", file, "--json").exits(0).json();
    assertThat(result.get("status").asText()).isEqualTo("target");
    assertThat(result.at("/x/x1").asDouble()).isGreaterThan(2 - 1e-5);
  }

  @Test
  void anOptionOutOfRangeIsRefusedByTheParameterFilesLine() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("p"), "DIMENSION 1\nBB_EXE a\nMAX_TIME 0\nBB_OUTPUT_TYPE OBJ");
    Run.of("solve", file).isRefused("line 3", "positive");
  }

  @Test
  void readingTheLastOfSeveralLinesOfNumbersIsAWarningOfTheResult() throws IOException {
    String problem =
        """
        [objective]
        command = ["sh", "-c", "echo 1; echo 2"]
        protocol = "nomad"
        [variables]
        x = {}
        """;
    Path file = Files.writeString(folder.resolve("p.toml"), problem);
    JsonNode result = Run.of("solve", file, "--json", "--max-evaluations", 2).exits(0).json();
    assertThat(result.get("objective").asDouble()).isEqualTo(2);
    assertThat(result.get("warnings").toString()).containsOnlyOnce("native = true");
    Files.writeString(file, problem.replace("protocol = \"nomad\"", "native = true"));
    Run.of("solve", file).isRefused("line 3", "for the protocol nomad or hopspack");
  }

  private Path setup(String name) throws IOException {
    for (String file : List.of(name + ".sh", name + ".txt")) {
      try (InputStream text = Objects.requireNonNull(getClass().getResourceAsStream(file))) {
        Files.copy(text, folder.resolve(file));
      }
    }
    return folder.resolve(name + ".txt");
  }
}
