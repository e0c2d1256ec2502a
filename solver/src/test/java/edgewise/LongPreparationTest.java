package edgewise;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.problem.Arithmetic;
import edgewise.problem.Problem;
import edgewise.problem.Study;
import edgewise.run.Event;
import edgewise.run.Listener;
import edgewise.run.Options;
import edgewise.run.Status;
import edgewise.run.StudyResult;
import java.time.Duration;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The exact elimination of these equalities would take minutes, if nothing stopped it. */
class LongPreparationTest {
  private static final int VARIABLES = 300;

  @Test
  void theTimeLimitEndsItWithAResult() {
    StudyResult ended = solve(exact().maxTime(Duration.ofNanos(1)));
    assertThat(ended.result().status()).isEqualTo(Status.BUDGET);
    assertThat(ended.result().evaluations()).isZero();
    assertThat(ended.reason()).contains("time limit", "before the search began");
  }

  @Test
  void itIsReportedAndAnInterruptEndsIt() {
    Listener interrupts =
        event -> {
          if (event instanceof Event.Working) {
            Thread.currentThread().interrupt();
          }
        };
    StudyResult ended = solve(exact().listener(interrupts));
    Thread.interrupted();
    assertThat(ended.result().status()).isEqualTo(Status.INTERRUPTED);
    assertThat(ended.result().best()).isEmpty();
  }

  private static Options.Builder exact() {
    return Options.builder().arithmetic(Arithmetic.EXACT);
  }

  private static StudyResult solve(Options.Builder options) {
    SplittableRandom random = new SplittableRandom(1);
    Problem.Builder builder = Problem.builder();
    IntStream.range(0, VARIABLES).forEach(j -> builder.variable("x" + j));
    for (int i = 0; i < VARIABLES / 2; i++) {
      builder.constraint("row" + i, random.doubles(VARIABLES).toArray(), 0, 0);
    }
    return Edgewise.solve(Study.of(builder.minimize(x -> x[0]).build()), options.build());
  }
}
