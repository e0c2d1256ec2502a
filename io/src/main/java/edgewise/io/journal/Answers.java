package edgewise.io.journal;

import edgewise.io.internal.Hints;
import edgewise.io.internal.journal.Asked;
import edgewise.io.internal.journal.Stored;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.problem.Study;
import edgewise.problem.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks results against a journal, and collects those that are news to it. */
final class Answers {
  private final Ledger ledger;
  private final Recipes recipes;
  private final boolean replaces;
  private final Map<Integer, Stored> given = new HashMap<>();
  private final List<Stored> news = new ArrayList<>();

  Answers(Study study, Ledger ledger, boolean replaces) {
    this.ledger = ledger;
    this.replaces = replaces;
    recipes = new Recipes(study);
  }

  /**
   * Takes a result, and returns what the user should know about it.
   *
   * @param written the recipe, with NaN for what is as asked
   * @throws IllegalArgumentException if it is refused
   */
  Optional<String> add(int number, List<Double> written, Outputs outputs) {
    Optional<Stored> recorded = ledger.result(number);
    Point asked = asked(number);
    Point made = recipes.made(recorded.map(Stored::point).orElse(asked), written);
    Optional<Variable> stray = recipes.implausible(made).filter(any -> !made.equals(asked));
    if (stray.isPresent()) {
      throw new IllegalArgumentException(
          Hints.quote(stray.get().name()) + " is far outside its bounds; is it in another unit?");
    }
    Stored result = new Stored(number, made, outputs);
    Stored twin = given.putIfAbsent(number, result);
    if (twin != null && !isSame(twin, result)) {
      throw new IllegalArgumentException("number " + number + " has two different results");
    }
    if (twin != null || recorded.filter(old -> isSame(old, result)).isPresent()) {
      return Optional.empty();
    }
    if (recorded.isPresent() && !replaces) {
      throw new IllegalArgumentException(
          "number %d was told already, %s; --replace corrects it"
              .formatted(number, describe(recorded.get(), made)));
    }
    news.add(result);
    return remark(number, asked, made);
  }

  List<Stored> news() {
    return List.copyOf(news);
  }

  /** Returns the point of a number; {@link IllegalArgumentException} if it has none. */
  Point asked(int number) {
    return ledger
        .asked(number)
        .map(Asked::point)
        .or(() -> ledger.result(number).map(Stored::point))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "number %d was not asked for; the journal's last number is %d"
                        .formatted(number, ledger.lastNumber())));
  }

  private Optional<String> remark(int number, Point asked, Point made) {
    if (asked.equals(made)) {
      return Optional.empty();
    }
    String use =
        recipes.isNear(asked, made)
            ? "its result stands for the point asked for"
            : recipes.isFeasible(made)
                ? "it counts as another point"
                : "the search cannot use it, since it is outside the constraints or off the steps";
    return Optional.of(
        "number %d is recorded as made, with %s; %s"
            .formatted(number, Hints.printable(recipes.difference(asked, made)), use));
  }

  private static String describe(Stored old, Point made) {
    if (!old.point().equals(made)) {
      return "with the recipe " + old.point();
    }
    return old.outputs().size() == 0 ? "as failed" : "as " + old.outputs();
  }

  /** A spreadsheet that saves a table again keeps 15 digits of each value. */
  private static boolean isSame(Stored a, Stored b) {
    double[] first = a.outputs().toArray();
    double[] second = b.outputs().toArray();
    return a.point().equals(b.point())
        && first.length == second.length
        && IntStream.range(0, first.length)
            .allMatch(k -> Math.abs(first[k] - second[k]) <= 1e-14 * Math.abs(first[k]));
  }
}
