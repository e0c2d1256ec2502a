package edgewise.cli.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.number.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class JournalFlagTest extends BowlFixture {
  private static final String FORMULA = "minimize = '(a - 0.7)^2 + (b - 0.3)^4 + (c + 0.2)^2'";

  @Test
  void aLargerBudgetGoesOnAndAFinishedRunCostsNothing() throws IOException {
    writeProblem(FORMULA);
    JsonNode unbroken = solve().json();
    assertThat(journaled("--max-evaluations", 9).get("status").asText()).isEqualTo("budget");
    assertThat(journaled()).isEqualTo(unbroken);
    assertThat(journaled()).isEqualTo(unbroken);
    assertThat(points()).hasSize(unbroken.get("evaluations").asInt());
  }

  @Test
  void otherOptionsPayForNoPointTwiceAndKeepTheBest() throws IOException {
    writeProblem(FORMULA);
    JsonNode first = journaled();
    int budget = first.get("evaluations").asInt() + 3;
    JsonNode second = journaled("--search", "none", "--workers", 2, "--max-evaluations", budget);
    assertThat(second.get("objective").asDouble())
        .isLessThanOrEqualTo(first.get("objective").asDouble());
    assertThat(points()).doesNotHaveDuplicates().hasSize(second.get("evaluations").asInt());
  }

  @Test
  void anExactRunContinuesFromTheFloatingRunsBestPoint() throws IOException {
    writeProblem(FORMULA);
    JsonNode floating = journaled("--max-evaluations", 20);
    JsonNode begun = journaled("--arithmetic", "exact", "--digits", 30, "--max-evaluations", 21);
    assertThat(begun.at("/x/a").asDouble()).isCloseTo(floating.at("/x/a").asDouble(), within(1e-9));
    JsonNode exact = journaled("--arithmetic", "exact", "--digits", 30);
    assertThat(exact.get("objective").asDouble()).isCloseTo(LEAST, within(1e-12));
    Rational sum = Rational.ZERO;
    for (JsonNode coordinate : exact.at("/exact/x")) {
      sum = sum.add(Rational.parse(coordinate.asText()));
    }
    assertThat(sum).isEqualTo(Rational.ONE);
    assertThat(journaled("--arithmetic", "exact", "--digits", 30)).isEqualTo(exact);
    solve("--journal", journal(), "--arithmetic", "exact").isRefused("the precision changed");
  }

  @Test
  void anotherFormulaIsRefusedButAnotherLayoutIsNot() throws IOException {
    writeProblem(FORMULA);
    journaled();
    writeProblem(FORMULA.replace(" + ", "+"));
    journaled();
    writeProblem(FORMULA.replace("0.7", "0.6"));
    solve("--journal", journal()).isRefused("the formula changed", "--trust-journal");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anEditedScriptOrVersionIsRefusedUnlessTrusted() throws IOException {
    write(READ + VALUE);
    journaled("--max-evaluations", 3);
    write(READ + VALUE + "# a comment\n", "version = '2'");
    solve("--journal", journal()).isRefused("the file model.sh and the version changed");
    journaled("--max-evaluations", 4, "--trust-journal");
    assertThat(lines("calls")).containsExactly("1", "2", "3", "4");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void failuresAreRepeatedOnlyOnRequest() throws IOException {
    write(READ + "[ -e licence ] || exit 1\n" + VALUE);
    solve("--journal", journal(), "--max-evaluations", 3).exits(1);
    Files.createFile(folder.resolve("licence"));
    assertThat(solve("--journal", journal(), "--max-evaluations", 3).exits(1).err())
        .contains("3 failed (--retry-failed repeats them)");
    journaled("--max-evaluations", 6, "--retry-failed");
    assertThat(points()).hasSize(6).endsWith(points().subList(0, 3).toArray(String[]::new));
  }

  @Test
  void flagsThatCannotApplyAreRefused() throws IOException {
    writeProblem(FORMULA);
    solve("--retry-failed").isRefused("needs --journal");
    solve("--launcher", "env").isRefused("is a command");
    solve("--journal", folder).isRefused("is a folder");
    solve("--journal", folder.resolve("absent/journal")).isRefused("folder does not exist");
    solve("--journal", problem()).isRefused("would overwrite");
    solve("--journal", Files.writeString(folder.resolve("notes.txt"), "one\ntwo\n"))
        .isRefused("not the header of a journal");
  }

  private JsonNode journaled(Object... flags) {
    Object[] all = Arrays.copyOf(flags, flags.length + 1);
    all[flags.length] = "--journal=" + journal();
    return solve(all).exits(0).json();
  }

  private List<String> points() throws IOException {
    return lines("bowl.journal").stream()
        .filter(line -> line.startsWith("{\"number\":"))
        .map(line -> line.substring(line.indexOf('['), line.indexOf(']')))
        .toList();
  }
}
