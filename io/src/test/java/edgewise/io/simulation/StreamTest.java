package edgewise.io.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edgewise.problem.Outcome;
import edgewise.problem.Point;
import edgewise.problem.RunAbortedException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class StreamTest extends ShellFixture {
  private final List<String> warnings = new ArrayList<>();

  @Test
  void oneProcessAnswersEveryPointAndSeesItsInputEnd() throws Exception {
    String echo = "echo $$ >>pids; while read x; do echo solving $x; echo $x; done; echo >>ended";
    assertThat(ask(stream(echo), 1, 2, 3)).containsExactly(value(1), value(2), value(3));
    assertThat(lines("pids")).hasSize(1);
    assertThat(lines("ended")).hasSize(1);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aCrashFailsItsPointAloneAndNanKeepsTheProcess() throws Exception {
    List<Outcome> outcomes =
        ask(
            stream(
                """
                echo $$ >>pids
                while read x; do
                  case $x in 2.0) echo diverged >&2; exit 4 ;; 3.0) echo NaN ;; *) echo $x ;; esac
                done
                """),
            1,
            2,
            3,
            4);
    assertThat(cause(outcomes.get(1))).isEqualTo("exit status 4; stderr: diverged");
    assertThat(cause(outcomes.get(2))).contains("NaN");
    assertThat(outcomes).startsWith(value(1)).endsWith(value(4));
    assertThat(lines("pids")).hasSize(2);
  }

  @Test
  void aWorkerThatRetiresAfterEachAnswerCostsNoPoint() throws Exception {
    assertThat(ask(stream("read x; echo $x"), 1, 2, 3))
        .containsExactly(value(1), value(2), value(3));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aWorkerThatCrashesBeforeItReadsAPointDoesNotFailThatPoint() throws Exception {
    assertThat(ask(stream("read x; echo $x; sleep 0.1; exit 1"), 1, 2, 3))
        .containsExactly(value(1), value(2), value(3));
  }

  @Test
  void aWorkerThatIsKilledCostsNoPoint() throws Exception {
    String mortal = "while read x; do [ $x = 2.0 ] && mkdir once && kill -KILL $$; echo $x; done";
    assertThat(ask(stream(mortal), 1, 2, 3)).containsExactly(value(1), value(2), value(3));
  }

  @Test
  void aWorkerThatHangsIsReplacedAndItsSilenceExplained() throws Exception {
    String hangs = "while read x; do [ $x = 1.0 ] && sleep 60; echo $x; done";
    List<Outcome> outcomes = ask(stream(hangs).timeout(Duration.ofSeconds(1)), 1, 2);
    assertThat(cause(outcomes.get(0))).contains("timed out");
    assertThat(outcomes).endsWith(value(2));
    assertThat(warnings).singleElement().asString().contains("flush");
  }

  @Test
  void anAnswerThatNobodyAskedForStopsTheRun() {
    assertThatThrownBy(() -> ask(stream("while read x; do printf '1\\n42\\n'; done"), 1))
        .isInstanceOf(RunAbortedException.class)
        .hasMessageContaining("'42' when no answer was due");
  }

  @Test
  void answersThatLagByOneAreNoticedAtTheEndAtTheLatest() {
    assertThatThrownBy(
            () -> ask(stream("p=0; while read x; do echo $p; p=$x; done; echo $p"), 1, 2))
        .isInstanceOf(RunAbortedException.class)
        .hasMessageContaining("no answer was due");
  }

  @Test
  void aWorkerThatIgnoresTheEndOfItsInputIsEnded() throws Exception {
    assertThat(ask(stream("echo $$ >pids; read x; echo $x; sleep 60"), 1))
        .containsExactly(value(1));
    assertEnded("pids");
  }

  private Command.Builder stream(String text) throws IOException {
    return script(text).protocol(Protocol.STREAM);
  }

  private List<Outcome> ask(Command.Builder command, double... points) throws Exception {
    List<Outcome> outcomes = new ArrayList<>();
    try (Simulator simulator = Simulator.of(command.build(), warnings::add)) {
      for (double x : points) {
        outcomes.add(simulator.evaluate(outcomes.size() + 1, Point.of(x)));
      }
    }
    return outcomes;
  }

  private static Outcome value(double value) {
    return Outcome.of(value);
  }
}
