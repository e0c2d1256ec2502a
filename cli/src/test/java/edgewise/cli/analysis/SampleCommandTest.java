package edgewise.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleCommandTest {
  private static final String QUADRANT = "[variables]\nx = { min = 0 }\ny = { min = 0 }\n";
  private static final String SEGMENT = QUADRANT + "[constraints]\nwhole = \"x + y = 1\"\n";

  @TempDir Path folder;

  @Test
  void printsAHeaderAndFeasiblePointsThatTheSeedFixes() throws IOException {
    Path file = file(SEGMENT);
    String out = Run.of("sample", file, "--count", 5, "--seed", 3).exits(0).out();

    assertThat(out.lines()).hasSize(6).startsWith("x,y").doesNotHaveDuplicates();
    assertThat(out.lines().skip(1))
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .allMatch(x -> x[0] >= 0 && x[1] >= 0 && Math.abs(x[0] + x[1] - 1) < 1e-15);
    assertThat(Run.of("sample", file, "--count", 5, "--seed", 3).out()).isEqualTo(out);
    assertThat(Run.of("sample", file, "--count", 5, "--seed", 4).out()).isNotEqualTo(out);
  }

  @Test
  void anUnboundedRegionIsCutWithAWarning() throws IOException {
    Run run = Run.of("sample", file(QUADRANT), "--json", "--radius", 2).exits(0);

    assertThat(run.err()).contains("unbounded", "--radius");
    assertThat(run.json().get("points"))
        .hasSize(100)
        .allMatch(x -> x.get(0).asDouble() <= 2 && x.get(1).asDouble() <= 2);
  }

  @Test
  void anEmptyRegionGivesItsConflictAndNoCsv() throws IOException {
    Run run = Run.of("sample", file(AnalyzeCommandTest.ALMOST)).exits(1);

    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("these 3 constraints conflict");
  }

  @Test
  void senselessNumbersAreRefused() throws IOException {
    Path file = file(SEGMENT);

    Run.of("sample", file, "--count", -1).isRefused("--count");
    Run.of("sample", file, "--steps", 0).isRefused("steps");
    Run.of("sample", file, "--radius", "NaN").isRefused("radius");
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("region.toml"), text);
  }
}
