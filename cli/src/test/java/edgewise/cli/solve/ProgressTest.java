package edgewise.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.cli.common.Terminal;
import edgewise.problem.Outcome;
import edgewise.problem.Point;
import edgewise.run.Event;
import edgewise.run.Options;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** Replays a run of one evaluation a second, without waiting. */
class ProgressTest {
  private static final String LIVE = "edgewise.terminal";
  private static final int BUDGET = 100;

  private final StringWriter err = new StringWriter();
  @Mixin private Terminal terminal = new Terminal();

  @AfterEach
  void leaveTheTerminal() {
    System.clearProperty(LIVE);
  }

  @Test
  void aLogGetsPlainLinesEverMoreRarely() {
    replay(70, Options.builder());
    assertThat(err.toString().lines().map(line -> line.substring(0, line.indexOf('/'))))
        .containsExactly("2", "4", "8", "16", "32", "64");
    assertThat(err.toString()).contains("64/100 evaluations  best -64  step 1  at most 36 s left");
  }

  @Test
  void aTerminalGetsOneLineThatIsRewritten() {
    System.setProperty(LIVE, "true");
    replay(2, Options.builder().maxTime(Duration.ofSeconds(30)));
    assertThat(err.toString())
        .isEqualTo(
            "1/100 evaluations  best -1  step 1  at most 29 s left\r"
                + "2/100 evaluations  best -2  step 1  at most 28 s left");
  }

  private void replay(int evaluations, Options.Builder options) {
    new CommandLine(this).setErr(new PrintWriter(err));
    Progress progress = new Progress(terminal, options.build());
    progress.on(new Event.Started(Point.of(0), 1, BUDGET));
    for (int k = 1; k <= evaluations; k++) {
      progress.on(
          new Event.Evaluated(k, k, Point.of(k), Outcome.of(-k), true, Duration.ofSeconds(k)));
    }
  }
}
