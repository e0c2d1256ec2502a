package edgewise.internal.outputs;

import static edgewise.internal.tuning.OutputTuning.PASSES;
import static edgewise.internal.tuning.OutputTuning.WALL_RANGE;

import edgewise.internal.composite.ComposedModel;
import edgewise.internal.composite.Composition;
import edgewise.internal.composite.HardRules;
import edgewise.internal.composite.Penalty;
import edgewise.internal.composite.Separator;
import edgewise.internal.composite.StepFrame;
import edgewise.internal.composite.Subproblem;
import edgewise.internal.evidence.Variation;
import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialList;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Merit;
import edgewise.internal.region.Scales;
import edgewise.internal.search.SearchContext;
import edgewise.internal.space.FeasiblePoint;
import edgewise.problem.Point;
import edgewise.problem.Sense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Where a search with models stands: its centre, its scales, and the models and the penalty that
 * judge steps from there.
 */
final class Iterate {
  private static final double HOPELESS_SHARE = 1e-6;
  private static final double DEGENERATE = 1e6;

  private final Composition composition;
  private final HardRules rules;
  private final Penalty penalty;
  private final LocalModels models;
  private SearchContext context;
  private EvaluatedPoint centre;
  private Point origin;
  private Variation variation;

  Iterate(SearchContext given, Composition composition, Evaluation start) {
    this.composition = composition;
    rules = new HardRules(given.evaluator().formulas().study());
    penalty = new Penalty(composition);
    context = given.with(penalty, given.options());
    models = new LocalModels(composition, context);
    centre = context.driver().resume(start);
    origin = start.point();
    variation = objectiveVariation();
  }

  Composition composition() {
    return composition;
  }

  SearchContext context() {
    return context;
  }

  Penalty penalty() {
    return penalty;
  }

  LocalModels models() {
    return models;
  }

  EvaluatedPoint centre() {
    return centre;
  }

  Evaluation evaluation() {
    return centre.evaluation();
  }

  void moveTo(Evaluation evaluation) {
    centre = context.driver().resume(evaluation);
  }

  void rescale(Scales scales) {
    context = context.rescaled(scales);
    models.use(context.problem());
    variation = objectiveVariation();
    origin = centre.point();
    moveTo(centre.evaluation());
  }

  private Variation objectiveVariation() {
    return new Variation(
        context.evaluator().history(), Merit.of(Sense.MINIMIZE), context.problem().scales());
  }

  /**
   * The change of the Lagrangian's largest term over a step of one scale. The penalty's own would
   * not do, since its price may be any amount too high.
   */
  double variation(Proposal proposal) {
    double own =
        Math.max(
            variation.roughlyAround(evaluation()), isDegenerate(proposal) ? 0 : proposal.pull());
    return own > 0 ? own : penalty.price();
  }

  /**
   * Whether the constraints pull against each other far more than the objective does, as at a cusp.
   */
  boolean isDegenerate(Proposal proposal) {
    double own = variation.roughlyAround(evaluation());
    return proposal.step().relaxed() || (own > 0 && proposal.pull() > DEGENERATE * own);
  }

  /** Fits a model around the centre, and minimizes it within a radius. */
  Proposal propose(double radius) {
    context.problem().scales().following(origin, centre.point()).ifPresent(this::rescale);
    ComposedModel model = models.around(evaluation(), radius);
    Optional<Separator> wall = models.wall(model.frame(), evaluation(), WALL_RANGE * radius);
    Halfspaces faces = faces(model.frame(), radius, wall);
    Subproblem.Step step =
        Subproblem.solve(model, faces, radius, penalty, models.isLean() ? 1 : PASSES);
    boolean followsWall =
        wall.filter(
                plane -> plane.distance() + Vectors.dot(plane.normal(), step.z()) < radius / 100)
            .isPresent();
    return new Proposal(model, faces, step, radius, followsWall);
  }

  /**
   * The region's faces, a wall, and floors that let a logarithmic variable fall by no larger a
   * factor than it may rise.
   */
  private Halfspaces faces(StepFrame frame, double radius, Optional<Separator> wall) {
    Halfspaces faces = frame.near(centre.location(), 2 * radius);
    List<double[]> normals = new ArrayList<>(List.of(faces.normals()));
    DoubleStream.Builder slacks = DoubleStream.builder();
    Arrays.stream(faces.slacks()).forEach(slacks);
    wall.ifPresent(
        plane -> {
          normals.add(plane.normal());
          slacks.add(plane.distance());
        });
    double[][] rates = Matrices.transpose(frame.directions());
    for (int j = 0; j < rates.length; j++) {
      double rate = Vectors.norm(rates[j]);
      double x = models.aboveOrigin(j, centre.point().get(j));
      if (x > 0 && rate > 0) {
        normals.add(Vectors.times(1 / rate, rates[j]));
        slacks.add(radius * x / (x + radius * rate));
      }
    }
    return new Halfspaces(
        IntStream.range(0, normals.size()).toArray(),
        normals.toArray(double[][]::new),
        slacks.build().toArray());
  }

  /** The error in the penalty's value at the centre. */
  double noise(Proposal proposal) {
    return Math.max(penalty.rounding(evaluation()), proposal.noise(models.noise()));
  }

  /**
   * Where the constraints are out of reach, the gain that brings them no nearer to speak of; else
   * 0.
   */
  double hopelessGain(Proposal proposal) {
    return proposal.step().relaxed()
        ? HOPELESS_SHARE * penalty.price() * penalty.violation(evaluation().constraints())
        : 0;
  }

  Iteration open() {
    return context.driver().open(centre);
  }

  /** The end of a step, moved as far as the hard rules require. */
  Optional<FeasiblePoint> end(Iteration iteration, StepFrame frame, double[] z) {
    return rules.keep(frame, centre.location(), z).map(frame::toStep).flatMap(iteration::move);
  }

  /** Evaluates the ends of some steps at once, and leaves the iteration open. */
  Iteration evaluate(StepFrame frame, List<double[]> steps, boolean halvesFailures) {
    return evaluate(frame, steps, halvesFailures ? TrialList::halvingFailures : trials -> trials);
  }

  /** Does the same with a list of trials that is set up in some way. */
  Iteration evaluate(StepFrame frame, List<double[]> steps, UnaryOperator<TrialList> setUp) {
    Iteration iteration = open();
    TrialList trials =
        TrialList.ofPoints(steps.stream().flatMap(z -> end(iteration, frame, z).stream()).toList());
    context.driver().run(iteration, setUp.apply(trials));
    return iteration;
  }

  /** Reports an iteration, and moves to its best point if that is better. */
  void close(Iteration iteration, double radius) {
    centre = context.driver().closeSearch(iteration, radius);
  }
}
