package edgewise.io.internal;

import edgewise.number.Rational;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;

/** Lengths of time as people write them: seconds, or a number with s, m, h or d. */
public final class Durations {
  private static final Map<Character, Duration> UNITS =
      Map.of(
          's', Duration.ofSeconds(1),
          'm', Duration.ofMinutes(1),
          'h', Duration.ofHours(1),
          'd', Duration.ofDays(1));

  // Longer times mean "no limit"; this one can still be added to a clock in nanoseconds.
  private static final long CENTURY_NANOS = Duration.ofDays(36_500).toNanos();

  private Durations() {}

  /** Reads a positive time, or throws {@link IllegalArgumentException} with the cause. */
  public static Duration parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    Duration unit = word.isEmpty() ? null : UNITS.get(word.charAt(word.length() - 1));
    double count;
    try {
      count =
          Rational.parse(unit == null ? word : word.substring(0, word.length() - 1)).doubleValue();
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          Hints.quote(text) + " is not a time; write seconds, or a form like 30m, 1.5h or 2d", e);
    }
    if (count <= 0) {
      throw new IllegalArgumentException("a time must be positive");
    }
    double nanos = count * (unit == null ? Duration.ofSeconds(1) : unit).toNanos();
    return Duration.ofNanos((long) Math.min(Math.ceil(nanos), (double) CENTURY_NANOS));
  }
}
