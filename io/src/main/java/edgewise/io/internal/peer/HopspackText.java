package edgewise.io.internal.peer;

import edgewise.io.error.InputException;
import edgewise.io.internal.Hints;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The sublists of a HOPSPACK parameter file. A parameter that nobody asks for counts as ignored.
 */
final class HopspackText {
  private static final Pattern SUBLIST = Pattern.compile("@\\s*\"([^\"]*)\"");
  private static final Pattern STATEMENT = Pattern.compile("\"([^\"]*)\"\\s*(\\w+)\\s*(.*)");
  private static final int MAX_COUNT = 1_000_000;

  private final Path file;
  private final List<String> lines;
  private final Map<String, Sublist> sublists = new LinkedHashMap<>();
  private int line;

  /** The parameters between an @ and its @@. */
  static final class Sublist {
    private final Parameter heading;
    private final Map<String, Parameter> values = new LinkedHashMap<>();
    private final Map<String, List<Parameter>> matrices = new HashMap<>();
    private final Set<String> asked = new TreeSet<>();

    private Sublist(Parameter heading) {
      this.heading = heading;
    }

    /** Returns a scalar, a string or a vector without its length. */
    Optional<Parameter> get(String name) {
      asked.add(name);
      return Optional.ofNullable(values.get(name));
    }

    /** Returns the rows of a matrix; none if it is absent. */
    List<Parameter> rows(String name) {
      Optional<Parameter> given = get(name);
      if (given.isPresent() && !matrices.containsKey(name)) {
        throw given.get().error("expected a matrix");
      }
      return matrices.getOrDefault(name, List.of());
    }

    /** Refuses a name that nobody asked for if it looks like one that somebody did. */
    void refuseMisspellings() {
      values.values().stream()
          .filter(
              it -> !asked.contains(it.name()) && !it.name().matches("Initial F|Initial Nonl.*"))
          .forEach(it -> refuseIfNear(it, asked));
    }
  }

  HopspackText(Path file, List<String> lines) {
    this.file = file;
    this.lines = lines;
    Deque<Sublist> open = new ArrayDeque<>();
    for (String text = next(); text != null; text = next()) {
      Matcher heading = SUBLIST.matcher(text);
      Matcher statement = STATEMENT.matcher(text);
      if (heading.matches()) {
        open.push(open(heading.group(1)));
      } else if (open.isEmpty()) {
        throw new InputException(
            file, line, "expected the start of a sublist, as in @ \"Mediator\"");
      } else if (text.equals("@@")) {
        open.pop();
      } else if (statement.matches()) {
        read(statement, open.element());
      } else {
        throw new InputException(
            file, line, "expected \"Name\" type value, not " + Hints.quote(text));
      }
    }
  }

  /** Returns a sublist, which is empty if it is absent. */
  Sublist sublist(String name) {
    if (!sublists.containsKey(name)) {
      sublists.values().forEach(other -> refuseIfNear(other.heading, List.of(name)));
    }
    return sublists.getOrDefault(name, new Sublist(new Parameter(file, 0, name, List.of())));
  }

  /** Returns the sublists of the solvers. */
  List<Sublist> citizens() {
    return sublists.values().stream()
        .filter(it -> it.heading.name().matches("Citizen \\d+"))
        .toList();
  }

  /** Returns the parameters that nobody asked for, in quotes. */
  Set<String> ignored() {
    Set<String> ignored = new LinkedHashSet<>();
    for (Sublist sublist : sublists.values()) {
      sublist.values.keySet().stream()
          .filter(name -> !sublist.asked.contains(name))
          .forEach(name -> ignored.add("\"" + name + "\""));
    }
    return ignored;
  }

  private static void refuseIfNear(Parameter unknown, Collection<String> known) {
    String suggestion = Hints.didYouMean(unknown.name(), known);
    if (!suggestion.isEmpty()) {
      throw unknown.error("HOPSPACK has no such name" + suggestion);
    }
  }

  private Sublist open(String name) {
    Sublist sublist = new Sublist(new Parameter(file, line, name, List.of()));
    if (sublists.put(name, sublist) != null) {
      throw sublist.heading.error("the sublist is given twice");
    }
    return sublist;
  }

  private void read(Matcher statement, Sublist sublist) {
    String rest = statement.group(3);
    Parameter head = new Parameter(file, line, statement.group(1), words(rest));
    Parameter value =
        switch (statement.group(2)) {
          case "int", "double", "bool" -> head;
          case "string" -> head.with(List.of(unquoted(rest, head)));
          case "vector", "charvec" -> vector(head);
          case "matrix" -> {
            sublist.matrices.put(head.name(), matrix(head));
            yield head;
          }
          default -> throw head.error(Hints.quote(statement.group(2)) + " is not a type");
        };
    if (sublist.values.put(head.name(), value) != null) {
      throw head.error("it is given twice");
    }
  }

  private static String unquoted(String text, Parameter head) {
    if (!text.matches("\".*\"")) {
      throw head.error("a string needs its two quotes, and # starts a comment even between them");
    }
    return text.substring(1, text.length() - 1);
  }

  private static Parameter vector(Parameter head) {
    int length = count(head, 0);
    return sized(head.with(head.words().subList(1, head.words().size())), length);
  }

  private List<Parameter> matrix(Parameter head) {
    int height = count(head, 0);
    int width = count(head, 1);
    List<Parameter> rows = new ArrayList<>();
    while (rows.size() < height) {
      String text = next();
      if (text == null || text.startsWith("@") || text.startsWith("\"")) {
        throw head.error("it declares " + height + " rows, but has " + rows.size());
      }
      rows.add(sized(new Parameter(file, line, head.name(), words(text)), width));
    }
    return rows;
  }

  private static int count(Parameter head, int position) {
    return head.with(head.words().stream().skip(position).limit(1).toList()).count(0, MAX_COUNT);
  }

  /** Returns a vector that has the length which it must have. */
  static Parameter sized(Parameter vector, int length) {
    if (vector.words().size() != length) {
      throw vector.error("expected " + length + " values, but found " + vector.words().size());
    }
    return vector;
  }

  private static List<String> words(String text) {
    return Arrays.stream(text.split("[\\s\\u00a0]+")).filter(word -> !word.isEmpty()).toList();
  }

  /** Returns the next line that says something, without its comment. */
  private @Nullable String next() {
    while (line < lines.size()) {
      String text =
          lines.get(line++).replaceFirst("#.*", "").replaceFirst("^[\\s\\u00a0]+", "").strip();
      if (!text.isEmpty()) {
        return text;
      }
    }
    return null;
  }
}
