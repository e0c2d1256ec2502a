package edgewise.io.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edgewise.problem.Outcome;
import edgewise.problem.RunAbortedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class WorkdirTest extends ShellFixture {
  private Path template;

  @BeforeEach
  void makeTemplate() throws IOException {
    template = folder.resolve("case");
    Files.createDirectories(template.resolve("system"));
    Files.writeString(template.resolve("system/deck"), "3\n");
  }

  @Test
  void eachEvaluationGetsAFreshCopyThatIsThenRemoved() throws Exception {
    Command.Builder command = inCopy("cat system/deck; echo 9 >system/deck");
    assertThat(List.of(evaluate(command), evaluate(command))).containsOnly(Outcome.of(3));
    assertThat(folder.resolve("edgewise-work")).doesNotExist();
  }

  @Test
  void theCopyOfAFailureIsKeptAndNeverReused() throws Exception {
    Command.Builder command = inCopy("echo half >result; echo diverged >&2; exit 1");
    assertThat(cause(evaluate(command))).endsWith("edgewise-work/7");
    assertThat(cause(evaluate(command))).endsWith("edgewise-work/7.2");
    assertThat(lines("edgewise-work/7/result")).containsExactly("half");
    assertThat(lines("edgewise-work/7/edgewise.stderr")).containsExactly("diverged");
    assertThat(lines("edgewise-work/7/edgewise.sent")).containsExactly("0.5 -2.0");
  }

  @Test
  void aProgramOfTheTemplateRunsFromTheCopy() throws Exception {
    Path program = template.resolve("run");
    Files.writeString(program, "#!/bin/sh\ncd \"$(dirname \"$0\")\"; touch made; echo 1\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    assertThat(evaluate(Command.builder(List.of("./run")).folder(folder).workdir(template)))
        .isEqualTo(Outcome.of(1));
    assertThat(template.resolve("made")).doesNotExist();
  }

  @Test
  void linksKeepTheirMeaningAndWhatTheyPointToSurvives() throws Exception {
    Files.writeString(Files.createDirectory(folder.resolve("meshes")).resolve("fine"), "8\n");
    Files.createSymbolicLink(template.resolve("meshes"), Path.of("../meshes"));
    Files.createSymbolicLink(
        template.resolve("deck"), template.toRealPath().resolve("system/deck"));
    assertThat(evaluate(inCopy("cat meshes/fine >deck; cat system/deck"))).isEqualTo(Outcome.of(8));
    assertThat(lines("meshes/fine")).containsExactly("8");
    assertThat(lines("case/system/deck")).containsExactly("3");
  }

  @Test
  void aTemplateThatWouldHoldItsCopiesIsRefused() {
    assertThatThrownBy(() -> evaluate(script("echo 1").workdir(Path.of("."))))
        .isInstanceOf(RunAbortedException.class)
        .hasMessageContaining("use a subfolder");
  }

  @Test
  void theIdentityFollowsScriptsAndTheTemplateButNotLogs() throws Exception {
    script("echo 1");
    List<String> words = List.of("sh", "model.sh", "calls");
    Simulator simulator =
        Simulator.of(Command.builder(words).folder(folder).workdir(template).build());
    Map<String, String> first = simulator.identity();
    Files.writeString(folder.resolve("calls"), "a log");
    assertThat(simulator.identity()).isEqualTo(first);
    script("echo 2");
    Files.writeString(template.resolve("system/deck"), "4\n");
    assertThat(simulator.identity().entrySet())
        .filteredOn(part -> !first.entrySet().contains(part))
        .extracting(Map.Entry::getKey)
        .containsExactly("file model.sh", "workdir");
  }

  private Command.Builder inCopy(String text) throws IOException {
    return script(text).workdir(Path.of("case"));
  }
}
