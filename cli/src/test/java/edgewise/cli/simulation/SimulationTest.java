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
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class SimulationTest extends BowlFixture {
  // Three of twenty values of the point's checksum.
  private static final String MISBEHAVES =
      """
      set -- $(echo "$a $b $c" | cksum)
      case $(($1 % 20)) in
        0) exit 3 ;;
        1) sleep 60 ;;
        2) echo NaN ;;
        *) VALUE ;;
      esac
      """
          .replace("VALUE", VALUE);

  @ParameterizedTest
  @ValueSource(strings = {"once", "stream"})
  void aProgramThatCrashesHangsOrAnswersNanOnFifteenPercentIsSolved(String protocol)
      throws IOException {
    String script = "while read a b c; do\n" + MISBEHAVES + "done";
    write(script, "protocol = '" + protocol + "'", "timeout = 0.5");
    JsonNode result = solve("--workers", 2, "--journal", journal()).exits(0).json();
    assertThat(result.get("status").asText()).isEqualTo("converged");
    assertThat(result.get("objective").asDouble()).isCloseTo(LEAST, within(1e-8));
    assertThat(result.get("evaluations").asInt()).isLessThan(400);
    assertThat(Files.readString(journal())).contains("\"failure\"");
  }

  @Test
  void everyProtocolGivesTheSameRunWhateverTheTiming() throws IOException {
    Object[] flags = {"--workers", 3, "--max-evaluations", 25};
    write(READ + "sleep 0.0$(($$ % 3))\n" + VALUE);
    JsonNode once = solve(flags).exits(0).json();
    assertThat(lines("calls")).hasSize(25);
    write("while read a b c; do " + VALUE + "done", "protocol = 'stream'");
    assertThat(solve(flags).json()).isEqualTo(once);
    write("read a b c <\"$1\"; " + VALUE, "protocol = 'nomad'");
    assertThat(solve(flags).json()).isEqualTo(once);
    write(
        "{ read type; read n; read a; read b; read c; echo 1; " + VALUE + "} <\"$1\" >\"$2\"",
        "protocol = 'hopspack'");
    assertThat(solve(flags).json()).isEqualTo(once);
  }

  @Test
  void asynchronousWorkersRunThroughALauncherAndTheResultTellsHowBusyTheyWere() throws IOException {
    write("while read a b c; do " + VALUE + "done", "protocol = 'stream'");
    JsonNode result = solve("--workers", 3, "--async", "--launcher", "env").exits(0).json();

    assertThat(result.get("status").asText()).isEqualTo("converged");
    assertThat(result.get("objective").asDouble()).isCloseTo(LEAST, within(1e-8));
    assertThat(result.get("utilization").asDouble()).isBetween(0.0, 1.0);
    assertThat(solve("--workers", 3, "--max-evaluations", 9).err()).contains("3 workers were busy");
  }

  @Test
  void aSeededRandomProgramGivesAMeanWithItsErrorAndACertificateOfFeasibility() throws IOException {
    String noisy = VALUE.replace("^2 }", "^2 + (ENVIRON[\"EDGEWISE_SEED\"] % 1001 - 500) / 5e4 }");
    write(READ + "echo $EDGEWISE_SEED >>seeds\n" + noisy);
    Path certificate = folder.resolve("run.json");
    Object[] flags = {
      "--noise",
      "random",
      "--max-evaluations",
      100,
      "--journal",
      journal(),
      "--certificate",
      certificate
    };
    JsonNode result = solve(flags).exits(0).json();
    List<String> seeds = lines("seeds");

    assertThat(seeds).hasSize(result.get("evaluations").asInt()).doesNotHaveDuplicates();
    assertThat(result.get("standard_error").asDouble()).isBetween(5e-4, 4e-3);
    assertThat(result.get("objective").asDouble()).isCloseTo(LEAST, within(0.008));
    assertThat(solve(flags).exits(0).json()).isEqualTo(result);
    assertThat(lines("seeds")).isEqualTo(seeds);
    Run.of("verify", certificate).exits(0);

    assertThat(solve("--seed", 1, "--max-evaluations", 100).err()).contains("--noise random");
    assertThat(lines("seeds")).doesNotHaveDuplicates();
  }

  @Test
  void aProgramThatFailsEverywhereEndsEarlyWithItsStderr() throws IOException {
    write(READ + "echo 'cannot open mesh.dat' >&2; exit 1");
    Run run = solve("--workers", 4).exits(1);
    assertThat(run.json().get("status").asText()).isEqualTo("failed");
    assertThat(run.err()).contains("cannot open mesh.dat");
    assertThat(lines("calls")).hasSizeLessThan(40);
  }

  @Test
  void aMissingProgramOrLauncherIsRefusedAtOnce() throws IOException {
    write(READ + VALUE);
    solve("--launcher", "no-such-launcher -n1").isRefused("'no-such-launcher'", "no such program");
    solve("--launcher", "env 'A=b").isRefused("not closed");
    writeProblem("command = ['no-such-simulator']");
    solve().isRefused("'no-such-simulator'", "no such program");
  }

  @Test
  void aLauncherIsSplitAtSpacesOutsideQuotesAndNothingIsExpanded() {
    assertThat(LauncherFlag.split(" srun  -J 'a \"b' --comment=\"$x y\" '' "))
        .containsExactly("srun", "-J", "a \"b", "--comment=$x y", "");
  }

  @Test
  void evaluateShowsWhatWasSentReceivedAndUnderstood() throws IOException {
    write("echo meshing; echo coarse >&2; echo 1.5D1");
    assertThat(Run.of("evaluate", problem()).exits(0).out())
        .containsSubsequence(
            "sent", "0.25 0.25 0.5", "stdout", "meshing", "1.5D1", "coarse", "the value 15.0");
    write("echo done");
    JsonNode failed = Run.of("evaluate", problem(), "--json").exits(1).json();
    assertThat(failed.get("failure").asText()).contains("'done' is not a number");
    writeProblem("minimize = 'a + c'");
    assertThat(Run.of("evaluate", problem(), "--json").json().get("objective").asDouble())
        .isEqualTo(0.75);
  }

  @Test
  void theFinExampleFindsTheBestTaper() {
    assumeTrue(SearchPath.find("python3").isPresent(), "the fin example needs python3");
    Path example = Path.of("..", "examples", "simulation", "fin.toml");
    JsonNode result = Run.of("solve", example, "--json", "--target", 299.6076).exits(0).json();
    // From SciPy's SLSQP on the same equations.
    assertThat(result.get("objective").asDouble()).isCloseTo(299.60765, within(1e-4));
    assertThat(result.get("evaluations").asInt()).isLessThan(60);
  }
}
