package edgewise.io.internal.csv;

import edgewise.io.internal.Hints;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Matches the columns of a table of generators with the variables. */
final class Headings {
  private Headings() {}

  /**
   * The column of each entry of a row, with the one that tells points from rays first if there is
   * one. Columns keep their order unless the headings name every variable.
   *
   * @param width the number of variables, or one more
   */
  static List<Integer> order(
      List<String> headings, List<String> variables, int width, Consumer<String> warnings) {
    List<Integer> given = IntStream.range(0, width).boxed().toList();
    if (headings.size() != width) {
      return given;
    }
    List<Integer> named = variables.stream().map(name -> column(headings, name)).toList();
    List<Integer> others = given.stream().filter(column -> !named.contains(column)).toList();
    int lead = width - variables.size();
    if (others.size() == lead) {
      return Stream.concat(others.stream(), named.stream()).toList();
    }
    if (IntStream.range(0, named.size())
        .anyMatch(j -> named.get(j) >= 0 && named.get(j) != j + lead)) {
      String absent = variables.get(Math.max(named.indexOf(-1), 0));
      warnings.accept("no column is headed " + Hints.quote(absent) + ", so all are taken in order");
    }
    return given;
  }

  /** The column with a name, in any case if none has it exactly; or -1. */
  private static int column(List<String> headings, String name) {
    return headings.contains(name)
        ? headings.indexOf(name)
        : IntStream.range(0, headings.size())
            .filter(column -> headings.get(column).equalsIgnoreCase(name))
            .findFirst()
            .orElse(-1);
  }
}
