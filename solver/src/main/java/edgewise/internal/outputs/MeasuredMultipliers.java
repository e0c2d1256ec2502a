package edgewise.internal.outputs;

import edgewise.internal.composite.Limit;
import edgewise.internal.evidence.Multipliers;
import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.step.SpanningSteps;
import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.merit.ConstrainedMerit;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.search.PreparedProblem;
import edgewise.internal.search.SearchContext;
import edgewise.internal.tuning.VerdictTuning;
import edgewise.run.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The multipliers of all constraints, from differences of second order. Those of an augmented
 * Lagrangian will not do: its weights magnify every error in the constraints' values.
 */
final class MeasuredMultipliers {
  // Rounding and noise spoil the short differences, and curvature the long ones.
  private static final double[] LENGTHS = {1e-5, 1e-4, 1e-3, 1e-2, 5e-2, 0.2};
  private static final double DEPENDENT = 1e-4;

  private final SearchContext context;
  private final ConstrainedMerit goal;
  private final double sign;
  private final Iteration iteration;
  private final double near;
  private final List<Limit> active;

  /**
   * What one length of differences shows.
   *
   * @param multipliers each nonlinear constraint's, positive at an upper limit
   * @param pulls the weight of each active normal, of unit length
   * @param objective the objective's gradient
   * @param gradient the Lagrangian's, without the linear constraints
   */
  private record Estimate(
      double[] multipliers,
      double[] pulls,
      double[] objective,
      double[] gradient,
      boolean independent) {}

  /** Takes the objective's factor, and the limits that may be active. */
  MeasuredMultipliers(
      SearchContext context,
      ConstrainedMerit goal,
      double sign,
      EvaluatedPoint at,
      List<Limit> active) {
    this.context = context;
    this.goal = goal;
    this.sign = sign;
    iteration = context.driver().open(at);
    near = Math.max(context.options().stepTolerance(), VerdictTuning.ACTIVE_RADIUS);
    this.active = active;
  }

  /** Empty unless two lengths in a row show a stationary point, with the same multipliers. */
  Optional<Result.Optimality> measure() {
    Optional<Estimate> last = Optional.empty();
    for (double length : LENGTHS) {
      if (context.evaluator().calls() + 4 * iteration.dimension()
          >= context.evaluator().maxEvaluations()) {
        break;
      }
      Optional<Estimate> next = gradients(length).flatMap(this::estimate);
      if (last.isPresent() && next.isPresent() && agree(last.get(), next.get())) {
        return next.map(this::named);
      }
      last = next;
    }
    return Optional.empty();
  }

  /** Dependent normals may share their weight in any way, so there only the sum must agree. */
  private static boolean agree(Estimate first, Estimate second) {
    return isNear(first.objective(), second.objective())
        && (!second.independent() || isNear(first.pulls(), second.pulls()));
  }

  private static boolean isNear(double[] a, double[] b) {
    return Vectors.distance(a, b) <= VerdictTuning.MULTIPLIER_ERROR * Vectors.norm(b);
  }

  private Result.Optimality named(Estimate estimate) {
    PreparedProblem problem = context.problem();
    EvaluatedPoint centre = iteration.centre();
    return NamedMultipliers.add(
        new Multipliers(problem.written(), problem.region(), centre.location().distances(), near)
            .of(estimate.gradient()),
        goal,
        centre.evaluation(),
        estimate.multipliers(),
        estimate.independent());
  }

  /** Splits the objective's gradient among the active normals; empty if much of it is left. */
  private Optional<Estimate> estimate(double[][] gradients) {
    List<double[]> normals = new ArrayList<>();
    active.forEach(
        limit -> normals.add(Vectors.times(-limit.sign(), gradients[1 + limit.constraint()])));
    normals.addAll(Arrays.asList(iteration.near(near).normals()));
    if (normals.stream().anyMatch(normal -> Vectors.norm(normal) == 0)) {
      return Optional.empty();
    }
    int[] ids = IntStream.range(0, normals.size()).toArray();
    double[][] units =
        normals.stream().map(normal -> Vectors.withLength(1, normal)).toArray(double[][]::new);
    Projector projector = new Projector();
    double[] rest =
        projector.projectInside(
            Vectors.times(-1, gradients[0]), new Halfspaces(ids, units, new double[ids.length]));
    if (Vectors.norm(rest) >= VerdictTuning.MULTIPLIER_ERROR * Vectors.norm(gradients[0])) {
      return Optional.empty();
    }
    double[] multipliers = new double[goal.constraints().size()];
    double[] gradient = gradients[0].clone();
    for (int i = 0; i < active.size(); i++) {
      double weight = projector.multiplier(i) / Vectors.norm(normals.get(i));
      multipliers[active.get(i).constraint()] += active.get(i).sign() * weight;
      Vectors.addTo(gradient, -weight, normals.get(i));
    }
    double[] pulls = Arrays.stream(ids).mapToDouble(projector::multiplier).toArray();
    return Optional.of(
        new Estimate(multipliers, pulls, gradients[0], gradient, areIndependent(units)));
  }

  /** The two sides of an equality count as one. */
  private boolean areIndependent(double[][] units) {
    UpdatedQr span = new UpdatedQr();
    return IntStream.range(0, units.length)
        .filter(
            i ->
                i == 0
                    || i >= active.size()
                    || active.get(i).constraint() != active.get(i - 1).constraint())
        .allMatch(i -> span.appendIfIndependent(units[i], DEPENDENT));
  }

  /** The objective's gradient and then each constraint's; empty if some line has no values. */
  private Optional<double[][]> gradients(double length) {
    UpdatedQr basis = new UpdatedQr();
    List<double[]> slopes = new ArrayList<>();
    for (double[] step : SpanningSteps.of(iteration.dimension(), iteration.near(length), length)) {
      Optional<List<TrialStep>> line =
          line(step).or(() -> line(iteration.clip(Vectors.times(-1, step))));
      if (line.isEmpty() || !basis.appendIfIndependent(line.get().get(0).step(), 0)) {
        return Optional.empty();
      }
      slopes.add(
          Vectors.plus(
              Vectors.times(4, changes(line.get().get(1))), -1, changes(line.get().get(0))));
    }
    return Optional.of(
        IntStream.rangeClosed(0, goal.constraints().size())
            .mapToObj(k -> slopes.stream().mapToDouble(along -> along[k]).toArray())
            .map(
                along -> basis.move(new double[iteration.dimension()], basis.coordinatesFor(along)))
            .toArray(double[][]::new));
  }

  /** The trials at a step's end and at its middle, if both have values. */
  private Optional<List<TrialStep>> line(double[] step) {
    return Optional.of(context.driver().probe(iteration, List.of(step, Vectors.times(0.5, step))))
        .filter(trials -> trials.size() == 2 && trials.stream().noneMatch(TrialStep::isFailure));
  }

  private double[] changes(TrialStep trial) {
    Evaluation centre = iteration.centre().evaluation();
    Evaluation end = trial.evaluation();
    double[] changes = new double[1 + centre.constraints().length];
    changes[0] = sign * (end.value().value() - centre.value().value());
    for (int j = 1; j < changes.length; j++) {
      changes[j] = end.constraints()[j - 1] - centre.constraints()[j - 1];
    }
    return changes;
  }
}
