package edgewise.internal.outputs;

import edgewise.internal.composite.StepFrame;
import edgewise.internal.evaluation.Evaluator;
import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.merit.ConstrainedMerit;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.search.SearchContext;
import edgewise.internal.tuning.OutputTuning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A fit's Jacobian along the directions that its active constraints leave free, by central
 * differences.
 *
 * @param directions changes of the variables
 * @param columns for each direction, the residuals' slopes
 * @param errors the length to expect of each column's error from noise
 * @param bias the error from curvature, as a share of a column's length
 */
record FreeJacobian(double[][] directions, double[][] columns, double[] errors, double bias) {
  private static final double LEAST_NOISE = 1e-15;
  private static final double DEPENDENT = 1e-6;

  /** Empty if the budget has no room, or if some direction has a value on neither side. */
  static Optional<FreeJacobian> measure(Finish finish, ConstrainedMerit goal) {
    SearchContext context = finish.context();
    Evaluator evaluator = context.evaluator();
    EvaluatedPoint centre = context.locate(finish.end());
    StepFrame frame = new StepFrame(context.problem().region(), finish.lengths());
    double noise = Math.max(LEAST_NOISE, finish.noise());
    double length = StrictMath.cbrt(noise);
    double touching = Math.max(context.options().stepTolerance(), noise / length);
    double[][] along =
        complement(List.of(frame.near(centre.location(), touching).normals()), frame.dimension());
    if (evaluator.calls() + 2 * along.length > evaluator.maxEvaluations()) {
      return Optional.empty();
    }
    Iteration iteration = context.driver().open(centre);
    Difference.Meter meter = new Difference.Meter(context, frame, iteration);
    // All are sent at once, for the workers' sake, and then read from the history.
    context
        .driver()
        .probe(
            iteration,
            Arrays.stream(along).flatMap(unit -> meter.steps(unit, length).stream()).toList());
    List<Difference> differences =
        Arrays.stream(along).flatMap(unit -> meter.best(unit, length).stream()).toList();
    return differences.size() < along.length
        ? Optional.empty()
        : Optional.of(
            onConstraints(
                goal,
                centre.evaluation(),
                Arrays.stream(along).map(frame::offset).toArray(double[][]::new),
                differences,
                noise));
  }

  /**
   * Keeps the combinations of the directions along which the active nonlinear constraints stay as
   * they are.
   */
  private static FreeJacobian onConstraints(
      ConstrainedMerit goal,
      Evaluation at,
      double[][] directions,
      List<Difference> differences,
      double noise) {
    double[][] columns = differences.stream().map(Difference::residuals).toArray(double[][]::new);
    double share = noise / StrictMath.cbrt(noise);
    List<double[]> normals = new ArrayList<>();
    for (int j = 0; j < at.constraints().length; j++) {
      int constraint = j;
      double[] normal =
          differences.stream().mapToDouble(along -> along.constraints()[constraint]).toArray();
      double near =
          Math.max(
              goal.tolerance(j),
              Math.max(share, 2 * OutputTuning.HARD_MARGIN) * Vectors.norm(normal));
      if (goal.constraints().get(j).slack(at.constraints()[j]) <= near
          && Vectors.norm(normal) > 0) {
        normals.add(Vectors.withLength(1, normal));
      }
    }
    double[][] free = complement(normals, directions.length);
    double size =
        Arrays.stream(columns)
            .mapToDouble(Vectors::norm)
            .reduce(Math.sqrt(at.value().value()), Math::max);
    return new FreeJacobian(
        Arrays.stream(free)
            .map(weights -> Matrices.combine(weights, directions))
            .toArray(double[][]::new),
        Arrays.stream(free)
            .map(weights -> Matrices.combine(weights, columns))
            .toArray(double[][]::new),
        Arrays.stream(free)
            .mapToDouble(
                weights ->
                    Vectors.norm(
                        IntStream.range(0, weights.length)
                            .mapToDouble(i -> weights[i] * differences.get(i).error(noise * size))
                            .toArray()))
            .toArray(),
        differences.stream()
            .filter(along -> Vectors.norm(along.residuals()) > along.bend())
            .mapToDouble(along -> along.length() * along.length())
            .reduce(0, Math::max));
  }

  private static double[][] complement(List<double[]> normals, int dimension) {
    UpdatedQr span = new UpdatedQr();
    normals.forEach(normal -> span.appendIfIndependent(normal, DEPENDENT));
    List<double[]> rest = new ArrayList<>();
    for (int i = 0; span.size() < dimension; i = (i + 1) % dimension) {
      // Some axis always has a part of 1 / sqrt(dimension) outside the span.
      UpdatedQr.Split axis = span.split(Vectors.unit(dimension, i));
      if (Vectors.norm(axis.remainder()) > 0.5 / Math.sqrt(dimension)) {
        rest.add(Vectors.withLength(1, axis.remainder()));
        span.append(axis);
      }
    }
    return rest.toArray(double[][]::new);
  }
}
