package edgewise.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryTest extends ProblemFixture {
  @Test
  void hasEveryEvaluationWithTheBestValueSoFar() throws IOException {
    Path file = folder.resolve("history.csv");
    JsonNode result = solve(BOWL, "--json", "--history", file).exits(0).json();
    List<String> lines = Files.readAllLines(file);
    assertThat(lines)
        .startsWith("evaluation,seconds,objective,best,x,y,failure")
        .hasSize(1 + result.get("evaluations").asInt());
    double best = Double.POSITIVE_INFINITY;
    for (int k = 1; k < lines.size(); k++) {
      String[] cells = lines.get(k).split(",", -1);
      double x = Double.parseDouble(cells[4]);
      double y = Double.parseDouble(cells[5]);
      double value = Math.pow(x - 4, 2) + Math.pow(y - 3, 2);
      best = Math.min(best, value);
      assertThat(cells)
          .containsExactly("" + k, cells[1], "" + value, "" + best, "" + x, "" + y, "");
    }
    assertThat(best).isEqualTo(result.get("objective").asDouble());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--history", "--report", "--certificate"})
  @DisabledOnOs(OS.WINDOWS)
  void aFileThatCannotBeWrittenGivesStatus2AfterTheResult(String flag) throws IOException {
    Path file = Files.createDirectory(folder.resolve("lost")).resolve("output");
    solve(BOWL, flag, file).exits(0);
    String removesTheFolder =
        "[objective]\ncommand = ['sh', '-c', 'rm -rf \"%s\"; echo 1']\n[variables]\nx = {}"
            .formatted(file.getParent());

    Run run = solve(removesTheFolder, "--json", "--max-evaluations", 2, flag, file).exits(2);

    assertThat(run.json().get("evaluations").asInt()).isEqualTo(2);
    assertThat(run.err()).contains(file.toString());
  }

  @Test
  void aFailureHasItsCauseAndNoValue() throws IOException {
    Path file = folder.resolve("history.csv");
    solve(minimizing("log(x - 9)"), "--history", file).exits(1);
    assertThat(Files.readAllLines(file).get(1)).endsWith(",,,1.0,1.0,the value is NaN");
  }

  @Test
  void namesStayTextInASpreadsheet() throws IOException {
    Path file = folder.resolve("history.csv");
    String text = "[objective]\nminimize = '1'\n[variables]\n'=1+1' = {}\n'a,\"b\"' = {}";
    solve(text, "--history", file).exits(0);
    assertThat(Files.readAllLines(file).get(0)).contains(",'=1+1,\"a,\"\"b\"\"\",");
  }
}
