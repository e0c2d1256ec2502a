package edgewise.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.cli.Run;
import edgewise.io.internal.process.SearchPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeveralOutputsTest extends ProblemFixture {
  private static final Path EXAMPLES = Path.of("..", "examples", "outputs");

  /**
   * The program logs each point. The optimum is 1.4 at (0.6, 0.8), and the file has twelve lines.
   */
  private static final String DISC =
      """
      [objective]
      command = ["awk", "{ print >> \\"calls\\"; printf \\"%.17g %.17g\\\\n\\", $1 + $2, $1^2 + $2^2 }"]
      outputs = ["sum", "square"]
      maximize = "sum"
      [variables]
      a = { min = -2, max = 2, start = 0 }
      b = { min = -2, max = 2, start = 1.5 }
      [constraints]
      narrow = "a <= 0.6"
      [nonlinear]
      disc = "square <= 1"
      loose = "-5 <= sum * a <= 5"
      """;

  @Test
  void theResultTheHistoryAndTheReportCarryTheOutputs() throws IOException {
    Path history = folder.resolve("history.csv");
    Path report = folder.resolve("report.html");

    JsonNode result =
        solve(DISC, "--json", "--history", history, "--report", report).exits(0).json();

    assertThat(result.get("outputs").get("sum").asDouble()).isCloseTo(1.4, within(1e-6));
    assertThat(result.get("slacks").get("loose").asDouble()).isCloseTo(4.16, within(1e-5));
    assertThat(result.get("violation").asDouble()).isBetween(0.0, 1e-6);
    assertThat(result.get("multipliers").get("disc").asDouble()).isCloseTo(0.625, within(1e-5));
    assertThat(Files.readAllLines(history).get(0))
        .endsWith(",best,a,b,sum,square,violation,failure");
    assertThat(Files.readAllLines(history).get(1)).endsWith(",1.5,,0.0,1.5,1.5,2.25,1.25,");
    assertThat(report).content().contains("<td>square</td>", "<td>loose</td>");
  }

  @Test
  void evaluateShowsTheOutputsAndTheSlacks() throws IOException {
    Path file = Files.writeString(folder.resolve("problem.toml"), DISC);

    assertThat(Run.of("evaluate", file).exits(0).out())
        .containsPattern("square +2.25")
        .containsPattern("disc +-1.25 +missed");
  }

  @Test
  void aChangedLimitOrFormulaReusesTheJournal() throws IOException {
    Path journal = folder.resolve("run.journal");
    String first = solve(DISC, "--json", "--journal", journal).exits(0).out();
    assertThat(solve(DISC, "--json", "--journal", journal).out()).isEqualTo(first);

    String changed =
        DISC.replace("square <= 1", "square <= 0.5").replace("= \"sum\"", "= \"2 sum\"");
    JsonNode result = solve(changed, "--json", "--journal", journal).exits(0).json();

    assertThat(result.get("objective").asDouble()).isCloseTo(2, within(1e-5));
    assertThat(Files.readAllLines(folder.resolve("calls")))
        .doesNotHaveDuplicates()
        .hasSize(result.get("evaluations").asInt());
    assertThat(Files.readAllLines(journal).get(0))
        .contains("\"version\":2", "\"outputs\":[\"sum\",\"square\"]");
    solve(
            DISC.replace("\"sum\", \"square\"", "\"square\", \"sum\""),
            "--journal",
            journal,
            "--trust-journal")
        .isRefused("the output 'square' has moved");
  }

  @Test
  void aSingleOutputKeepsTheFirstVersionOfTheJournal() throws IOException {
    Path journal = folder.resolve("run.journal");

    solve(BOWL + "[nonlinear]\nnear = { rule = 'x * y <= 4', hard = true }", "--journal", journal)
        .exits(0);

    assertThat(Files.readAllLines(journal).get(0)).contains("\"version\":1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"float", "exact"})
  void aCertificateOfTheLinearConstraintsIsVerified(String arithmetic) throws IOException {
    Path certificate = folder.resolve("run.json");
    solve(
            BOWL + "[nonlinear]\nnear = 'x * y <= 4'",
            "--arithmetic",
            arithmetic,
            "--certificate",
            certificate)
        .exits(0);

    assertThat(Run.of("verify", certificate).exits(0).out())
        .startsWith("Verified: the result meets the linear constraints.");
  }

  @Test
  void constraintsThatNoPointMeetsAreANegativeVerdict() throws IOException {
    JsonNode result = solve(BOWL + "[nonlinear]\nfar = 'x * y >= 7'", "--json").exits(1).json();

    assertThat(result.get("status").asText()).isEqualTo("unsatisfied");
    assertThat(result.get("violation").asDouble()).isCloseTo(0.75, within(1e-5));
    assertThat(result.get("missed").get(0).asText()).isEqualTo("far");
  }

  @Test
  void aWholeVariableMayStandInANonlinearConstraint() throws IOException {
    String whole =
        BOWL.replace("x = { min = 0,", "x = { integer = true, min = 0,")
            + "[nonlinear]\nnear = 'x * y <= 3'";

    JsonNode result = solve(whole, "--json").exits(0).json();

    assertThat(result.get("x").get("x").asInt()).isEqualTo(3);
    assertThat(result.get("objective").asDouble()).isCloseTo(5, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      a <= 0.6          | square <= 0.6                         |  9 | goes under [nonlinear]
      a <= 0.6          | a * b <= 0.6                          |  9 | goes under [nonlinear]
      square <= 1       | squares <= 1                          | 11 | did you mean 'square'?
      square <= 1       | 2 <= 1                                | 11 | neither a variable nor an output
      -5 <= sum         | 6 <= sum                              | 12 | lower limit is above
      disc =            | narrow =                              | 11 | two constraints are named 'narrow'
      "square <= 1"     | { rule = "square <= 1", hard = true } | 11 | cannot use outputs
      "square <= 1"     | { rule = "a * b = 1", hard = true }   | 11 | must be an inequality
      "square <= 1"     | { rule = "sum = 1", tolerance = 0 }   | 11 | must be positive
      "square <= 1"     | { tolerance = 1 }                     | 11 | it needs a rule
      "sum", "square"   | "sum", "a"                            |  3 | the name of a variable
      maximize = "sum"  | residuals = 2                         |  4 | takes the place of outputs
      maximize = "sum"  | residuals = []                        |  4 | the list is empty
      """)
  void aFaultIsNamedWithItsLine(String old, String replacement, int line, String cause)
      throws IOException {
    solve(DISC.replace(old, replacement)).isRefused("problem.toml, line " + line + ": ", cause);
  }

  @Test
  void theBeamExampleMeetsBothLimits() {
    assumeTrue(SearchPath.find("python3").isPresent(), "the example needs python3");

    JsonNode result = Run.of("solve", EXAMPLES.resolve("beam.toml"), "--json").exits(0).json();

    assertThat(result.get("objective").asDouble()).isCloseTo(146.64359, within(1e-4));
    assertThat(result.get("evaluations").asInt()).isLessThan(40);
  }

  @Test
  void thePineneExampleFindsThePublishedRates() {
    assumeTrue(SearchPath.find("python3").isPresent(), "the example needs python3");

    JsonNode result = Run.of("solve", EXAMPLES.resolve("pinene.toml"), "--json").exits(0).json();

    assertThat(result.get("objective").asDouble()).isCloseTo(19.872, within(1e-3));
    assertThat(result.get("x").get("to_dipentene").asDouble()).isCloseTo(5.926e-5, within(1e-8));
    assertThat(result.get("standard_errors")).hasSize(5);
    assertThat(result.get("residuals")).hasSize(40);
  }
}
