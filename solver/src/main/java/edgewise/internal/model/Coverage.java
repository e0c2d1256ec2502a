package edgewise.internal.model;

import static edgewise.internal.tuning.ModelTuning.NEW_SHARE;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.step.SpanningSteps;
import edgewise.internal.floating.vector.Vectors;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The directions in which a model has a point near its centre. Once those span the feasible steps,
 * the model's gradient is accurate at that scale, so a poor step is the radius's fault.
 */
final class Coverage {

  // A point this much nearer than the steps to come shows mostly rounding.
  private static final double TOO_NEAR = 0.01;

  // The span is kept, as it costs O(d^3), while its lengths change by less than these factors.
  private static final double SAME_RANGE = 1.5;
  private static final double SAME_LENGTH = 3;

  private final int dimension;
  private final SplittableRandom random = new SplittableRandom(1);
  private SpanningSteps span;
  private double range;
  private double length;
  private double travelled;
  private int points;

  Coverage(int dimension) {
    this.dimension = dimension;
    span = new SpanningSteps(dimension, 0);
  }

  /** Counts the model's points within a range, for missing steps of some length. */
  void survey(ModelPoints model, double newRange, double newLength) {
    boolean sameRange = newRange >= range / SAME_RANGE && newRange <= SAME_RANGE * range;
    if (sameRange && travelled <= newRange && newLength <= SAME_LENGTH * length) {
      return;
    }
    span = new SpanningSteps(dimension, points);
    range = newRange;
    length = newLength;
    travelled = 0;
    for (double[] step : model.stepsWithin(range)) {
      span.cover(step, NEW_SHARE * Math.max(Vectors.norm(step), TOO_NEAR * length));
    }
  }

  /**
   * A step in a missing direction, now counted. Those along the face, where steps go, are first.
   */
  Optional<double[]> missing(Projector face, Halfspaces rows, double stepLength) {
    Optional<double[]> along =
        face.activeCount() > 0
            ? span.nextAlong(face, rows, stepLength, random.doubles(dimension, -1, 1).toArray())
            : Optional.empty();
    return along.or(() -> span.next(rows, stepLength));
  }

  /** Counts a new point, to which the centre may have moved. */
  void add(double[] step, boolean moved) {
    double distance = Vectors.norm(step);
    if (distance <= range) {
      span.cover(step, NEW_SHARE * distance);
    }
    travelled += moved ? distance : 0;
    points++;
  }

  /** Forgets the span, because the coordinates changed. */
  void reset() {
    range = 0;
  }
}
