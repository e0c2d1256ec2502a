package edgewise.cli.report;

import edgewise.cli.common.Words;
import edgewise.problem.Point;
import edgewise.run.Event;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The failed evaluations of a run, by their kind of cause, in bounded space. */
final class FailureLog {
  private static final int MAX_KINDS = 8;
  private static final int SHOWN_COORDINATES = 6;
  private static final int DIGITS = 4;
  // What follows the cause itself, and numbers other than an exit status, differ between points.
  private static final Pattern DETAILS =
      Pattern.compile("(?s);.*|(?<!status \\d{0,2})[-+.]?\\d[-+.\\deE]*");

  private record Kind(Event.Evaluated first, String cause, int count) {}

  private final Map<String, Kind> kinds = new LinkedHashMap<>();
  private final Thinned<Integer> numbers = new Thinned<>((earlier, later) -> earlier);
  private int others;

  void add(Event.Evaluated evaluation, String cause) {
    numbers.add(evaluation.number());
    String key = DETAILS.matcher(cause).replaceAll("");
    if (kinds.size() < MAX_KINDS || kinds.containsKey(key)) {
      kinds.merge(
          key,
          new Kind(evaluation, cause, 1),
          (old, one) -> new Kind(old.first(), old.cause(), old.count() + 1));
    } else {
      others++;
    }
  }

  /** Returns the numbers of the evaluations that failed, or a sample of them. */
  List<Integer> numbers() {
    return numbers.items();
  }

  void draw(Html html, List<String> names) {
    if (kinds.isEmpty()) {
      return;
    }
    html.open("section").element("h2", "Failures").open("ul");
    for (Kind kind : kinds.values()) {
      html.open("li")
          .element("strong", Words.count(kind.count(), "evaluation") + ":")
          .text(kind.cause());
      html.element(
          "p",
          "The first was number "
              + kind.first().call()
              + ", at "
              + place(names, kind.first().point()));
      html.close("li");
    }
    if (others > 0) {
      html.element("li", others + " more with other causes");
    }
    html.close("ul").close("section");
  }

  private static String place(List<String> names, Point x) {
    return IntStream.range(0, Math.min(x.size(), SHOWN_COORDINATES))
        .mapToObj(j -> names.get(j) + " = " + Words.number(x.get(j), DIGITS))
        .collect(Collectors.joining(", ", "", x.size() > SHOWN_COORDINATES ? " and so on." : "."));
  }
}
