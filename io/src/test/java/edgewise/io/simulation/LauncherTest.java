package edgewise.io.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edgewise.problem.LostEvaluationException;
import edgewise.problem.Outcome;
import edgewise.problem.RunAbortedException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class LauncherTest extends ShellFixture {
  @Test
  void timeInTheQueueIsNotTheTimeoutButRunningTimeIs() throws Exception {
    List<String> slow = launcher("sleep 1.2; exec \"$@\"");
    Duration timeout = Duration.ofSeconds(1);
    assertThat(evaluate(script("echo 1").launcher(slow).timeout(timeout))).isEqualTo(Outcome.of(1));
    assertThat(cause(evaluate(script("sleep 60").launcher(List.of("env")).timeout(timeout))))
        .contains("timed out");
  }

  @Test
  void aLauncherThatStartsNothingEarnsAHint() throws Exception {
    List<String> stuck = launcher("until [ -e hinted ]; do sleep 0.1; done; exec \"$@\"");
    List<String> hints = new ArrayList<>();
    Consumer<String> release =
        hint -> {
          hints.add(hint);
          folder.resolve("hinted").toFile().mkdir();
        };
    try (Simulator simulator = Simulator.of(script("echo 1").launcher(stuck).build(), release)) {
      assertThat(simulator.evaluate(1, POINT)).isEqualTo(Outcome.of(1));
    }
    assertThat(hints).singleElement().asString().contains("srun -n1 -N1 --exact");
  }

  @Test
  void aLauncherThatRefusesLosesTheEvaluation() {
    List<String> refusing = launcher("echo 'no such partition' >&2; exit 1");
    assertThatThrownBy(() -> evaluate(script("echo 1").launcher(refusing)))
        .isInstanceOf(LostEvaluationException.class)
        .hasMessageContaining("no such partition");
  }

  @Test
  void aJobThatIsLostHalfwayIsRunAgain() throws Exception {
    String preempted = "echo 1; mkdir once && kill -KILL $PPID && exit; echo 2";
    assertThat(evaluate(script(preempted).launcher(List.of("env")))).isEqualTo(Outcome.of(2));
  }

  @Test
  void theProgramsStatusCountsAndNotTheLaunchers() throws Exception {
    List<String> grumbling = launcher("\"$@\"; exit 1");
    assertThat(evaluate(script("echo 3").launcher(grumbling))).isEqualTo(Outcome.of(3));
    assertThat(cause(evaluate(script("printf oops >&2; exit 5").launcher(grumbling))))
        .isEqualTo("exit status 5; stderr: oops");
  }

  @Test
  void aLaunchersOwnOutputAndItsSlowExitAreNotThePrograms() throws Exception {
    List<String> chatty = launcher("echo 101; \"$@\" 2>/dev/null; echo 102; sleep 60");
    assertThat(evaluate(script("echo 3").launcher(chatty).timeout(Duration.ofSeconds(1))))
        .isEqualTo(Outcome.of(3));
  }

  @Test
  void aLauncherThatOnlySubmitsIsRefusedBeforeItSubmitsAgain() {
    List<String> submitting = launcher("echo Submitted batch job 12");
    assertThatThrownBy(() -> evaluate(script("echo 1").launcher(submitting)))
        .isInstanceOf(RunAbortedException.class)
        .hasMessageContainingAll("must wait", "Submitted batch job 12");
  }

  private static List<String> launcher(String text) {
    return List.of("sh", "-c", text, "launcher");
  }
}
