package edgewise.io.journal;

import edgewise.io.internal.journal.Asked;
import edgewise.io.internal.journal.Line;
import edgewise.io.internal.journal.Stored;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a journal says of each number: the point that was asked for, and the latest result. */
final class Ledger {
  private final List<Line> lines = new ArrayList<>();
  private final Map<Integer, Asked> asked = new LinkedHashMap<>();
  private final Map<Integer, Stored> results = new LinkedHashMap<>();
  private int lastNumber;
  private int lastCount;

  void add(Line line) {
    lastNumber = Math.max(lastNumber, line.number());
    if (line instanceof Asked request) {
      asked.put(request.number(), request);
      lastCount = request.count();
      lines.add(request);
    } else if (line instanceof Stored result && results.put(result.number(), result) == null) {
      lines.add(result);
    }
  }

  /** Returns the lines in order, with each correction in the place of the result it corrects. */
  List<Line> lines() {
    return lines.stream()
        .map(line -> line instanceof Stored ? result(line.number()).orElseThrow() : line)
        .toList();
  }

  List<Asked> pending() {
    return asked.values().stream().filter(line -> !results.containsKey(line.number())).toList();
  }

  Optional<Asked> asked(int number) {
    return Optional.ofNullable(asked.get(number));
  }

  Optional<Stored> result(int number) {
    return Optional.ofNullable(results.get(number));
  }

  List<Stored> results() {
    return List.copyOf(results.values());
  }

  int lastNumber() {
    return lastNumber;
  }

  /** Returns the count that points were last asked for with, or 0. */
  int lastCount() {
    return lastCount;
  }
}
