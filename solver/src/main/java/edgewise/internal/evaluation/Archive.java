package edgewise.internal.evaluation;

import edgewise.problem.Outcome;
import edgewise.problem.Point;
import edgewise.problem.Sense;
import edgewise.run.Cache;
import edgewise.run.Result;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What earlier runs paid for and this one has not used yet. */
final class Archive {
  private final Map<Point, Cache.Entry> unused = new LinkedHashMap<>();
  private final int[] numbers;
  private int lastNumber;
  private int failures;
  private @Nullable String firstFailure;

  /** Indexes the cache, if there is one, by each point's key. */
  Archive(@Nullable Cache cache, UnaryOperator<Point> key) {
    List<Cache.Entry> entries = cache == null ? List.of() : cache.entries();
    boolean retriesFailures = cache != null && cache.retriesFailures();
    numbers = entries.stream().mapToInt(Cache.Entry::number).sorted().toArray();
    for (Cache.Entry entry : entries) {
      if (entry.outcome() instanceof Outcome.Failure failure) {
        if (failures++ == 0) {
          firstFailure = failure.cause();
        }
        if (retriesFailures) {
          continue;
        }
      }
      unused.put(key.apply(entry.point()), entry);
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

  /** Hands over the outcome stored under a key. */
  Optional<Outcome> take(Point key) {
    return Optional.ofNullable(unused.remove(key)).map(Cache.Entry::outcome);
  }

  /** Returns the least free number, so that a call that a kill cut off gets its own again. */
  int nextNumber() {
    do {
      lastNumber++;
    } while (Arrays.binarySearch(numbers, lastNumber) >= 0);
    return lastNumber;
  }

  /** Returns the best unused point that beats a value and passes a test, which may be costly. */
  Optional<Result.Best> best(Outcome.@Nullable Value toBeat, Sense sense, Predicate<Point> test) {
    Result.Best best = null;
    for (Cache.Entry entry : unused.values()) {
      if (entry.outcome() instanceof Outcome.Value value
          && (toBeat == null || value.isBetterThan(toBeat, sense))
          && test.test(entry.point())) {
        best = new Result.Best(entry.point(), value);
        toBeat = value;
      }
    }
    return Optional.ofNullable(best);
  }
}
