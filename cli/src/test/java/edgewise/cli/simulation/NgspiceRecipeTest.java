package edgewise.cli.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.cli.Run;
import edgewise.io.internal.process.SearchPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NgspiceRecipeTest {
  private static final Path RECIPE = Path.of("..", "examples", "ngspice");

  /** The manual's filter has the gain 1 / |1 - w^2 LC + i w L / R|. */
  @Test
  void theManualsFilterAgreesWithItsTransferFunction(@TempDir Path folder) throws IOException {
    assumeTrue(SearchPath.find("ngspice").isPresent(), "ngspice is not installed");
    Files.createDirectory(folder.resolve("case"));
    for (String file : List.of("filter.toml", "case/filter.cir", "case/run.sh")) {
      Files.copy(RECIPE.resolve(file), folder.resolve(file));
    }
    JsonNode result =
        Run.of("solve", folder.resolve("filter.toml"), "--json", "--max-evaluations", 80)
            .exits(0)
            .json();
    double henry = result.at("/x/L").asDouble() / 1e3;
    double farad = result.at("/x/C").asDouble() / 1e9;
    double w = 2 * Math.PI * 1e4;
    double gain = -20 * Math.log10(Math.hypot(1 - w * w * henry * farad, w * henry / 600));
    assertThat(result.get("objective").asDouble()).isCloseTo(gain, within(1e-3)).isLessThan(-30);
    assertThat(result.at("/outputs/peak").asDouble()).isCloseTo(0.5, within(0.01));
    assertThat(result.get("failures").asInt()).isZero();
  }
}
