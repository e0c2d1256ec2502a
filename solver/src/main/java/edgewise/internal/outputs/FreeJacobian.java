package edgewise.internal.outputs;

import edgewise.internal.composite.StepFrame;
import edgewise.internal.evaluation.Evaluator;
import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.merit.ConstrainedMerit;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Formulas;
import edgewise.internal.search.SearchContext;
import edgewise.internal.tuning.OutputTuning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A fit's Jacobian along the directions that its active constraints leave free, by central
 * differences.
 *
 * @param directions changes of the variables
 * @param columns for each direction, the residuals' slopes
 * @param error the length to expect of a column's error from noise
 * @param bias the error from curvature, as a share of a column's length
 */
record FreeJacobian(double[][] directions, double[][] columns, double error, double bias) {
  private static final double LEAST_NOISE = 1e-15;
  private static final double DEPENDENT = 1e-6;

  /** Empty if the budget has no room, or if some direction has a value on neither side. */
  static Optional<FreeJacobian> measure(Finish finish, ConstrainedMerit goal) {
    SearchContext context = finish.context();
    Evaluator evaluator = context.evaluator();
    EvaluatedPoint centre = context.locate(finish.ending().best().evaluation());
    StepFrame frame = new StepFrame(context.problem().region(), finish.lengths());
    double noise = Math.max(LEAST_NOISE, finish.noise());
    double length = Math.cbrt(noise);
    double touching = Math.max(context.options().stepTolerance(), noise / length);
    double[][] along =
        complement(List.of(frame.near(centre.location(), touching).normals()), frame.dimension());
    if (evaluator.calls() + 2 * along.length > evaluator.maxEvaluations()) {
      return Optional.empty();
    }
    Halfspaces faces = frame.near(centre.location(), length);
    Iteration iteration = context.driver().open(centre);
    List<List<double[]>> pairs =
        Arrays.stream(along)
            .map(
                unit ->
                    Stream.of(length, -length)
                        .map(signed -> frame.toStep(faces.clip(Vectors.times(signed, unit))))
                        .toList())
            .toList();
    // All are sent at once, for the workers' sake, and then read from the history.
    context.driver().probe(iteration, pairs.stream().flatMap(List::stream).toList());
    List<double[]> slopes = new ArrayList<>();
    for (int i = 0; i < along.length; i++) {
      slope(context, frame, iteration, along[i], pairs.get(i)).ifPresent(slopes::add);
    }
    return slopes.size() < along.length
        ? Optional.empty()
        : Optional.of(
            onConstraints(
                goal,
                centre.evaluation(),
                Arrays.stream(along).map(frame::offset).toArray(double[][]::new),
                slopes,
                noise / length,
                length * length));
  }

  /**
   * The slopes of the constraints and then of the residuals, between the two ends or from the
   * centre to one.
   */
  private static Optional<double[]> slope(
      SearchContext context,
      StepFrame frame,
      Iteration iteration,
      double[] unit,
      List<double[]> pair) {
    Evaluation centre = iteration.centre().evaluation();
    List<Evaluation> ends =
        pair.stream()
            .map(
                step ->
                    context
                        .driver()
                        .probe(iteration, step)
                        .filter(TrialStep::isInformative)
                        .map(TrialStep::evaluation)
                        .orElse(centre))
            .toList();
    double span =
        Vectors.dot(
            unit,
            frame.of(
                Vectors.plus(ends.get(0).point().toArray(), -1, ends.get(1).point().toArray())));
    Formulas formulas = context.evaluator().formulas();
    return span > 0
        ? Optional.of(
            Vectors.times(
                1 / span,
                Vectors.plus(values(formulas, ends.get(0)), -1, values(formulas, ends.get(1)))))
        : Optional.empty();
  }

  private static double[] values(Formulas formulas, Evaluation evaluation) {
    return DoubleStream.concat(
            Arrays.stream(evaluation.constraints()), Arrays.stream(formulas.residuals(evaluation)))
        .toArray();
  }

  /**
   * Keeps the combinations of the directions along which the active nonlinear constraints stay as
   * they are.
   */
  private static FreeJacobian onConstraints(
      ConstrainedMerit goal,
      Evaluation at,
      double[][] directions,
      List<double[]> slopes,
      double share,
      double bias) {
    int count = at.constraints().length;
    double[][] columns =
        slopes.stream()
            .map(all -> Arrays.copyOfRange(all, count, all.length))
            .toArray(double[][]::new);
    List<double[]> normals = new ArrayList<>();
    for (int j = 0; j < count; j++) {
      int constraint = j;
      double[] normal = slopes.stream().mapToDouble(all -> all[constraint]).toArray();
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
        share * size,
        bias);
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
