package edgewise.cli.convert;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.cli.Run;
import edgewise.io.CddFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
  private static final String TRIANGLE = "begin\n3 3 integer\n0 1 0\n0 0 1\n1 -3 -2\nend\n";

  @TempDir private Path folder;

  @Test
  void theOutputIsAFileThatConvertsBack() throws IOException {
    Run there = run(TRIANGLE).exits(0);
    assertThat(there.err()).isEmpty();
    assertThat(there.out())
        .endsWith("V-representation\nbegin\n3 3 rational\n 1 0 0\n 1 0 1/2\n 1 1/3 0\nend\n");
    assertThat(CddFile.parse(run(there.out()).exits(0).out()).rows())
        .containsExactlyInAnyOrderElementsOf(CddFile.parse(TRIANGLE).rows());
  }

  @Test
  void aCheckedAnswerIsRoundedAndSaysSo() throws IOException {
    Run run = run(TRIANGLE, "--arithmetic=checked").exits(0);
    assertThat(run.out()).contains("3 3 real", "0.33333333333333");
    assertThat(run.err()).contains("confirmed exactly");
  }

  @Test
  void jsonCountsLinesFromOne() throws IOException {
    JsonNode json = run("begin\n1 3 real\n0.5 -1 0\nend", "--json").exits(0).json();
    assertThat(json.get("linearity")).hasToString("[3]");
    assertThat(json.at("/rows/0")).hasToString("[\"1\",\"1/2\",\"0\"]");
  }

  @Test
  void aLimitEndsInItsRemedy() throws IOException {
    String cube =
        IntStream.range(0, 40)
            .mapToObj(j -> "x" + j + " = { min = 0, max = 1 }")
            .collect(Collectors.joining("\n", "[variables]\n", "\n"));
    Path file = Files.writeString(folder.resolve("cube.toml"), cube);
    Run.of("convert", file, "--max-rays", 100).isRefused("cube.toml", "raise --max-rays");
    Run.of("convert", file, "--max-memory", 1).isRefused("limit of 1 MB", "--max-memory");
    Run.of("convert", file, "--threads", 0).isRefused("--threads must be");
  }

  @Test
  void otherCommandsReadTheSameFile() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.ine"), TRIANGLE.replace("3 3 integer", "4 3 integer\n9 -1 0"));
    assertThat(Run.of("analyze", file, "--json").exits(0).json().get("redundant"))
        .hasToString("[\"row1\"]");
    assertThat(Run.of("sample", file, "--count", 3).exits(0).out())
        .startsWith("x1,x2")
        .hasLineCount(4);
  }

  @Test
  void aFileCutShortIsRefused() throws IOException {
    run(TRIANGLE.replace("end", "")).isRefused("a.ine", "cut short");
    run("begin\n2000000000 3 integer\nend\n").isRefused("a.ine", "past the limit");
  }

  private Run run(String text, String... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("a.ine"), text);
    return Run.of(Stream.concat(Stream.of("convert", file), Stream.of(flags)).toArray());
  }
}
