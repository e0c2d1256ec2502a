package edgewise.internal.outputs;

import edgewise.internal.evaluation.History;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.merit.ConstrainedMerit;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.region.Scales;
import edgewise.internal.search.SearchContext;
import edgewise.problem.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The constraints' slopes at a point, as the evaluations around it show them. */
final class LocalSlopes {
  // A slope of this many times the least leads to a penalty.
  private static final double PENALTY = 1e10;
  // Beyond this many scales, curvature may have taken over.
  private static final double NEAR = 0.02;
  // And beyond this share of a variable's own size, since that may be far more than its scale.
  private static final double NEAR_SHARE = 1e-6;

  private LocalSlopes() {}

  /** Each constraint's steepest, as a change over one scale; 0 where none has shown. */
  static double[] at(SearchContext context, Evaluation at) {
    Scales scales = context.problem().scales();
    return steepest(context, at, other -> scales.distance(at.point(), other), NEAR);
  }

  /** Whether all evaluations near one have its value of the objective. */
  static boolean isLevel(SearchContext context, Evaluation at) {
    Scales scales = context.problem().scales();
    return context.evaluator().history().all().stream()
        .filter(other -> !other.isFailure() && scales.distance(at.point(), other.point()) <= NEAR)
        .allMatch(other -> other.value().value() == at.value().value());
  }

  /**
   * Bases the default tolerances on them, since values from far away may be any amount larger. A
   * search on a grid compares points from everywhere, so its tolerances stay.
   */
  static void setTolerances(SearchContext context, ConstrainedMerit goal, Evaluation at) {
    History history = context.evaluator().history();
    // The change over a move of x by its own size is that of the terms, whatever the scales.
    double[] terms =
        steepest(context, at, other -> relativeDistance(at.point(), other), NEAR_SHARE);
    // A later search may end far away, where the terms are vast. That must not let a worse point
    // pass.
    boolean mayWiden = history.bestSatisfied().isEmpty();
    if (context.evaluator().formulas().study().grid().isEmpty()
        && goal.localize(at, at(context, at), terms, mayWiden)) {
      history.rankAgain();
    }
  }

  private static double relativeDistance(Point from, Point to) {
    return IntStream.range(0, from.size())
        .filter(j -> from.get(j) != to.get(j))
        .mapToDouble(j -> Math.abs(to.get(j) / from.get(j) - 1))
        .max()
        .orElse(0);
  }

  private static double[] steepest(
      SearchContext context, Evaluation at, ToDoubleFunction<Point> distance, double range) {
    List<double[]> near = new ArrayList<>();
    for (Evaluation other : context.evaluator().history().all()) {
      double length = distance.applyAsDouble(other.point());
      if (!other.isFailure() && length > 0 && length <= range) {
        near.add(
            Vectors.times(1 / length, Vectors.plus(other.constraints(), -1, at.constraints())));
      }
    }
    return IntStream.range(0, at.constraints().length)
        .mapToDouble(j -> largest(near.stream().mapToDouble(slopes -> Math.abs(slopes[j]))))
        .toArray();
  }

  private static double largest(DoubleStream all) {
    double[] slopes = all.filter(slope -> slope > 0 && Double.isFinite(slope)).sorted().toArray();
    return Arrays.stream(slopes).filter(slope -> slope / PENALTY <= slopes[0]).reduce(0, Math::max);
  }
}
