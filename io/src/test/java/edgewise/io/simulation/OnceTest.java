package edgewise.io.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edgewise.problem.Outcome;
import edgewise.problem.Point;
import edgewise.problem.RunAbortedException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class OnceTest extends ShellFixture {
  @Test
  void theValueIsTheLastLineThatIsNotBlank() throws Exception {
    assertThat(evaluate(script("read x y; echo 3; echo done; echo $y; echo; echo ' '")))
        .isEqualTo(Outcome.of(-2));
  }

  @Test
  void aLastLineNeedsNoEndAndMayFollowAProgressBar() throws Exception {
    assertThat(evaluate(script("printf '10%%\\r90%%\\r1D1'"))).isEqualTo(Outcome.of(10));
  }

  @Test
  void theProgramKnowsTheNumberOfItsEvaluation() throws Exception {
    assertThat(evaluate(script("echo $EDGEWISE_EVALUATION"))).isEqualTo(Outcome.of(7));
  }

  @Test
  void anExitStatusOverridesTheValueAndBringsStderr() throws Exception {
    assertThat(cause(evaluate(script("echo 1; echo 'no licence' >&2; exit 3"))))
        .isEqualTo("exit status 3; stderr: no licence");
  }

  @Test
  void anUnreadableAnswerIsQuoted() throws Exception {
    assertThat(cause(evaluate(script("echo 'f = 3'")))).contains("'f = 3' is not a number");
    assertThat(cause(evaluate(script("true")))).contains("printed nothing");
  }

  @Test
  void aFloodOnBothStreamsNeitherBlocksNorIsKept() throws Exception {
    String flood = "head -c 20000000 /dev/zero >&2; yes chatter | head -n 1000000; echo 5";
    try (Simulator simulator = Simulator.of(script(flood).build())) {
      Exchange exchange = simulator.exchange(1, POINT);
      assertThat(exchange.outcome()).isEqualTo(Outcome.of(5));
      assertThat(exchange.stdout().toString() + exchange.stderr()).hasSizeLessThan(10_000);
    }
  }

  @Test
  void aPointLargerThanThePipeCannotDefeatTheTimeout() throws Exception {
    Command command = script("sleep 60").timeout(Duration.ofMillis(200)).build();
    try (Simulator simulator = Simulator.of(command)) {
      assertThat(cause(simulator.evaluate(1, Point.of(new double[50_000]))))
          .isEqualTo("timed out after 0.2 s");
    }
  }

  @Test
  void aProgramBehindAWrapperGetsTimeToCleanUpAfterATimeout() throws Exception {
    String inner = "trap 'sleep 0.4; echo done >cleaned; exit' TERM; sleep 60 & wait";
    Files.writeString(folder.resolve("inner.sh"), inner);
    evaluate(script("sh inner.sh; echo 1").timeout(Duration.ofSeconds(1)));
    assertThat(lines("cleaned")).containsExactly("done");
  }

  @Test
  void aTimeoutEndsATreeThatIgnoresSigterm() throws Exception {
    String tree = "trap '' TERM; echo $$ >pids; sh -c 'sleep 60 & echo $! >>pids; wait'";
    assertThat(cause(evaluate(script(tree).timeout(Duration.ofSeconds(1))))).contains("timed out");
    assertEnded("pids");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void anOrphanThatHoldsStdoutNeitherDelaysNorOutlivesTheEvaluation() throws Exception {
    assertThat(evaluate(script("(sleep 60 & echo $! >pids); printf 4"))).isEqualTo(Outcome.of(4));
    assertEnded("pids");
  }

  @Test
  void anInterruptEndsTheProcessAndIsNoFailure() throws Exception {
    Command.Builder command = script("echo $$ >pid; mv pid pids; sleep 60");
    FutureTask<Outcome> evaluation = new FutureTask<>(() -> evaluate(command));
    Thread thread = new Thread(evaluation);
    thread.start();
    await(() -> Files.exists(folder.resolve("pids")));
    thread.interrupt();
    assertThatThrownBy(evaluation::get).hasCauseInstanceOf(InterruptedException.class);
    assertEnded("pids");
  }

  @Test
  void aKilledProcessIsRunAgainButNotForEver() throws Exception {
    assertThat(evaluate(script("mkdir first && kill -KILL $$; echo 2"))).isEqualTo(Outcome.of(2));
    assertThat(cause(evaluate(script("echo >>calls; kill -KILL $$")))).contains("137");
    assertThat(lines("calls")).hasSize(2);
  }

  @Test
  void aCrashIsNotRunAgain() throws Exception {
    assertThat(cause(evaluate(script("ulimit -c 0; echo >>calls; kill -SEGV $$")))).contains("139");
    assertThat(lines("calls")).hasSize(1);
  }

  @Test
  void argumentsArriveAsTheyAre() throws Exception {
    script("printf '%s\\n' \"$@\" >arguments; echo 1");
    List<String> words = List.of("sh", "model.sh", "a b; touch x", "$HOME", "*", "'");
    for (List<String> launcher : List.of(List.<String>of(), List.of("env"))) {
      evaluate(Command.builder(words).folder(folder).launcher(launcher));
      assertThat(lines("arguments")).isEqualTo(words.subList(2, words.size()));
    }
  }

  @Test
  void aProgramThatCannotRunEndsTheRunWithTheReason() throws Exception {
    script("echo 1");
    assertThatThrownBy(() -> evaluate(Command.builder(List.of("sh model.sh")).folder(folder)))
        .isInstanceOf(RunAbortedException.class)
        .hasMessageContainingAll("no such program", "give each word apart");
    assertThatThrownBy(() -> evaluate(Command.builder(List.of("./model.sh")).folder(folder)))
        .isInstanceOf(RunAbortedException.class)
        .hasMessageContaining("not executable");
  }
}
