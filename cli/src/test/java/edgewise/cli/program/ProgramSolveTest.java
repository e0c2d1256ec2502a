package edgewise.cli.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramSolveTest {
  private static final String SHOP =
      """
      NAME shop
      OBJSENSE MAX
      ROWS
       N profit
       L wood
       G order
      COLUMNS
       chairs profit 1 wood 1
       tables profit 2 wood 3
       tables order 1
      RHS
       rhs wood 5 order 0.25
      BOUNDS
       UP bnd chairs 4
      ENDATA
      """;

  private static final String OVERBOOKED = SHOP.replace("order 0.25", "order 2");

  @TempDir private Path folder;

  @Test
  void printsTheOptimumForPeople() throws IOException {
    assertThat(solve(SHOP).exits(0).out())
        .startsWith("Optimal")
        .containsPattern("objective +4.66666666667")
        .containsPattern("chairs.max +0.333333333333");
  }

  @Test
  void floatingJsonHasNoFractions() throws IOException {
    JsonNode json = solve(SHOP, "--json").exits(0).json();

    assertThat(json.get("status").asText()).isEqualTo("optimal");
    assertThat(json.get("objective").asDouble()).isCloseTo(14 / 3.0, within(1e-14));
    assertThat(json.at("/multipliers/order").asDouble(1)).isZero();
    assertThat(json.has("exact")).isFalse();
  }

  @Test
  void exactJsonHasFractions() throws IOException {
    JsonNode exact = solve(SHOP, "--json", "--arithmetic=exact").exits(0).json().get("exact");

    assertThat(exact.get("objective").asText()).isEqualTo("14/3");
    assertThat(exact.at("/x/tables").asText()).isEqualTo("1/3");
    assertThat(exact.at("/multipliers/wood").asText()).isEqualTo("2/3");
  }

  @Test
  void anInfeasibleProgramGetsItsConflict() throws IOException {
    JsonNode json = solve(OVERBOOKED, "--json").exits(1).json();

    assertThat(json.get("status").asText()).isEqualTo("infeasible");
    assertThat(json.get("conflict"))
        .extracting(JsonNode::asText)
        .containsExactlyInAnyOrder("chairs.min", "wood", "order");
  }

  @Test
  void softRowsGiveTheLeastViolation() throws IOException {
    JsonNode json = solve(OVERBOOKED, "--json", "--soft").exits(0).json();

    assertThat(json.get("objective").asDouble()).isCloseTo(1 / 3.0, within(1e-14));
    assertThat(json.get("violations").fieldNames()).toIterable().containsExactly("order");
  }

  @Test
  void aWeightTradesViolationForTheObjective() throws IOException {
    JsonNode json = solve(OVERBOOKED, "--json", "--soft", "--objective-weight=1.2").exits(0).json();

    assertThat(json.at("/x/chairs").asDouble()).isEqualTo(4);
    assertThat(json.at("/x/tables").asDouble()).isEqualTo(2);
    assertThat(json.at("/violations/wood").asDouble()).isEqualTo(5);
  }

  @Test
  void anUnboundedProgramGetsItsRay() throws IOException {
    JsonNode json = solve(SHOP.replace("L wood", "G wood"), "--json").exits(1).json();

    assertThat(json.get("status").asText()).isEqualTo("unbounded");
    assertThat(json.at("/ray/tables").asDouble()).isPositive();
  }

  @Test
  void warnsThatALocalOptimumNeedNotBeGlobal() throws IOException {
    Run run = solve(SHOP.replace("ENDATA", "QUADOBJ\n chairs chairs 1\nENDATA"), "--json").exits(0);

    assertThat(run.err()).contains("a better point may lie elsewhere");
    assertThat(run.json().get("local").asBoolean()).isTrue();
    assertThat(run.json().get("global").asBoolean(true)).isFalse();
  }

  @Test
  void refusesBadInput() throws IOException {
    solve(SHOP.replace("UP", "UI")).isRefused("shop.mps", "line 14", "'chairs' is integer");
    solve(SHOP.replace("ENDATA\n", "")).isRefused("shop.mps", "cut short");
    solve(SHOP.replace("ENDATA\n", "END")).isRefused("shop.mps", "cut short");
    solve(SHOP, "--objective-weight=1").isRefused("needs --soft");
  }

  private Run solve(String text, String... flags) throws IOException {
    Object[] args = new Object[flags.length + 2];
    args[0] = "solve";
    args[1] = Files.writeString(folder.resolve("shop.mps"), text);
    System.arraycopy(flags, 0, args, 2, flags.length);
    return Run.of(args);
  }
}
