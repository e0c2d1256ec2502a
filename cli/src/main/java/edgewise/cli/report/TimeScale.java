package edgewise.cli.report;

import edgewise.cli.common.Words;
import java.time.Duration;

/** The unit in which a run's length is easy to read. */
enum TimeScale {
  SECONDS(1),
  MINUTES(60),
  HOURS(3600),
  DAYS(86_400);

  private static final int DIGITS = 3;

  private final int seconds;

  TimeScale(int seconds) {
    this.seconds = seconds;
  }

  /** Returns the largest unit of which a time has at least two. */
  static TimeScale of(Duration time) {
    TimeScale largest = SECONDS;
    for (TimeScale unit : values()) {
      largest = time.toSeconds() >= 2L * unit.seconds ? unit : largest;
    }
    return largest;
  }

  double count(double time) {
    return time / seconds;
  }

  String text(Duration time) {
    return Words.number(count(time.toMillis() / 1e3), DIGITS) + " " + Words.of(this);
  }
}
