package edgewise.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.cli.Run;
import edgewise.io.ProblemFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridFilesTest extends ProblemFixture {
  private static final Path RECIPE = Path.of("..", "examples", "problems", "recipe.toml");

  private static final String PUMPS =
      """
      [objective]
      minimize = "(pumps - 2.2)^2 + (oil - 0.071)^2"
      [variables]
      pumps = { min = 0, max = 6, integer = true }
      oil = { min = 0, max = 1, step = 0.01, start = 0.071 }
      """;

  private static final String PARITY =
      """
      [objective]
      minimize = "a + b"
      [variables]
      a = { integer = true }
      b = { integer = true }
      [constraints]
      odd = "6 a + 10 b = 1001"
      """;

  private static final String MIXED_MPS =
      """
      NAME plant
      ROWS
       N cost
       L link
      COLUMNS
       M1 'MARKER' 'INTORG'
       open link -9
       units link -1
       M2 'MARKER' 'INTEND'
       flow link 1
      BOUNDS
       UP B units 3
      ENDATA
      """;

  /** The optimum is that of all 76,191 feasible recipes. */
  @Test
  void theExampleChoosesTheBestThreeFruits() {
    JsonNode result = Run.of("solve", RECIPE, "--json").exits(0).json();

    assertThat(result.get("objective").asDouble()).isCloseTo(1.202737777483458, within(1e-12));
    assertThat(result.get("evaluations").asInt()).isLessThan(250);
    assertThat(result.at("/neighbours/count").asInt()).isPositive();
  }

  @Test
  void everyWriterPrintsWholeNumbersAndShortDecimals() throws IOException {
    Path file = file("pumps.toml", PUMPS);
    Path history = folder.resolve("history.csv");

    assertThat(Run.of("solve", file, "--json", "--history", history).exits(0).out())
        .contains("\"x\":{\"pumps\":2,\"oil\":0.07}");
    assertThat(Files.readString(history)).contains(",2,0.07,");
    assertThat(Run.of("evaluate", file, "--json").exits(0).out())
        .contains("{\"pumps\":3,\"oil\":0.07}");
    assertThat(Run.of("sample", file, "--count=20").exits(0).out().lines().skip(1))
        .hasSize(20)
        .allMatch(line -> line.matches("\\d,[01](\\.\\d\\d?)?"));
  }

  @Test
  void aFitFindsAWholeExponent() throws IOException {
    Path file =
        file(
            "fit.toml",
            """
        [objective]
        residuals = ["a - 2", "a * 2^n - 16", "a * 3^n - 54"]
        [variables]
        a = { min = 0, max = 10, start = 7 }
        n = { min = 0, max = 6, start = 1, integer = true }
        """);

    JsonNode result = Run.of("solve", file, "--json").exits(0).json();

    assertThat(result.at("/x/n").asInt()).isEqualTo(3);
    assertThat(result.at("/x/a").asDouble()).isCloseTo(2, within(1e-7));
  }

  @Test
  void aProgramCanReadAnIntegerAsOne() throws IOException {
    String shell = "command = ['sh', '-c', 'read n oil; echo $(( (n - 4) * (n - 4) ))']";
    Path file =
        file("shell.toml", PUMPS.replaceFirst("minimize.*", Matcher.quoteReplacement(shell)));

    JsonNode result = Run.of("solve", file, "--json", "--target=0").exits(0).json();

    assertThat(result.get("failures").asInt()).isZero();
    assertThat(result.at("/x/pumps").asInt()).isEqualTo(4);
  }

  @Test
  void aCertificateProvesThatEveryPointWasOnTheGrid() throws IOException {
    Path certificate = folder.resolve("run.json");
    Path file = file("pumps.toml", PUMPS);
    Run.of("solve", file, "--certificate", certificate).exits(0);

    assertThat(Run.of("verify", certificate, "--problem", file).exits(0).out())
        .containsPattern("holds +Every point is on the grid");
  }

  @Test
  void aGridWithoutAPointIsInfeasibleWithItsReason() throws IOException {
    Path file = file("parity.toml", PARITY);

    JsonNode result =
        Run.of("solve", file, "--json", "--certificate", folder.resolve("run.json"))
            .exits(1)
            .json();

    assertThat(result.get("status").asText()).isEqualTo("infeasible");
    assertThat(result.get("reason").asText()).contains("odd is always a multiple of 2");
    assertThat(result.get("warnings").toString()).contains("the certificate does not prove");
    assertThat(Run.of("sample", file).exits(1).err()).contains("multiple of 2");
    assertThat(Run.of("analyze", file).exits(0).err()).contains("speaks of the continuous region");
  }

  @Test
  void anImportKeepsTheIntegerColumnsOfAnMpsFileThatCannotBeSolvedItself() throws IOException {
    Path mps = file("plant.mps", MIXED_MPS);
    Path file =
        file(
            "plant.toml",
            """
        [objective]
        minimize = "(flow - 20)^2 + (units - 1.4)^2"
        [import]
        constraints = "plant.mps"
        """);

    Run run = Run.of("solve", file, "--json").exits(0);

    assertThat(run.out())
        .contains("\"open\":1,\"units\":3,", "'open' has no bounds, so it is 0 or 1");
    assertThat(run.json().at("/x/flow").asDouble()).isCloseTo(12, within(1e-9));
    Run.of("solve", mps).isRefused("line 7", "'open' is integer");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "step = 0 | the step must be positive",
        "integer = 1 | expected true or false",
        "integer = true, step = 0.5 | cannot have a fraction as its step",
        "steps = 1 | step"
      })
  void aBadStepIsRefusedWithItsLine(String keys, String cause) throws IOException {
    Run.of("solve", file("bad.toml", PUMPS.replace("integer = true", keys)))
        .isRefused("line 4", cause);
  }

  @Test
  void aProblemRecordCannotDropTheGridSilently() throws IOException {
    Path file = file("pumps.toml", PUMPS);

    assertThatThrownBy(() -> ProblemFile.read(file)).hasMessageContaining("use readStudy");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
