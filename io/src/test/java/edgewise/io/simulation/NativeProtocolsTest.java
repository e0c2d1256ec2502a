package edgewise.io.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.problem.Outcome;
import edgewise.problem.Outputs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class NativeProtocolsTest extends ShellFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo 1.5; echo 0.25",
        "echo 1.5; seq 30000",
        "echo 1.5 seconds",
        "echo 9; (echo 1.5; seq 30000) >\"$1.output\"",
        "echo 9; echo 1.5 >\"${1%.input}.output\"; [ \"${1##*.7.}\" = input ]"
      })
  void nomadReadsTheFirstNumberOfEitherVersionsAnswer(String text) throws Exception {
    assertThat(evaluate(own(Protocol.NOMAD, text))).isEqualTo(Outcome.of(1.5));
  }

  @Test
  void nomadReadsItsOutputsAcrossLinesAndSkipsNoText() throws Exception {
    Command.Builder command =
        own(Protocol.NOMAD, "echo 1; echo 2 3; echo 4").outputs(List.of("a", "b", "c"));
    try (Simulator simulator = Simulator.of(command.build())) {
      assertThat(simulator.outputs(1, POINT)).isEqualTo(Outputs.of(1, 2, 3));
    }
    assertThat(cause(evaluate(own(Protocol.NOMAD, "echo error; echo 1")))).contains("'error'");
  }

  @Test
  void numbersThatMayBeConstraintsAreNotDroppedInSilence() throws Exception {
    assertThat(warnings(own(Protocol.NOMAD, "echo 1 2")))
        .singleElement()
        .asString()
        .contains("2 numbers");
    assertThat(warnings(own(Protocol.NOMAD, "echo 1; echo 2").nativeProtocol(false))).hasSize(1);
    assertThat(warnings(own(Protocol.NOMAD, "echo step 1; echo 2").nativeProtocol(false)))
        .isEmpty();
  }

  @Test
  void hopspackPassesRelativeNamesAndSparesTheFilesOfOtherRuns() throws Exception {
    Command.Builder command =
        own(Protocol.HOPSPACK, "echo $@ >>words; test -s \"$PWD/$1\" && echo 1 2.5 >\"$PWD/$2\"")
            .outputPrefix("out");
    assertThat(evaluate(command)).isEqualTo(Outcome.of(2.5));
    Files.writeString(folder.resolve("out.7_F"), "1 99");
    assertThat(evaluate(command)).isEqualTo(Outcome.of(2.5));
    assertThat(lines("words"))
        .containsExactly("input.7_F out.7_F 7 F", "input.1000007_F out.1000007_F 1000007 F");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("model.sh", "words", "out.7_F");
  }

  @Test
  void hopspackChecksTheExitStatusOnlyWithoutConstraints() throws Exception {
    Command.Builder command = own(Protocol.HOPSPACK, "echo 1 2.5 0 1 3 >$2; exit 1");
    assertThat(cause(evaluate(command))).contains("exit status 1");
    assertThat(evaluate(command.outputs(List.of("f", "c")))).isEqualTo(Outcome.of(2.5));
  }

  private Command.Builder own(Protocol protocol, String text) throws IOException {
    return script(text).protocol(protocol).nativeProtocol(true);
  }

  private static List<String> warnings(Command.Builder command) throws Exception {
    List<String> warnings = new ArrayList<>();
    try (Simulator simulator = Simulator.of(command.build(), warnings::add)) {
      simulator.evaluate(1, POINT);
      simulator.evaluate(2, POINT);
    }
    return warnings;
  }
}
