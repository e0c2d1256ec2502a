package edgewise.internal.composite;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.regression.OutputModel;
import java.util.Arrays;
import java.util.List;

/**
 * The objective and the constraints that a model of the signals predicts around a centre, in a
 * frame.
 */
public final class ComposedModel {
  private final Composition composition;
  private final OutputModel model;
  private final StepFrame frame;
  private final double[] x;
  private final double[] signals;
  private final List<Limit> limits;

  /**
   * What is predicted at the end of a step.
   *
   * @param objective what is minimized
   */
  public record Prediction(double[] z, double[] signals, double objective, double[] constraints) {
    /**
     * The change of a penalty function from another prediction; infinite where a formula is
     * undefined.
     */
    public double changeFrom(Prediction other, Penalty penalty) {
      double change =
          objective
              - other.objective
              + penalty.price()
                  * (penalty.violation(constraints) - penalty.violation(other.constraints));
      return Double.isNaN(change) ? Double.POSITIVE_INFINITY : change;
    }
  }

  public ComposedModel(
      Composition composition, OutputModel model, StepFrame frame, Evaluation centre) {
    this.composition = composition;
    this.model = model;
    this.frame = frame;
    x = centre.point().toArray();
    signals = composition.signals(centre);
    limits = Limit.of(composition.constraints());
  }

  public StepFrame frame() {
    return frame;
  }

  public Prediction at(double[] z) {
    double[] offset = frame.offset(z);
    double[] end = Vectors.plus(x, 1, offset);
    double[] predicted =
        Vectors.norm(z) == 0 ? signals : Vectors.plus(signals, 1, model.changes(offset));
    return new Prediction(
        z,
        predicted,
        composition.objective(end, predicted),
        composition.constraintValues(end, predicted));
  }

  /** The covariance of the errors in the slopes at the centre, for a function of size 1. */
  public double[][] slopeCovariance() {
    return model.slopeCovariance(frame.directions());
  }

  /** The size of a weighted sum of the signals. */
  public double size(double[] weights) {
    return model.size(weights);
  }

  /** For each signal, about its change over a step of length 1. */
  public double[] signalSlopes() {
    double[] largest = new double[signals.length];
    for (int i = 0; i < frame.dimension(); i++) {
      double[] changes = model.changes(Vectors.times(0.1, frame.directions()[i]));
      Arrays.setAll(largest, k -> Math.max(largest[k], Math.abs(changes[k]) / 0.1));
    }
    return largest;
  }

  Composition composition() {
    return composition;
  }

  List<Limit> limits() {
    return limits;
  }

  Tangent tangent(double[] z, double[] signalsThere) {
    double[] offset = frame.offset(z);
    return new Tangent(
        Vectors.plus(x, 1, offset),
        signalsThere,
        frame.directions(),
        model.slopes(offset, frame.directions()));
  }

  double[][] signalHessian(double[] weights, double[] z) {
    return model.hessian(weights, frame.offset(z), frame.directions());
  }
}
