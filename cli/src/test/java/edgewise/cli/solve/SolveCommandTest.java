package edgewise.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.cli.Run;
import edgewise.number.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolveCommandTest extends ProblemFixture {
  @Test
  void theSummaryHasTheVerdictThePointAndTheMultipliers() throws IOException {
    assertThat(solve(BOWL).exits(0).out())
        .startsWith("bowl: converged after ")
        .containsSubsequence("Best value: 2\n", "Active constraints", "room  2\n")
        .containsPattern("x  (3|3\\.0{7}\\d+|2\\.9{7}\\d+)\n  y  (2|2\\.0{7}\\d+|1\\.9{7}\\d+)\n");
  }

  @Test
  void jsonHasTheValueOfItsPointToTheLastBit() throws IOException {
    JsonNode result = solve(BOWL, "--json").exits(0).json();
    double x = result.at("/x/x").asDouble();
    double y = result.at("/x/y").asDouble();
    assertThat(result.get("status").asText()).isEqualTo("converged");
    assertThat(result.get("objective").asDouble())
        .isEqualTo(Math.pow(x - 4, 2) + Math.pow(y - 3, 2))
        .isCloseTo(2, within(1e-9));
    assertThat(result.at("/multipliers/room").asDouble()).isCloseTo(2, within(1e-4));
    assertThat(result.get("evaluations").asInt()).isLessThan(100);
    assertThat(result.has("exact")).isFalse();
  }

  @Test
  void anExactPointMeetsAnEqualityExactly() throws IOException {
    JsonNode result =
        solve(BOWL + "third = '3 x + 7 y = 1/3'", "--json", "--arithmetic=exact").exits(0).json();
    Rational x = Rational.parse(result.at("/exact/x/x").asText());
    Rational y = Rational.parse(result.at("/exact/x/y").asText());
    assertThat(x.multiply(Rational.of(9)).add(y.multiply(Rational.of(21)))).isEqualTo(Rational.ONE);
    assertThat(result.at("/multipliers/third").isNull()).isTrue();
  }

  @Test
  void digitsGoBelowTheResolutionOfDoubles() throws IOException {
    JsonNode result =
        solve(minimizing("(x - 1/3)^2 + y"), "--json", "--digits=40", "--search=none").json();
    assertThat(result.at("/decimal/x/x").asText()).startsWith("0." + "3".repeat(19));
  }

  @Test
  void aBudgetOrATargetGivesAUsableAnswer() throws IOException {
    JsonNode spent = solve(BOWL, "--json", "--max-evaluations", "1e1").exits(0).json();
    assertThat(spent.get("status").asText()).isEqualTo("budget");
    assertThat(spent.get("evaluations").asInt()).isEqualTo(10);
    JsonNode reached = solve(BOWL, "--json", "--target", 3).exits(0).json();
    assertThat(reached.get("status").asText()).isEqualTo("target");
    assertThat(reached.get("objective").asDouble()).isLessThanOrEqualTo(3);
  }

  @Test
  void anEmptyRegionNamesItsConflictAndEvaluatesNothing() throws IOException {
    String empty = BOWL + "demand = 'x >= 6'";
    JsonNode result = solve(empty, "--json").exits(1).json();
    assertThat(result.get("status").asText()).isEqualTo("infeasible");
    assertThat(result.get("evaluations").asInt()).isZero();
    assertThat(result.get("objective").isNull()).isTrue();
    assertThat(result.get("conflict"))
        .map(JsonNode::asText)
        .containsExactlyInAnyOrder("y.min", "room", "demand");
    assertThat(solve(empty).exits(1).out()).contains("infeasible", "y.min", "room", "demand");
  }

  @Test
  void anUnboundedOrFailedRunIsANegativeVerdict() throws IOException {
    JsonNode unbounded = solve(minimizing("-x").replace("<= 5", ">= 1"), "--json").exits(1).json();
    assertThat(unbounded.get("status").asText()).isEqualTo("unbounded");
    Run failed = solve(minimizing("log(x - 9)"), "--json").exits(1);
    assertThat(failed.json().get("status").asText()).isEqualTo("failed");
    assertThat(failed.err()).containsOnlyOnce("failed: the value is NaN");
  }

  @Test
  void aFlagOverridesTheFilesOption() throws IOException {
    String text = BOWL + "[options]\nmax-evaluations = 4\njson = true\nhistory = 'h.csv'";
    assertThat(solve(text).json().get("evaluations").asInt()).isEqualTo(4);
    assertThat(solve(text, "--max-evaluations=6").json().get("evaluations").asInt()).isEqualTo(6);
    assertThat(folder.resolve("h.csv")).content().hasLineCount(7);
  }

  @Test
  void quietAndVerboseChangeStderrAlone() throws IOException {
    String text = BOWL + "huge = 'x <= 1e30'";
    Run plain = solve(text);
    Run quiet = solve(text, "--quiet");
    Run verbose = solve(text, "--verbose");
    assertThat(plain.err()).contains("warning: ", "huge.max").doesNotContain("iteration");
    assertThat(quiet.err()).isEmpty();
    assertThat(verbose.err()).contains("warning: ", "iteration 1 ");
    assertThat(plain.out()).isEqualTo(quiet.out()).isEqualTo(verbose.out());
  }

  @Test
  void aHistoryOrAReportReplacesOnlyItsOwnKind() throws IOException {
    Path script = Files.writeString(folder.resolve("simulate.py"), "print(1)");
    for (String kind : List.of("history", "report")) {
      solve(BOWL, "--" + kind, script).isRefused("simulate.py", "not a " + kind);
      solve(BOWL, "--" + kind, folder.resolve(kind)).exits(0);
      solve(BOWL, "--" + kind, folder.resolve(kind)).exits(0);
    }
    assertThat(script).hasContent("print(1)");
  }

  @Test
  void aRowThatHasAVariablesNameKeepsAMultiplierOfItsOwn() throws IOException {
    String text =
        BOWL.replace("x = { min = 0,", "x = { min = 0, max = 2.5,")
            .replace("room = \"x", "x = \"0 <= x");
    JsonNode multipliers = solve(text, "--json").exits(0).json().get("multipliers");
    assertThat(multipliers.get("x.max").asDouble()).isCloseTo(2, within(1e-4));
    assertThat(multipliers.get("row:x.max").asDouble()).isCloseTo(1, within(1e-4));
  }

  @Test
  void aFloatingJournalThatFillsTheBudgetIsNoFailureOfAnExactRun() throws IOException {
    Path journal = folder.resolve("run.journal");
    solve(BOWL, "--journal", journal, "--max-evaluations=6").exits(0);
    Run exact =
        solve(
            BOWL.replace("<= 5", "<= 1/3"),
            "--journal",
            journal,
            "--max-evaluations=6",
            "--arithmetic=exact",
            "--json");
    assertThat(exact.json().get("status").asText()).isEqualTo("budget");
    assertThat(exact.err()).contains("already fill the budget");
  }
}
