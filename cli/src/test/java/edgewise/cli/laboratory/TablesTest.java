package edgewise.cli.laboratory;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables that tell and [import] read, and what a refusal leaves behind. */
class TablesTest extends Bench {
  @BeforeEach
  void askForThree() throws IOException {
    write("sense = 'maximize'");
    ask(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "number,objective\n2,1234.5\n1,\n",
        "\uFEFFWeek 3;;\r\n\r\nNote;Number;Objective (points)\r\n\"a; b\";2;1.234,5\r\n;;\r\n",
        "objective\tnumber\n1234.5\t2.0\nn/a\t3\n",
        "number,objective\n1\n2,\"1,234.5\"\n2,1234.5\nTotal,2469\n"
      })
  void aSpreadsheetsFormsGiveTheSameResult(String text) throws IOException {
    JsonNode told = tell(text, "--json").exits(0).json();
    assertThat(told.get("recorded").asInt()).isOne();
    assertThat(told.get("result").get("objective").asDouble()).isEqualTo(1234.5);
    assertThat(told.get("pending").findValuesAsText("number")).containsExactly("1", "3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          9,,5       | number 9 was not asked for
          ,,5        | has no number
          2,,good    | 'objective'
          2,,#DIV/0! | write a number, 'failed', or nothing yet
          2,,1e999   | too large
          1,,6       | two different results
          2,25,5     | another unit
          2,0,25,5   | is a comma in a number
          """)
  void aRefusedTableChangesNothing(String row, String reason) throws IOException {
    byte[] before = Files.readAllBytes(journal());
    tell("number,oil,objective\n1,,5\n" + row + "\n").isRefused("results.csv, line 3", reason);
    assertThat(journal()).hasBinaryContent(before);
  }

  @Test
  void aMisspeltOrRepeatedColumnIsRefused() throws IOException {
    tell("number,objectve\n1,5\n").isRefused("line 1", "is it 'objectve'?");
    tell("number,glycerine,objective\n1,0.2,5\n").isRefused("is it 'glycerine'?");
    tell("number,objective,Objective\n1,5,6\n").isRefused("two columns");
  }

  @Test
  void aTableMayBeToldAgainButAChangedResultNeedsReplace() throws IOException {
    tell("number,objective\n1,500\n").exits(0);
    assertThat(tell("number,objective\n1,500\n2,60\n").out()).contains("Recorded 1 new result.");
    tell("number,objective\n1,50\n").isRefused("told already", "500", "--replace");
    tell("number,objective\n1,50\n", "--replace").exits(0);
    assertThat(result().get("objective").asDouble()).isEqualTo(60);
    assertThat(result().get("evaluations").asInt()).isEqualTo(2);
  }

  @Test
  void aWholeLastLineThatWasEditedIsRefusedAndKept() throws IOException {
    tell("number,objective\n1,500\n").exits(0);
    String edited = Files.readString(journal()).replace("500.0", "50.0");
    for (String text : List.of(edited, edited.strip())) {
      Files.writeString(journal(), text);
      run("ask").isRefused("line 5", "damaged");
      assertThat(Files.readString(journal())).isEqualTo(text);
    }
  }

  @Test
  void solvePointsToAskAndTellNeedsAJournal() throws IOException {
    Run.of("solve", problem()).isRefused("ask and tell");
    Run.of("ask", problem()).isRefused("--journal");
    Files.delete(journal());
    tell("number,objective\n1,5\n").isRefused("no such journal");
    assertThat(journal()).doesNotExist();
  }

  @Test
  void importedResultsAreNotAskedForAgain() throws IOException {
    Files.delete(journal());
    write("sense = 'maximize'\n[import]\nevaluations = 'results.csv'");
    table(
        "date,oil,water,wax,glycerin,objective\nMay,15%,60%,5%,20%,90\nJune,0.5,0.5,0.5,0.5,99\n");
    Run asked = run("ask", "--count", 5).exits(0);
    assertThat(asked.err()).contains("1 of the 2 earlier evaluations");
    assertThat(recipes(asked.out())).hasSize(5).noneMatch(recipe -> recipe.score() == 90);
    assertThat(x(result())).containsExactly(0.6, 0.15, 0.05, 0.2);
    table("water,oil,wax,glycerin,objective\n0.6,0.2,0.2,,80\n");
    run("ask").isRefused("results.csv, line 2", "'glycerin' is empty");
  }

  @Test
  void aHistoryCanBeImported() throws IOException {
    String objective = "minimize = '(oil - 0.15)^2 + (water - 0.6)^2 + (wax - 0.05)^2'\n";
    write(objective);
    JsonNode first =
        Run.of("solve", problem(), "--history", folder.resolve("h.csv"), "--json").json();
    write(objective + "[import]\nevaluations = 'h.csv'");
    JsonNode second = Run.of("solve", problem(), "--json").exits(0).json();
    assertThat(second.get("x")).isEqualTo(first.get("x"));
    assertThat(second.get("evaluations").asInt()).isLessThan(first.get("evaluations").asInt() / 2);
    Run.of("solve", problem(), "--history", folder.resolve("h.csv")).isRefused("an input");
  }
}
