package edgewise.io.simulation;

import edgewise.io.internal.Hints;
import edgewise.problem.Outputs;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads the named outputs that programs give. Each failure says which output is at fault. */
record OutputLines(List<String> names) {
  private static final Pattern SEPARATORS = Pattern.compile("[\\s,;\\[\\]\\uFEFF]+");
  private static final Pattern COUNT = Pattern.compile("\\d{1,9}");

  /** Reads one line. */
  Outputs line(String line) {
    return read(words(line));
  }

  /** Reads the last of some lines. */
  Outputs last(List<String> lines) {
    return lines.isEmpty()
        ? Outputs.failure("the program printed nothing")
        : line(lines.get(lines.size() - 1));
  }

  /** Reads NOMAD's outputs, which version 3 lets a program spread over its last lines. */
  Outputs nomad(List<String> lines) {
    List<String> words = new ArrayList<>();
    for (int i = lines.size() - 1; i >= 0 && words.size() < names.size(); i--) {
      List<String> line = words(lines.get(i));
      if (!words.isEmpty() && numbers(line) < line.size()) {
        break;
      }
      words.addAll(0, line);
    }
    return lines.isEmpty() ? last(lines) : read(words);
  }

  /** Reads the first words, across lines, as NOMAD does. Without names there is one output. */
  Outputs first(List<String> lines, Consumer<String> warnings) {
    if (lines.isEmpty()) {
      return last(lines);
    }
    int count = Math.max(1, names.size());
    List<String> words = lines.stream().flatMap(line -> words(line).stream()).limit(count).toList();
    long offered = countOnLinesOfNumbers(lines.subList(0, 1));
    if (offered > count) {
      warnings.accept(
          "the program's first line has %d numbers, but only the first %d of them %s declared and read"
              .formatted(offered, count, count == 1 ? "is" : "are"));
    }
    return names.isEmpty() ? Outputs.of(Answers.last(words)) : read(words);
  }

  /** Counts the numbers on those lines that hold nothing else. */
  static long countOnLinesOfNumbers(List<String> lines) {
    return lines.stream()
        .map(OutputLines::words)
        .filter(words -> numbers(words) == words.size())
        .mapToLong(List::size)
        .sum();
  }

  /** Reads HOPSPACK's counted lists of objectives, equalities and inequalities, as one list. */
  Outputs hopspack(List<String> lines) {
    if (lines.isEmpty()) {
      return Outputs.failure("the output file is missing or empty");
    }
    List<String> words = words(String.join(" ", lines));
    List<String> values = new ArrayList<>();
    int next = 0;
    while (next < words.size()) {
      if (!COUNT.matcher(words.get(next)).matches()) {
        return Outputs.failure(
            next == 0
                ? "the output file says " + Hints.quote(lines.get(0))
                : "the output file has " + Hints.quote(words.get(next)) + " in place of a count");
      }
      int end = Math.min(words.size(), next + 1 + Integer.parseInt(words.get(next)));
      values.addAll(words.subList(next + 1, end));
      next = end;
    }
    return read(values);
  }

  /**
   * Whether a stream's line is meant as an answer, and not as a message: it has nothing but
   * numbers, or a word for each output and mostly numbers.
   */
  boolean isAnswer(String line) {
    List<String> words = words(line);
    long numbers = numbers(words);
    if (numbers == 0 || numbers == words.size()) {
      return numbers > 0;
    }
    boolean beginsAsText = Character.isLetter(words.get(0).charAt(0));
    return words.size() == names.size() && 2 * numbers >= words.size() + (beginsAsText ? 1 : 0);
  }

  private Outputs read(List<String> words) {
    double[] values = new double[words.size()];
    for (int k = 0; k < values.length; k++) {
      OptionalDouble number = Answers.number(words.get(k));
      if (number.isEmpty()) {
        String which =
            k < names.size() ? "the output " + Hints.quote(names.get(k)) : "an extra output";
        return Outputs.failure(
            which + " is " + Hints.quote(words.get(k)) + ", which is not a number");
      }
      values[k] = number.getAsDouble();
    }
    return Outputs.of(values).checked(names);
  }

  private static long numbers(List<String> words) {
    return words.stream().filter(word -> Answers.number(word).isPresent()).count();
  }

  private static List<String> words(String line) {
    return SEPARATORS.splitAsStream(line).filter(word -> !word.isEmpty()).toList();
  }
}
