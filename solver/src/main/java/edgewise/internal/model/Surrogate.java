package edgewise.internal.model;

import static edgewise.internal.tuning.ModelTuning.GEOMETRY_SHARE;
import static edgewise.internal.tuning.ModelTuning.LINEAR_VARIANCE;
import static edgewise.internal.tuning.ModelTuning.NEW_SHARE;
import static edgewise.internal.tuning.ModelTuning.RANGE_AFTER_SHORT;
import static edgewise.internal.tuning.ModelTuning.UNSEEN;
import static edgewise.internal.tuning.ModelTuning.WITHIN_NOISE;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.step.SpanningSteps;
import edgewise.internal.floating.step.TrustRegion;
import edgewise.internal.floating.vector.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * A quadratic model in a metric of its own, and the steps that it asks for. Steps go in and out in
 * the caller's coordinates; lengths and radii are in the metric. A neighbourhood gives the faces
 * within any distance of the centre.
 */
final class Surrogate {
  private final int dimension;
  private final Interpolant model;
  private final Fit fit;
  private final Coverage coverage;
  private Projector face = new Projector();
  private Metric metric;
  private SpanningSteps sweep;
  private int swept;
  private double noise;

  /** The values that are still needed before a Hessian can say anything of the metric. */
  private int untilAdaptation;

  /** The model's unit of value, a power of two near the first change; 0 until there is one. */
  private double unit;

  /** Takes the steps that change each variable fastest, and the first radius. */
  Surrogate(double[][] axes, double radius) {
    dimension = axes[0].length;
    model = new Interpolant(axes, ModelPoints.capacityFor(dimension), radius);
    fit = model.fit();
    coverage = new Coverage(dimension);
    metric = Metric.identity(dimension);
    sweep = new SpanningSteps(dimension, 0);
    untilAdaptation = 2 * (dimension + 1);
  }

  /** The change that the model expects from a step. */
  double predict(double[] step) {
    return unit * fit.valueAt(metric.fromStep(step));
  }

  double length(double[] step) {
    return Vectors.norm(metric.fromStep(step));
  }

  /** The largest change from the centre to any of the model's points. */
  double spread() {
    return unit * fit.spread();
  }

  /** The most points that the model keeps. */
  int capacity() {
    return model.points().capacity();
  }

  /** Empty until there are enough points. */
  Optional<double[]> gradient() {
    return model.points().size() > dimension
        ? Optional.of(Vectors.times(unit, metric.toGradient(fit.gradient())))
        : Optional.empty();
  }

  /** Takes in the change along a step, and moves the centre there if told to. */
  void learn(double[] step, double change, boolean move, Radii radii) {
    double[] own = metric.fromStep(step);
    coverage.add(own, move);
    if (unit == 0 && change != 0) {
      unit = Math.scalb(1.0, Math.getExponent(change));
    }
    double scaled = change == 0 ? 0 : change / unit;
    double worthKeeping = Math.max(GEOMETRY_SHARE * radii.focus(), radii.resolution());
    model.add(own, scaled, move, worthKeeping);
    untilAdaptation--;
  }

  /** Notes the size of the error in values near the centre. */
  void setNoise(double size) {
    noise = unit == 0 ? 0 : size / unit;
    model.setNoise(noise);
  }

  /** Readies the model for steps at these radii, which follow any change of the metric. */
  void prepare(Radii radii) {
    if (untilAdaptation <= 0 && model.points().isDue()) {
      metric.adapt(model, radii.focus()).ifPresent(change -> adopt(change, radii));
    }
    model.focus(radii.focus());
  }

  /** The feasible step within a radius that the model likes best. */
  double[] minimize(DoubleFunction<Halfspaces> neighbourhood, double radius) {
    return metric.toStep(TrustRegion.minimize(fit, near(neighbourhood, radius), radius, face));
  }

  /** Feasible steps that, with the points that it was given beforehand, span all feasible ones. */
  List<double[]> firstSteps(DoubleFunction<Halfspaces> neighbourhood, double radius) {
    SpanningSteps span = new SpanningSteps(dimension, 0);
    for (double[] known : model.points().stepsWithin(RANGE_AFTER_SHORT * radius)) {
      span.cover(known, NEW_SHARE * Vectors.norm(known));
    }
    Halfspaces rows = near(neighbourhood, radius);
    return Stream.generate(() -> span.next(rows, radius))
        .takeWhile(Optional::isPresent)
        .map(step -> metric.toStep(step.orElseThrow()))
        .toList();
  }

  /**
   * Up to a number of feasible steps, in directions that no point within a range covers, and where
   * the model may be wrong by more than a share of what is at stake.
   */
  List<double[]> missingSteps(
      DoubleFunction<Halfspaces> neighbourhood,
      double range,
      double length,
      double share,
      int count) {
    coverage.survey(model.points(), range, length);
    Halfspaces rows = near(neighbourhood, length);
    return Stream.generate(() -> coverage.missing(face, rows, length))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .filter(step -> !isSure(step, share))
        .limit(count)
        .map(metric::toStep)
        .toList();
  }

  /** Feasible steps that end around a step's end. Successive calls sweep through all directions. */
  List<double[]> stepsAround(
      DoubleFunction<Halfspaces> neighbourhood, double[] step, double length, int count) {
    if (count == 0) {
      return List.of();
    }
    List<double[]> steps = new ArrayList<>();
    double[] own = metric.fromStep(step);
    Halfspaces rows = near(neighbourhood, Vectors.norm(own) + length).after(own).within(length);
    for (int tries = 0; steps.size() < count && tries < count + 2; tries++) {
      Optional<double[]> next = sweep.next(rows, length);
      next.ifPresent(offset -> steps.add(metric.toStep(Vectors.plus(own, 1, offset))));
      if (next.isEmpty()) {
        sweep = new SpanningSteps(dimension, ++swept);
        // A random first direction turns each sweep against the last.
        sweep.cover(new SplittableRandom(swept).doubles(dimension, -1, 1).toArray(), 0);
      }
    }
    return steps;
  }

  /**
   * Whether the value at a step's end would teach nothing. A steep slope is not at stake beyond the
   * least multiplier, since a step off several faces hides the one that barely holds.
   */
  private boolean isSure(double[] step, double share) {
    double variance = model.points().examine(step).novelty();
    double reach = Vectors.norm(step) / model.points().gram().kernel().scale();
    if (variance > UNSEEN * LINEAR_VARIANCE * reach * reach) {
      return false;
    }
    double slope = Math.abs(Vectors.dot(fit.gradient(), step));
    double bend = Math.abs(Vectors.dot(fit.hessianTimes(step), step)) / 2;
    double stake = bend + Math.min(slope, face.leastMultiplier() * Vectors.norm(step));
    return fit.deviation() * Math.sqrt(variance) < Math.max(share * stake, WITHIN_NOISE * noise);
  }

  private void adopt(Metric.Change change, Radii radii) {
    metric = change.metric();
    radii.scale(change.shrink());
    face = new Projector();
    coverage.reset();
  }

  private Halfspaces near(DoubleFunction<Halfspaces> neighbourhood, double distance) {
    return metric.of(neighbourhood.apply(distance)).within(distance);
  }
}
