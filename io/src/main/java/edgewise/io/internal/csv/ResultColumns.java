package edgewise.io.internal.csv;

import edgewise.io.internal.Hints;
import edgewise.io.internal.TextFile;
import edgewise.problem.Study;
import edgewise.problem.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a table of results has each row's number, its variables and its values. Any other column is
 * for people. A position is {@link #ABSENT} if there is no such column.
 */
record ResultColumns(int number, List<Integer> variables, List<Integer> values, int failure) {
  static final int ABSENT = -1;
  static final String NUMBER = "number";

  private static final String OBJECTIVE = "objective";
  private static final Pattern UNIT = Pattern.compile("(?<=\\S)\\s*+(\\([^(]*+|\\[[^\\[]*+)$");

  /** Finds the columns; a table with numbers needs none for the variables. */
  static ResultColumns of(List<String> headings, Study study, boolean isNumbered, TextFile text) {
    Set<Integer> free = new TreeSet<>(IntStream.range(0, headings.size()).boxed().toList());
    int number = isNumbered ? take(NUMBER, headings, free) : ABSENT;
    List<String> names = names(study);
    // Exact headings go first, so that variables T and t each get their own.
    int[] found = names.stream().mapToInt(name -> takeExact(name, headings, free)).toArray();
    Arrays.setAll(found, k -> found[k] == ABSENT ? take(names.get(k), headings, free) : found[k]);
    int variables = study.region().variables().size();
    if (found[variables] == ABSENT && isValueTheObjective(study)) {
      found[variables] = take(OBJECTIVE, headings, free);
    }
    int failure = take("failure", headings, free);
    List<String> others = free.stream().map(headings::get).toList();
    for (int k = 0; k < names.size(); k++) {
      String name = names.get(k);
      if (found[k] != ABSENT && others.stream().anyMatch(other -> fold(other).equals(fold(name)))) {
        throw text.error("two columns are headed " + Hints.quote(name));
      }
      String hint = found[k] == ABSENT ? Hints.didYouMean(name, others) : "";
      if (found[k] == ABSENT && (k >= variables || !isNumbered || !hint.isEmpty())) {
        throw text.error(
            "no column is headed " + Hints.quote(name) + hint.replace("did you mean", "is it"));
      }
    }
    List<Integer> all = Arrays.stream(found).boxed().toList();
    return new ResultColumns(
        number, all.subList(0, variables), all.subList(variables, all.size()), failure);
  }

  /** Tells a header from a title: it has the numbers' column, or two that the study names. */
  static boolean isHeader(Cells record, Study study, boolean isNumbered) {
    Set<String> cells =
        record.cells().stream().map(ResultColumns::fold).collect(Collectors.toSet());
    return isNumbered
        ? cells.contains(NUMBER) && record.filled() > 1
        : Stream.concat(names(study).stream(), Stream.of(OBJECTIVE))
                .map(ResultColumns::fold)
                .distinct()
                .filter(cells::contains)
                .count()
            > 1;
  }

  /** The variables' names, and then those of the values. */
  static List<String> names(Study study) {
    return Stream.concat(
            study.region().variables().stream().map(Variable::name),
            study.outputs().isEmpty() ? Stream.of(OBJECTIVE) : study.outputs().stream())
        .toList();
  }

  private static boolean isValueTheObjective(Study study) {
    return study.formula().isEmpty() && study.residuals().isEmpty();
  }

  private static int takeExact(String name, List<String> headings, Set<Integer> free) {
    return take(column -> headings.get(column).equals(name), free);
  }

  private static int take(String name, List<String> headings, Set<Integer> free) {
    return take(column -> fold(headings.get(column)).equals(fold(name)), free);
  }

  private static int take(Predicate<Integer> fits, Set<Integer> free) {
    Optional<Integer> column = free.stream().filter(fits).findFirst();
    column.ifPresent(free::remove);
    return column.orElse(ABSENT);
  }

  /** Drops letter case, a unit in brackets, and a first sign that marks text or a comment. */
  private static String fold(String heading) {
    String name = heading.replaceFirst("^['#]\\s*", "");
    return Columns.fold(name.matches(".*\\s[(\\[].*") ? UNIT.matcher(name).replaceFirst("") : name);
  }
}
