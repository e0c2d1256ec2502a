package edgewise.internal.evaluation;

import edgewise.problem.Outcome;
import edgewise.problem.Point;
import edgewise.problem.Sense;
import edgewise.run.Cache;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What earlier runs paid for and this one has not used yet. */
final class Archive {
  private final UnaryOperator<Point> key;
  private final Map<Point, Cache.Entry> unused = new HashMap<>();
  private final Queue<Cache.Entry> unexamined = new ArrayDeque<>();
  private final int[] numbers;
  private int lastNumber;
  private int failures;
  private @Nullable String firstFailure;

  /** Indexes stored evaluations by each point's key. */
  Archive(List<Cache.Entry> entries, UnaryOperator<Point> key) {
    this.key = key;
    numbers = entries.stream().mapToInt(Cache.Entry::number).sorted().toArray();
    entries.stream().sorted(Comparator.comparingInt(Cache.Entry::number)).forEach(unexamined::add);
    for (Cache.Entry entry : entries) {
      if (entry.outcome() instanceof Outcome.Failure failure && failures++ == 0) {
        firstFailure = failure.cause();
      }
      index(entry);
    }
  }

  /** Returns the number of calls that earlier runs made. */
  int size() {
    return numbers.length;
  }

  int failures() {
    return failures;
  }

  Optional<String> firstFailure() {
    return Optional.ofNullable(firstFailure);
  }

  /** Returns the points that have only ever failed, in the order of their numbers. */
  List<Point> failedPoints() {
    return unexamined.stream()
        .filter(entry -> entry.outcome() instanceof Outcome.Failure && isUnused(entry))
        .map(Cache.Entry::point)
        .toList();
  }

  /** Takes in the outcome of a failure's repetition. */
  void mend(Cache.Entry entry) {
    index(entry);
    unexamined.add(entry);
  }

  /** Hands over what is stored for a point. */
  Optional<Cache.Entry> take(Point point) {
    return Optional.ofNullable(unused.remove(key.apply(point)));
  }

  /** Returns the least free number, so that a call that a kill cut off gets its own again. */
  int nextNumber() {
    do {
      lastNumber++;
    } while (Arrays.binarySearch(numbers, lastNumber) >= 0);
    return lastNumber;
  }

  /**
   * Returns the best unused point, numbered up to a limit, that beats a value and passes a test,
   * which may be costly. The value only improves during a run, so no entry is looked at twice.
   */
  Optional<Cache.Entry> best(
      int limit, Outcome.@Nullable Value toBeat, Sense sense, Predicate<Point> test) {
    Cache.Entry best = null;
    while (!unexamined.isEmpty() && unexamined.element().number() <= limit) {
      Cache.Entry entry = unexamined.remove();
      if (entry.outcome() instanceof Outcome.Value value
          && (toBeat == null || value.isBetterThan(toBeat, sense))
          && isUnused(entry)
          && test.test(entry.point())) {
        best = entry;
        toBeat = value;
      }
    }
    return Optional.ofNullable(best);
  }

  /** A failure that repeats itself changes nothing, so that the run still retraces. */
  private void index(Cache.Entry entry) {
    unused.merge(
        key.apply(entry.point()),
        entry,
        (earlier, later) -> later.outcome() instanceof Outcome.Failure ? earlier : later);
  }

  private boolean isUnused(Cache.Entry entry) {
    return entry.equals(unused.get(key.apply(entry.point())));
  }
}
