package edgewise.cli.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.cli.Main;
import edgewise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A problem on a simplex whose objective is a shell script, and ways to solve it. */
@Timeout(180)
abstract class BowlFixture {
  /** The least value is at (0.7, 0.3, 0). */
  static final double LEAST = 0.04;

  /** Prints the value at $a $b $c. */
  static final String VALUE =
      """
      awk -v a=$a -v b=$b -v c=$c \
        'BEGIN { printf "%.17g\\n", (a - 0.7)^2 + (b - 0.3)^4 + (c + 0.2)^2 }'
      """;

  /** Reads the point and logs the call. */
  static final String READ = "read a b c; echo $EDGEWISE_EVALUATION >>calls\n";

  private final List<Process> started = new ArrayList<>();
  @TempDir Path folder;

  @AfterEach
  void endProcesses() throws InterruptedException {
    for (Process process : started) {
      process.destroyForcibly().waitFor();
    }
  }

  /** Writes the script, and the problem with any further keys for its objective. */
  void write(String script, String... keys) throws IOException {
    Files.writeString(folder.resolve("model.sh"), script);
    writeProblem("command = ['sh', 'model.sh']\n" + String.join("\n", keys));
  }

  void writeProblem(String objective) throws IOException {
    Files.writeString(
        problem(),
        """
        [objective]
        %s
        [variables]
        a = { min = 0, start = 0.25 }
        b = { min = 0, start = 0.25 }
        c = { min = 0, start = 0.5 }
        [constraints]
        whole = "a + b + c = 1"
        """
            .formatted(objective));
  }

  Path problem() {
    return folder.resolve("bowl.toml");
  }

  Path journal() {
    return folder.resolve("bowl.journal");
  }

  Run solve(Object... flags) {
    return Run.of(arguments(flags).toArray());
  }

  /** Solves in a JVM of its own, after some words such as a shell that sets a limit. */
  Process start(List<String> before, Object... flags) throws IOException {
    List<String> words = new ArrayList<>(before);
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    words.addAll(arguments(flags));
    Process process =
        new ProcessBuilder(words)
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile())
            .start();
    started.add(process);
    return process;
  }

  Run finish(Process process) throws Exception {
    int status = process.waitFor();
    return new Run(
        status, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
  }

  List<String> lines(String file) throws IOException {
    Path path = folder.resolve(file);
    return Files.exists(path) ? Files.readAllLines(path) : List.of();
  }

  static void await(Callable<Boolean> condition) throws Exception {
    for (int tries = 0; tries < 12_000 && !condition.call(); tries++) {
      Thread.sleep(5);
    }
    assertThat(condition.call()).isTrue();
  }

  private List<String> arguments(Object... flags) {
    return Stream.concat(Stream.of("solve", problem(), "--json"), Arrays.stream(flags))
        .map(String::valueOf)
        .toList();
  }
}
