package edgewise.internal.evaluation;

import edgewise.internal.merit.Evaluation;
import edgewise.problem.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** What earlier runs paid for and this one has not used yet. */
final class Archive {
  private final UnaryOperator<Point> key;
  private final boolean keepsRepeats;

  /** For each point its evaluations by number: one only, unless it keeps repeats. */
  private final Map<Point, NavigableMap<Integer, Stored>> unused = new HashMap<>();

  private final Queue<Evaluation> unexamined = new ArrayDeque<>();
  private final int[] numbers;
  private final List<String> failures;
  private int positions;
  private int freeNumber;

  /** An evaluation, and its place in the order in which evaluations finished. */
  record Stored(Evaluation evaluation, int position) {}

  /** Indexes stored evaluations by each point's key. */
  Archive(List<Evaluation> stored, UnaryOperator<Point> key, boolean keepsRepeats) {
    this.key = key;
    this.keepsRepeats = keepsRepeats;
    numbers = stored.stream().mapToInt(Evaluation::number).sorted().toArray();
    stored.stream().sorted(Comparator.comparingInt(Evaluation::number)).forEach(unexamined::add);
    failures = stored.stream().flatMap(evaluation -> evaluation.cause().stream()).toList();
    stored.forEach(this::index);
    nextNumber();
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

  /** Has the search pay again for any failure that it asks for. */
  void forgetFailures() {
    unused.values().forEach(at -> at.values().removeIf(stored -> stored.evaluation().isFailure()));
  }

  /** Takes in the repetition of a failure. */
  void addRepetition(Evaluation evaluation) {
    index(evaluation);
    unexamined.add(evaluation);
  }

  /**
   * Hands over what is stored for a point. A repeat does not stand in for an earlier call that a
   * kill cut off: that one is made again, and the later one keeps its turn.
   */
  Optional<Stored> take(Point point) {
    NavigableMap<Integer, Stored> repeats = at(point);
    boolean isDue = !repeats.isEmpty() && (!keepsRepeats || repeats.firstKey() < freeNumber);
    return isDue ? Optional.of(repeats.pollFirstEntry().getValue()) : Optional.empty();
  }

  /** Returns the least free number, so that a call that a kill cut off gets its own again. */
  int nextNumber() {
    int number = freeNumber;
    do {
      freeNumber++;
    } while (Arrays.binarySearch(numbers, freeNumber) >= 0);
    return number;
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

  /** Does the same, and hands them over. */
  List<Evaluation> takeUpTo(int number) {
    List<Evaluation> found = examineUpTo(number);
    found.forEach(stored -> at(stored.point()).remove(stored.number()));
    return found;
  }

  /** A failure does not replace what is stored for its point, so that the run still retraces. */
  private void index(Evaluation stored) {
    NavigableMap<Integer, Stored> repeats =
        unused.computeIfAbsent(key.apply(stored.point()), point -> new TreeMap<>());
    if (!keepsRepeats && !stored.isFailure()) {
      repeats.clear();
    }
    if (keepsRepeats || repeats.isEmpty()) {
      repeats.put(stored.number(), new Stored(stored, positions++));
    }
  }

  private NavigableMap<Integer, Stored> at(Point point) {
    return unused.getOrDefault(key.apply(point), Collections.emptyNavigableMap());
  }

  private boolean isUnused(Evaluation evaluation) {
    Stored stored = at(evaluation.point()).get(evaluation.number());
    return stored != null && stored.evaluation().equals(evaluation);
  }
}
