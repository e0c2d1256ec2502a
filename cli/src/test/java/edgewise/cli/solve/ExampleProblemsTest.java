package edgewise.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.cli.Run;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExampleProblemsTest {
  // The optima are from SciPy's SLSQP on the same equations; the network's is its vertex's value.
  @ParameterizedTest
  @CsvSource({
    "blend,     float,   267.9057232811591, 80",
    "blend,     exact,   267.9057232811591, 80",
    "portfolio, float,   0.3989739676995296, 200",
    "portfolio, checked, 0.3989739676995296, 200",
    "network,   float,   55.9, 120",
    "network,   exact,   55.9, 120",
    "reactor,   float,   58.89592547569517, 100"
  })
  void reachesItsOptimum(String name, String arithmetic, double optimum, int ceiling) {
    JsonNode result = solve(name, "--arithmetic=" + arithmetic, "--json").json();
    assertThat(result.get("status").asText()).isEqualTo("converged");
    assertThat(result.get("objective").asDouble()).isCloseTo(optimum, withinPercentage(1e-6));
    assertThat(result.get("evaluations").asInt()).isLessThan(ceiling);
    assertThat(result.get("warnings")).isEmpty();
  }

  @Test
  void theNetworkEndsAtADegenerateVertex() {
    Run run = solve("network", "--verbose", "--json");
    assertThat(run.err()).contains("working set 5   degenerate poll");
    assertThat(run.json().get("multipliers_unique").asBoolean(true)).isFalse();
  }

  @Test
  void sixtyDigitsLocateAnIrrationalOptimumToTwentyFive() {
    BigDecimal found =
        new BigDecimal(
            solve("entropy", "--digits=60", "--json").json().at("/decimal/x/p1").asText());
    MathContext digits = new MathContext(60);
    BigDecimal optimum =
        new BigDecimal(13)
            .sqrt(digits)
            .subtract(new BigDecimal(2))
            .divide(new BigDecimal(6), digits);
    assertThat(found.subtract(optimum).abs()).isLessThan(new BigDecimal("1e-26"));
  }

  private static Run solve(String name, String flag, String format) {
    Path file = Path.of("..", "examples", "problems", name + ".toml");
    return Run.of("solve", file, flag, format).exits(0);
  }
}
