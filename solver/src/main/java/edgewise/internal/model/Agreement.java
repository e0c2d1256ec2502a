package edgewise.internal.model;

import static edgewise.internal.tuning.ModelTuning.FEWEST_SPARE;
import static edgewise.internal.tuning.ModelTuning.SURPRISE;

import edgewise.internal.floating.vector.Vectors;

/**
 * Follows the values while points are factored from the nearest outward, and tells whether the next
 * one agrees with the nearer ones. One that does not, such as a value beside a pole, would swamp
 * all the others in a Gaussian fit.
 */
final class Agreement {
  private final int dimension;
  private final double[] values;
  private final double[] innovations;
  private double squares;
  private int count;

  /** Takes the values less any linear function. */
  Agreement(int dimension, double[] values) {
    this.dimension = dimension;
    this.values = values;
    innovations = new double[values.length];
  }

  /** Whether value i, at a candidate, is within reason of what the accepted ones predict. */
  boolean holds(int i, Gram.Candidate candidate) {
    int spare = count - dimension - 1;
    double innovation = innovation(i, candidate);
    return spare < FEWEST_SPARE || innovation * innovation <= SURPRISE * squares / spare;
  }

  void accept(int i, Gram.Candidate candidate) {
    innovations[count] = innovation(i, candidate);
    squares += innovations[count] * innovations[count];
    count++;
  }

  /** The error of the prediction, in the kernel's standard deviations. */
  private double innovation(int i, Gram.Candidate candidate) {
    return (values[i] - Vectors.dot(candidate.forward(), innovations))
        / Math.sqrt(candidate.novelty());
  }
}
