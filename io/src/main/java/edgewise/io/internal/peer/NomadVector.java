package edgewise.io.internal.peer;

import edgewise.io.internal.Hints;
import java.io.File;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A word for each variable, filled in by the lines of one NOMAD keyword. */
final class NomadVector {
  private static final Pattern RANGE = Pattern.compile("\\*|(\\d{1,9})(-(\\d{1,9})?)?");

  private final int size;
  private final Map<Integer, Parameter> entries = new HashMap<>();

  NomadVector(int size) {
    this.size = size;
  }

  /** Reads all lines of a keyword; a later one overrides an earlier one. */
  static NomadVector of(int size, List<Parameter> lines) {
    NomadVector vector = new NomadVector(size);
    lines.forEach(vector::read);
    return vector;
  }

  /** Tells whether a word is an index, a range of indices or a star. */
  static boolean isRange(String word) {
    return RANGE.matcher(word).matches();
  }

  /** Returns the word of variable j, as a parameter of the line that gave it. */
  Optional<Parameter> get(int j) {
    return Optional.ofNullable(entries.get(j));
  }

  Optional<BigDecimal> number(int j) {
    return get(j).flatMap(Parameter::number);
  }

  void set(int j, Parameter word) {
    entries.put(j, word);
  }

  /** Reads a vector in brackets, a range with its value, or the name of a file. */
  void read(Parameter line) {
    List<String> words = line.words();
    if (words.get(0).matches("[(\\[]")) {
      if (!words.get(words.size() - 1).matches("[)\\]]")) {
        throw line.error("the closing bracket must end the line");
      }
      fill(line, words.subList(1, words.size() - 1));
    } else if (words.size() == 2 && isRange(words.get(0))) {
      indices(line).forEach(j -> set(j, line.with(words.subList(1, 2))));
    } else if (words.size() == 1) {
      fill(line, wordsOfFile(line));
    } else {
      throw line.error("expected ( v1 ... vn ), * v, i v, i-j v or the name of a file");
    }
  }

  /** Sets all variables. */
  void fill(Parameter line, List<String> words) {
    if (words.size() != size) {
      throw line.error("DIMENSION is " + size + ", but the values are " + words.size());
    }
    for (int j = 0; j < size; j++) {
      set(j, line.with(words.subList(j, j + 1)));
    }
  }

  /** Returns the indices that a line's first word names. */
  IntStream indices(Parameter line) {
    Matcher range = RANGE.matcher(line.words().get(0));
    if (!range.matches() || range.group(1) == null) {
      return IntStream.range(0, size);
    }
    int first = Integer.parseInt(range.group(1));
    int open = range.group(2) == null ? first : size - 1;
    int last = range.group(3) == null ? open : Integer.parseInt(range.group(3));
    if (first > last || last >= size) {
      throw line.error(Hints.quote(range.group()) + " is not within the indices 0-" + (size - 1));
    }
    return IntStream.rangeClosed(first, last);
  }

  /** Returns the words of the file that a line names, without brackets and comments. */
  static List<String> wordsOfFile(Parameter line) {
    File named = new File(line.word());
    File folder = line.file().toAbsolutePath().resolveSibling(".").toFile();
    File file = named.isAbsolute() ? named : new File(folder, line.word());
    if (!file.isFile()) {
      throw line.error(
          "there is no file "
              + Hints.quote(line.word())
              + "; write values as ( v1 ... vn ) or * v");
    }
    return ParameterFile.lines(file.toPath().normalize()).stream()
        .flatMap(text -> Arrays.stream(text.replaceFirst("#.*", "").split("[\\s()\\[\\]]+")))
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
