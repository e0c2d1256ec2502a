package edgewise.internal.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The clock here is one that the tests move. */
class SupervisorTest {
  private final List<Activity> reports = new ArrayList<>();
  private long millis;
  private long milestones;
  private boolean mustStop;
  private final Supervisor supervisor =
      new Supervisor(() -> millis * 1_000_000, () -> milestones, () -> mustStop, reports::add);

  @Test
  void aLongStretchIsReportedOnceASecond() {
    work(35);
    assertThat(reports).hasSize(3);
  }

  @Test
  void shortStretchesAreNeitherReportedNorStopped() {
    mustStop = true;
    for (; milestones < 20; milestones++) {
      work(4);
    }
    assertThat(reports).isEmpty();
  }

  @Test
  void aLongStretchEndsSoonAfterTheTimeIsUp() {
    work(20);
    mustStop = true;
    Stopped stopped = catchThrowableOfType(Stopped.class, () -> work(10));
    assertThat(stopped.task()).isEqualTo(Activity.RAYS);
    assertThat(stopped.wasInterrupted()).isFalse();
  }

  @Test
  void anInterruptIsNamedAsTheCauseAndStaysSet() {
    mustStop = true;
    Thread.currentThread().interrupt();
    Stopped stopped = catchThrowableOfType(Stopped.class, () -> work(10));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stopped.wasInterrupted()).isTrue();
  }

  private void work(int tenthsOfASecond) {
    Checkpoint.observed(
        supervisor,
        () -> {
          for (int k = 0; k < tenthsOfASecond; k++, millis += 100) {
            Checkpoint.reach(Activity.RAYS);
          }
          return millis;
        });
  }
}
