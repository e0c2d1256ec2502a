package edgewise.internal.evaluation;

import edgewise.internal.merit.Evaluation;
import edgewise.problem.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.UnaryOperator;

/** What earlier runs paid for and this one has not used yet. */
final class Archive {
  private final UnaryOperator<Point> key;
  private final Map<Point, Evaluation> unused = new HashMap<>();
  private final Queue<Evaluation> unexamined = new ArrayDeque<>();
  private final int[] numbers;
  private final List<String> failures;
  private int lastNumber;

  /** Indexes stored evaluations by each point's key. */
  Archive(List<Evaluation> stored, UnaryOperator<Point> key) {
    this.key = key;
    numbers = stored.stream().mapToInt(Evaluation::number).sorted().toArray();
    stored.stream().sorted(Comparator.comparingInt(Evaluation::number)).forEach(unexamined::add);
    failures = stored.stream().flatMap(evaluation -> evaluation.cause().stream()).toList();
    stored.forEach(this::index);
  }

  /** Returns the number of calls that earlier runs made. */
  int size() {
    return numbers.length;
  }

  /** Returns the causes of those that failed. */
  List<String> failures() {
    return failures;
  }

  /** Returns the points that have only ever failed, in the order of their numbers. */
  List<Point> failedPoints() {
    return unexamined.stream()
        .filter(stored -> stored.isFailure() && isUnused(stored))
        .map(Evaluation::point)
        .toList();
  }

  /** Takes in the repetition of a failure. */
  void addRepetition(Evaluation evaluation) {
    index(evaluation);
    unexamined.add(evaluation);
  }

  /** Hands over what is stored for a point. */
  Optional<Evaluation> take(Point point) {
    return Optional.ofNullable(unused.remove(key.apply(point))).map(stored -> stored.at(point));
  }

  /** Returns the least free number, so that a call that a kill cut off gets its own again. */
  int nextNumber() {
    do {
      lastNumber++;
    } while (Arrays.binarySearch(numbers, lastNumber) >= 0);
    return lastNumber;
  }

  /**
   * Returns the unused evaluations up to a number that this method has not returned before. The
   * best value only improves during a run, so none needs a second look.
   */
  List<Evaluation> examineUpTo(int number) {
    List<Evaluation> found = new ArrayList<>();
    while (!unexamined.isEmpty() && unexamined.element().number() <= number) {
      Evaluation stored = unexamined.remove();
      if (isUnused(stored)) {
        found.add(stored);
      }
    }
    return found;
  }

  /** A failure does not replace what is stored for its point, so that the run still retraces. */
  private void index(Evaluation stored) {
    unused.merge(
        key.apply(stored.point()), stored, (earlier, later) -> later.isFailure() ? earlier : later);
  }

  private boolean isUnused(Evaluation stored) {
    return stored.equals(unused.get(key.apply(stored.point())));
  }
}
