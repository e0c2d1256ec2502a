package edgewise.internal.outputs;

import static edgewise.internal.tuning.OutputTuning.CLIMBS;
import static edgewise.internal.tuning.OutputTuning.EXTRA_POINTS;
import static edgewise.internal.tuning.OutputTuning.LEAN_WORK;
import static edgewise.internal.tuning.OutputTuning.MOST_POINTS;
import static edgewise.internal.tuning.OutputTuning.POINTS_PER_DIMENSION;

import edgewise.internal.composite.ComposedModel;
import edgewise.internal.composite.Composition;
import edgewise.internal.composite.Separator;
import edgewise.internal.composite.StepFrame;
import edgewise.internal.evaluation.History;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.region.Scales;
import edgewise.internal.regression.Learner;
import edgewise.internal.regression.OutputModel;
import edgewise.internal.regression.Samples;
import edgewise.internal.regression.Warp;
import edgewise.internal.search.PreparedProblem;
import edgewise.internal.search.SearchContext;
import edgewise.internal.tuning.VerdictTuning;
import edgewise.number.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the evaluations that a model around a centre rests on, and fits it. */
final class LocalModels {
  // A point is in the centre's own region if no more than this share of its offset leaves that.
  private static final double OFF_REGION = 1e-3;
  // Points this many times nearer to each other than noise lets slopes show are as one.
  private static final double CROWDED = 30;
  // A positive range spans decades if its ends are this factor apart.
  private static final double WIDE_RANGE = 10;
  // The origin of such a variable's logarithm is this share of its scale below 0.
  private static final double ORIGIN_SHARE = 0.003;
  // Failures may be accidents, so a wall is tested again after this many evaluations without one.
  private static final int WALL_MEMORY = 5;

  // The points for each dimension of a lean model with many signals, beside the extra ones.
  private static final double LEAN_POINTS = 1.25;
  // A lean model's kernel takes one step for this many models.
  private static final int LEAN_CLIMB_PERIOD = 8;

  private final Composition composition;
  private final History history;
  private final List<Known> known = new ArrayList<>();
  private final List<double[]> failed = new ArrayList<>();
  private Scales scales;
  private ReducedRegion region;
  private Learner learner;
  private double[] noise;
  private double spacing;
  private int seen;
  private int latestFailure;
  private int models;

  private record Known(double[] x, double[] signals) {}

  LocalModels(Composition composition, SearchContext context) {
    this.composition = composition;
    history = context.evaluator().history();
    scales = context.problem().scales();
    region = context.problem().region();
    learner = new Learner(region.variables());
    noise = new double[composition.signals()];
  }

  /** The deviation of each signal, where it was measured. */
  double[] noise() {
    return noise;
  }

  /**
   * Takes in the noise, and the length below which it hides slopes. What was learnt from it is
   * dropped.
   */
  void learnNoise(double[] deviations, double shortest) {
    noise = deviations;
    spacing = shortest / CROWDED;
    learner = new Learner(region.variables());
  }

  /** Drops the noise that was measured elsewhere, if any was. */
  void forgetNoise() {
    if (spacing > 0) {
      learnNoise(new double[noise.length], 0);
    }
  }

  /**
   * Each signal's steepest slope to the nearest points that are too far for noise to matter; or 0.
   */
  double[] steepestSlopes(StepFrame frame, Evaluation centre) {
    double[] x = centre.point().toArray();
    double[] signals = composition.signals(centre);
    double[] slopes = new double[signals.length];
    nearest(frame::length, x)
        .dropWhile(
            point -> frame.length(Vectors.plus(point.x(), -1, x)) < VerdictTuning.VARIATION_FROM)
        .limit(capacity())
        .forEach(
            point -> {
              double distance = frame.length(Vectors.plus(point.x(), -1, x));
              Arrays.setAll(
                  slopes,
                  k -> Math.max(slopes[k], Math.abs(point.signals()[k] - signals[k]) / distance));
            });
    return slopes;
  }

  /** Follows a change of scales. */
  void use(PreparedProblem problem) {
    scales = problem.scales();
    region = problem.region();
  }

  /** Whether the problem is so large that the solver's own time needs care. */
  boolean isLean() {
    double dimension = region.dimension();
    return dimension * dimension * (composition.signals() + 2 * dimension) > LEAN_WORK;
  }

  StepFrame frame(Evaluation centre) {
    return new StepFrame(region, learner.lengths(priorLengths(centre)));
  }

  /** The steps to the evaluated points within a distance, nearest first. */
  List<double[]> stepsWithin(StepFrame frame, Evaluation centre, double distance) {
    double[] x = centre.point().toArray();
    return nearest(frame::length, x)
        .map(point -> Vectors.plus(point.x(), -1, x))
        .takeWhile(offset -> frame.length(offset) <= distance)
        .filter(offset -> Vectors.norm(frame.of(offset)) >= (1 - OFF_REGION) * frame.length(offset))
        .map(frame::of)
        .toList();
  }

  /** The wall that the failures within a distance suggest, if they suggest one. */
  Optional<Separator> wall(StepFrame frame, Evaluation centre, double distance) {
    double[] x = centre.point().toArray();
    List<double[]> steps =
        failed.stream()
            .map(point -> Vectors.plus(point, -1, x))
            .filter(offset -> frame.length(offset) <= distance)
            .map(frame::of)
            .toList();
    return steps.size() < 2 || seen - latestFailure > WALL_MEMORY
        ? Optional.empty()
        : Separator.between(stepsWithin(frame, centre, distance), steps, distance);
  }

  ComposedModel around(Evaluation centre, double radius) {
    int climbs = isLean() ? (models++ % LEAN_CLIMB_PERIOD == 0 ? 1 : 0) : CLIMBS;
    OutputModel model = learner.fit(samples(centre, radius), priorLengths(centre), climbs);
    return new ComposedModel(composition, model, frame(centre), centre);
  }

  private Samples samples(Evaluation centre, double radius) {
    double[] x = centre.point().toArray();
    double[] lengths = learner.lengths(priorLengths(centre));
    SampleSet set =
        new SampleSet(
            x, composition.signals(centre), lengths, radius, spacing, composition.isFit());
    Iterator<Known> points = nearest(offset -> StepFrame.length(offset, lengths), x).iterator();
    while (points.hasNext() && set.size() < capacity()) {
      Known point = points.next();
      set.offer(point.x(), point.signals());
    }
    double[] centres =
        IntStream.range(0, x.length).mapToDouble(j -> aboveOrigin(j, x[j])).toArray();
    return set.samples(new Warp(centres), noise);
  }

  /**
   * A variable's distance from the origin of its logarithm, if it is modelled by one; else 0. That
   * is so where the user says, and where a positive range spans decades, since such a lower bound
   * often keeps a pole away. There the origin is a little below 0, so that a tiny bound can be
   * reached and left.
   */
  double aboveOrigin(int j, double value) {
    if (scales.logarithmic().contains(j)) {
      return value;
    }
    Interval bounds = region.system().bounds().get(j);
    boolean spansDecades =
        bounds.doubleMin() > 0 && bounds.doubleMax() > WIDE_RANGE * bounds.doubleMin();
    return scales.isGuess(j) && spansDecades ? value + ORIGIN_SHARE * scales.get(j) : 0;
  }

  private int capacity() {
    int dimension = region.dimension();
    double few =
        (isLean() && composition.signals() > dimension ? LEAN_POINTS : 2) * dimension
            + EXTRA_POINTS;
    return (int)
        (isLean()
            ? few
            : Math.min(
                POINTS_PER_DIMENSION * dimension + EXTRA_POINTS, Math.max(MOST_POINTS, few)));
  }

  private double[] priorLengths(Evaluation centre) {
    double[] lengths = new double[region.variables()];
    Arrays.setAll(
        lengths,
        j -> {
          double above = aboveOrigin(j, centre.point().get(j));
          return above > 0 ? above : scales.get(j);
        });
    return lengths;
  }

  private Stream<Known> nearest(ToDoubleFunction<double[]> length, double[] x) {
    for (List<Evaluation> all = history.all(); seen < all.size(); seen++) {
      if (all.get(seen).isFailure()) {
        failed.add(all.get(seen).point().toArray());
        latestFailure = seen;
      } else {
        known.add(new Known(all.get(seen).point().toArray(), composition.signals(all.get(seen))));
      }
    }
    double[] distances =
        known.stream()
            .mapToDouble(point -> length.applyAsDouble(Vectors.plus(point.x(), -1, x)))
            .toArray();
    return IntStream.range(0, distances.length)
        .filter(i -> distances[i] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> distances[i]))
        .map(known::get);
  }
}
