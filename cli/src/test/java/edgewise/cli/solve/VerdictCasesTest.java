package edgewise.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small awkward problems whose answers are known, from the files in resources/verdicts. */
class VerdictCasesTest {
  @ParameterizedTest
  @CsvSource({
    // case, flags, status, optimum, tolerance, most evaluations
    "nano, , converged, 0, 1e-6, 100",
    "nano, --arithmetic exact, converged, 0, 1e-6, 100",
    "picofarad, , converged, 0, 1e-6, 150",
    "tiny-capacitors, , converged, 2, 1e-6, 100",
    "tiny-peak, , converged, 0, 1e-26, 400",
    "pico-multiplier, , converged, 0, 1e-6, 200",
    "kink, , converged, 0, 1e-4, 400",
    "pen-1d, , converged, 0, 1e-12, 200",
    "penalty-window, , converged, 0, 1e-6, 200",
    "wall, , stalled, -5.477225575, 1e-3, 3000",
    "wedge, --arithmetic exact --complete, converged, 0, 1e-6, 400",
    "wedge-1e-4, --search none, converged, 0, 1e-6, 300",
    "flat-box, , converged, 2304, 1e-3, 300",
    "flat-saddle, , converged, -1, 1e-6, 100",
    "flat-clipped, , converged, 0, 1e-6, 200",
    "strip, , converged, 0.21125, 1e-6, 100",
    "log-scale, , converged, 0, 1e-6, 150",
    "log-scale, --arithmetic exact, converged, 0, 1e-6, 150"
  })
  void theOptimumIsFoundAndTheVerdictIsTrue(
      String name, String flags, String status, double optimum, double tolerance, int ceiling) {
    JsonNode result = solve(name, flags).exits(0).json();
    assertThat(result.get("objective").asDouble()).isCloseTo(optimum, within(tolerance));
    assertThat(result.get("status").asText()).isEqualTo(status);
    assertThat(result.get("evaluations").asInt()).isLessThanOrEqualTo(ceiling);
  }

  @ParameterizedTest
  @CsvSource({
    "ridge-price, 800, 9343.94630933845, 1e-2",
    "log-equilibrium, 400, -104.40395152429407, 1e-3"
  })
  void aRoughOptimumIsReachedWithinABudget(
      String name, int budget, double optimum, double tolerance) {
    JsonNode result = solve(name, "--max-evaluations " + budget).exits(0).json();
    assertThat(result.get("objective").asDouble()).isCloseTo(optimum, within(tolerance));
  }

  @ParameterizedTest
  @CsvSource({"tiny-capacitors, c1, 2e9", "six-digits, cap, 1", "noise, cap, 1", "offset9, cap, 1"})
  void theMultiplierIsRight(String name, String row, double multiplier) {
    assertThat(solve(name, null).json().get("multipliers").get(row).asDouble())
        .isCloseTo(multiplier, withinPercentage(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"nano", "pico-multiplier"})
  void aBoundFarFromATinyOptimumHasNoMultiplier(String name) {
    assertThat(solve(name, null).json().get("multipliers")).isEmpty();
  }

  @Test
  void noiseIsReported() {
    assertThat(solve("noise", null).json().get("noise").asDouble()).isBetween(2e-7, 2e-6);
    assertThat(solve("strip", null).json().has("noise")).isFalse();
  }

  @Test
  void picofaradsAreNotForgivenAsRounding() {
    assertThat(solve("picofarad-infeasible", null).exits(1).json().get("status").asText())
        .isEqualTo("infeasible");
  }

  @Test
  void aBoxedVariableDoesNotHideThatAnotherIsUnbounded() {
    JsonNode result = solve("unbounded-a", null).exits(1).json();
    assertThat(result.get("status").asText()).isEqualTo("unbounded");
    assertThat(result.get("evaluations").asInt()).isLessThanOrEqualTo(300);
  }

  @Test
  void noPointIsOutsideARowThatTheObjectiveTestsWithoutTolerance() {
    assertThat(solve("strip", null).json().get("failures").asInt()).isZero();
  }

  @Test
  void aTimeLimitIsABudgetWhoseReasonSaysTime() {
    JsonNode result = solve("wall", "--max-time 0.001").json();
    assertThat(result.get("status").asText()).isEqualTo("budget");
    assertThat(result.get("reason").asText()).contains("time");
  }

  @Test
  void aLogScaleNeedsAPositiveBound(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("rate.toml"),
            "[objective]\nminimize = 'k'\n[variables]\nk = { min = 0, scale = 'log' }\n");
    Run.of("solve", file).isRefused("rate.toml, line 4", "positive min");
  }

  private static Run solve(String name, String flags) {
    List<String> words =
        new ArrayList<>(
            List.of("solve", "src/test/resources/verdicts/" + name + ".toml", "--json"));
    words.addAll(flags == null ? List.of() : List.of(flags.split(" ")));
    return Run.of(words.toArray());
  }
}
