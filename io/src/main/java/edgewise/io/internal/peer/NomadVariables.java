package edgewise.io.internal.peer;

import edgewise.io.internal.Hints;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The variables of a NOMAD parameter file: their types, bounds, steps and start. */
final class NomadVariables {
  private final Parameter dimension;
  private final int size;
  private final NomadVector types;
  private final NomadVector lower;
  private final NomadVector upper;
  private final NomadVector steps;
  private final NomadVector fixed;
  private final NavigableMap<Integer, NomadVector> starts = new TreeMap<>();

  NomadVariables(NomadText text) {
    dimension = text.require("DIMENSION");
    size = dimension.count(1, Translation.MAX_VARIABLES);
    types = NomadVector.of(size, text.all("BB_INPUT_TYPE"));
    lower = NomadVector.of(size, text.all("LOWER_BOUND"));
    upper = NomadVector.of(size, text.all("UPPER_BOUND"));
    steps = NomadVector.of(size, text.all("GRANULARITY"));
    fixed = new NomadVector(size);
    text.all("X0").forEach(this::readStart);
    text.all("FIXED_VARIABLE").forEach(this::readFixed);
  }

  void addTo(Translation out) {
    for (int j = 0; j < size; j++) {
      out.variable(j, keys(j), lower.get(j).orElse(dimension).line());
    }
    if (starts.size() > 1) {
      out.warn("X0 gives " + starts.size() + " points; the search starts from the first");
    }
  }

  private void readStart(Parameter line) {
    List<String> words = line.words();
    boolean isNumbered =
        words.get(0).matches("\\d{1,9}")
            && (words.size() > 2
                || (words.size() == 2 && words.get(1).matches(".*[^-+.\\deEdD].*")));
    Parameter rest = isNumbered ? line.with(words.subList(1, words.size())) : line;
    boolean isEdit = rest.words().size() == 2;
    int next = isEdit || starts.isEmpty() ? 0 : starts.lastKey() + 1;
    int number = isNumbered ? Integer.parseInt(words.get(0)) : next;
    if (rest.words().size() > 1) {
      start(number).read(rest);
      return;
    }
    List<String> points = NomadVector.wordsOfFile(rest);
    for (int from = 0; from == 0 || from < points.size(); from += size) {
      start(number++).fill(rest, points.subList(from, Math.min(from + size, points.size())));
    }
  }

  private NomadVector start(int number) {
    return starts.computeIfAbsent(number, any -> new NomadVector(size));
  }

  private Optional<Parameter> startOf(int j) {
    return starts.values().stream().findFirst().flatMap(first -> first.get(j));
  }

  private void readFixed(Parameter line) {
    if (line.words().size() > 1 || !NomadVector.isRange(line.word())) {
      fixed.read(line);
      return;
    }
    for (int j : fixed.indices(line).toArray()) {
      Parameter start =
          startOf(j)
              .filter(it -> it.number().isPresent())
              .orElseThrow(() -> line.error("an index without a value needs one in X0"));
      fixed.set(j, line.with(start.words()));
    }
  }

  private Map<String, String> keys(int j) {
    Type type = types.get(j).map(Type::of).orElse(Type.REAL);
    Optional<BigDecimal> min = lower.number(j);
    Optional<BigDecimal> max = upper.number(j);
    if (type == Type.BINARY) {
      min = Optional.of(min.orElse(BigDecimal.ZERO).max(BigDecimal.ZERO));
      max = Optional.of(max.orElse(BigDecimal.ONE).min(BigDecimal.ONE));
    }
    Map<String, String> keys = new LinkedHashMap<>();
    Optional<BigDecimal> value = fixed.number(j);
    if (value.isPresent() && (isAbove(min, value) || isAbove(value, max))) {
      throw fixed.get(j).orElseThrow().error("the value at index " + j + " is outside its bounds");
    }
    (value.isPresent() ? value : min).ifPresent(it -> keys.put("min", Translation.number(it)));
    (value.isPresent() ? value : max).ifPresent(it -> keys.put("max", Translation.number(it)));
    if (value.isEmpty()) {
      startOf(j)
          .flatMap(Parameter::number)
          .ifPresent(it -> keys.put("start", Translation.number(it)));
      step(j, type).ifPresent(it -> keys.put("step", Translation.number(it)));
    }
    if (type != Type.REAL) {
      keys.put("integer", "true");
    }
    return keys;
  }

  /** NOMAD raises an integer's granularity to 1. */
  private Optional<BigDecimal> step(int j, Type type) {
    Optional<BigDecimal> step = steps.number(j);
    if (step.filter(it -> it.signum() < 0).isPresent()) {
      throw steps.get(j).orElseThrow().error("a granularity cannot be negative");
    }
    return step.filter(
        it -> it.compareTo(type == Type.REAL ? BigDecimal.ZERO : BigDecimal.ONE) > 0);
  }

  private static boolean isAbove(Optional<BigDecimal> a, Optional<BigDecimal> b) {
    return a.isPresent() && b.isPresent() && a.get().compareTo(b.get()) > 0;
  }

  private enum Type {
    REAL,
    INTEGER,
    BINARY;

    static Type of(Parameter entry) {
      return switch (entry.word().toUpperCase(Locale.ROOT)) {
        case "R", "REAL" -> REAL;
        case "I", "INT" -> INTEGER;
        case "B", "BIN" -> BINARY;
        case "C", "CAT" ->
            throw entry.error("categorical variables are not supported; number them as integers");
        default -> throw entry.error(Hints.quote(entry.word()) + " is none of R, I and B");
      };
    }
  }
}
