package edgewise.io.internal.csv;

import edgewise.io.internal.Hints;
import edgewise.io.internal.TextFile;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What each column of a constraints file holds, as its header says. */
final class Columns {
  /** What a column holds. */
  enum Role {
    NAME,
    MIN,
    MAX,
    VARIABLE,
    /** Remarks for people. */
    IGNORED,
    /** No heading, so it must be empty. */
    BLANK
  }

  /**
   * A column.
   *
   * @param variable the position in x, for a variable
   */
  record Column(String heading, Role role, int variable) {}

  private static final Map<Role, Set<String>> HEADINGS =
      Map.of(
          Role.NAME, Set.of("name", "constraint", "row"),
          Role.MIN, Set.of("min", "minimum", "lower", "lower bound"),
          Role.MAX, Set.of("max", "maximum", "upper", "upper bound"),
          Role.IGNORED,
              Set.of(
                  "note",
                  "notes",
                  "comment",
                  "comments",
                  "remark",
                  "remarks",
                  "description",
                  "unit",
                  "units"));

  private static final int CLASH = -1;

  private final List<String> variables;
  private final boolean isDeclared;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> folded = new HashMap<>();

  /** Takes the problem's variables; with none, the header names them. */
  Columns(List<String> declared) {
    variables = new ArrayList<>(declared);
    isDeclared = !declared.isEmpty();
    for (int j = 0; j < declared.size(); j++) {
      exact.put(declared.get(j), j);
      folded.merge(fold(declared.get(j)), j, (first, second) -> CLASH);
    }
  }

  List<String> variables() {
    return variables;
  }

  /** Tells a header from a title, which may hold the word "max" too. */
  boolean isHeader(Cells record) {
    List<String> cells = record.cells();
    return cells.stream().map(Columns::keyword).anyMatch(r -> r == Role.MIN || r == Role.MAX)
        && (record.filled() > 2 || cells.stream().anyMatch(exact::containsKey));
  }

  List<Column> read(List<String> headings, TextFile text) {
    boolean hasNames = headings.stream().anyMatch(heading -> role(heading) == Role.NAME);
    List<Column> columns = new ArrayList<>();
    Set<Column> seen = new HashSet<>();
    for (String heading : headings) {
      Column column =
          columns.isEmpty() && isCorner(heading, hasNames)
              ? new Column(heading, hasNames ? Role.IGNORED : Role.NAME, 0)
              : column(heading, text);
      boolean counts = column.role() != Role.IGNORED && column.role() != Role.BLANK;
      if (counts && !seen.add(new Column("", column.role(), column.variable()))) {
        throw text.error("the column " + Hints.quote(heading) + " repeats an earlier one");
      }
      columns.add(column);
    }
    if (columns.stream().noneMatch(column -> column.role() == Role.VARIABLE)) {
      throw text.error("no column is named after a variable");
    }
    return columns;
  }

  /** Tells whether a first heading is empty, or a word like "Nutrient" above the rows' names. */
  private boolean isCorner(String heading, boolean hasNames) {
    return heading.isEmpty()
        || (isDeclared
            && !hasNames
            && role(heading) == Role.VARIABLE
            && !folded.containsKey(fold(heading))
            && Hints.didYouMean(heading, variables).isEmpty());
  }

  private Column column(String heading, TextFile text) {
    Role role = role(heading);
    if (role != Role.VARIABLE) {
      return new Column(heading, role, 0);
    }
    if (!isDeclared && exact.putIfAbsent(heading, variables.size()) == null) {
      variables.add(heading);
    }
    Integer j = exact.containsKey(heading) ? exact.get(heading) : folded.get(fold(heading));
    if (j == null) {
      throw text.error(unknown(heading));
    }
    if (j == CLASH) {
      throw text.error(
          "the column " + Hints.quote(heading) + " fits two variables; match the letter case");
    }
    return new Column(heading, role, j);
  }

  String unknown(String heading) {
    List<String> known = new ArrayList<>(List.of("name", "min", "max"));
    known.addAll(1, variables);
    return Hints.unknown("column", heading, known);
  }

  private Role role(String heading) {
    Role keyword = keyword(heading);
    boolean meant =
        exact.containsKey(heading)
            || (keyword == Role.IGNORED && folded.containsKey(fold(heading)));
    return meant ? Role.VARIABLE : keyword;
  }

  static Role keyword(String heading) {
    String word = fold(heading);
    for (Map.Entry<Role, Set<String>> headings : HEADINGS.entrySet()) {
      if (headings.getValue().contains(word)) {
        return headings.getKey();
      }
    }
    return word.isEmpty() ? Role.BLANK : Role.VARIABLE;
  }

  static String fold(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replace('_', ' ');
  }
}
