package edgewise.internal.search;

import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.Strategy;
import edgewise.internal.iteration.TrialList;
import edgewise.problem.Point;
import edgewise.run.SearchStep;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The caller's own search step. It is asked before each poll, and since a model may put off polls
 * for long, also at the start and after every d + 1 model steps.
 */
public final class CallerSearch {
  private final SearchContext context;
  private int stepsUntilDue;

  /** The iterate and the step size of the last question, which is not put twice in a row. */
  private List<Object> lastQuestion = List.of();

  public CallerSearch(SearchContext context) {
    this.context = context;
  }

  /** Counts a search step, and tells whether the caller comes before the model in it. */
  public boolean isDue() {
    return stepsUntilDue-- <= 0;
  }

  public Strategy proposals(Iteration iteration) {
    Optional<SearchStep> source = context.options().searchStep();
    Point centre = iteration.centre().point();
    List<Object> question = List.of(centre, iteration.size());
    if (source.isEmpty() || question.equals(lastQuestion)) {
      return Strategy.NONE;
    }
    lastQuestion = question;
    stepsUntilDue = iteration.dimension() + 1;
    List<double[]> points =
        context.caller().call(() -> source.get().propose(centre, iteration.size()));
    points.forEach(x -> requirePoint(x, centre.size()));
    return TrialList.ofSteps(iteration, points.stream().map(iteration::stepTowards).toList())
        .untilSuccess(context.options().workers());
  }

  private static void requirePoint(double[] x, int variables) {
    if (x.length != variables || !Arrays.stream(x).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "a proposed point needs %d finite coordinates, but is %s"
              .formatted(variables, Arrays.toString(x)));
    }
  }
}
