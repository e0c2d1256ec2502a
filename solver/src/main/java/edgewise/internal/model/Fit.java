package edgewise.internal.model;

import edgewise.internal.floating.step.Quadratic;
import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.tuning.ModelTuning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A quadratic that takes one output's values at a model's points, and changes as little as it can
 * with each new value, so that curvature accumulates as in a quasi-Newton method. Steps and values
 * are relative to the centre, so it is as accurate far from the origin as near it.
 */
final class Fit implements Quadratic {
  private final ModelPoints points;
  private final List<Share> shares = new ArrayList<>(List.of(new Share(0)));
  private final double[] axisCurvatures;
  private double[][] hessian;
  private double[] gradient;
  private int timesOutdone;

  /** A point's value, and its part of the Hessian: curvature * offset * offset'. */
  private static final class Share {
    double value;
    double curvature;

    Share(double value) {
      this.value = value;
    }
  }

  /** Starts from zero, for points that hold the centre alone. */
  Fit(ModelPoints points) {
    int dimension = points.offset(0).length;
    this.points = points;
    axisCurvatures = new double[points.axes().length];
    hessian = new double[dimension][dimension];
    gradient = new double[dimension];
  }

  @Override
  public double[] gradient() {
    return gradient.clone();
  }

  @Override
  public double[] hessianTimes(double[] vector) {
    double[] product = Vectors.multiply(hessian, vector);
    addAlongAxes(product, axisCurvatures, vector);
    for (int i = 0; i < shares.size(); i++) {
      double curvature = shares.get(i).curvature;
      if (curvature != 0) {
        double[] offset = points.offset(i);
        Vectors.addTo(product, curvature * Vectors.dot(offset, vector), offset);
      }
    }
    return product;
  }

  /** The largest change from the centre to any point. */
  double spread() {
    return shares.stream().mapToDouble(share -> Math.abs(share.value)).max().orElse(0);
  }

  /** Gathers all parts of the Hessian into the explicit matrix, and returns that itself. */
  double[][] hessian() {
    releaseAll();
    for (int j = 0; j < axisCurvatures.length; j++) {
      addToHessian(axisCurvatures[j], points.axes()[j]);
    }
    Arrays.fill(axisCurvatures, 0);
    return hessian;
  }

  /**
   * Returns a new value less the prediction for it, and notes whether the least quadratic through
   * the points, which has no memory, predicts it far better.
   */
  double error(double[] step, Gram.Candidate candidate, double value) {
    double error = value - valueAt(step);
    double memoryless = 0;
    for (int i = 0; i < shares.size(); i++) {
      memoryless += candidate.lagrange()[i] * shares.get(i).value;
    }
    boolean outdone = Math.abs(value - memoryless) < ModelTuning.OUTDONE * Math.abs(error);
    timesOutdone = outdone ? timesOutdone + 1 : 0;
    return error;
  }

  /** Drops the memory if it has been outdone too often, and tells whether it did. */
  boolean forgetIfOutdone() {
    if (timesOutdone < ModelTuning.OUTDONE_TIMES) {
      return false;
    }
    Arrays.fill(gradient, 0);
    Arrays.fill(axisCurvatures, 0);
    Arrays.stream(hessian).forEach(row -> Arrays.fill(row, 0));
    shares.forEach(share -> share.curvature = 0);
    timesOutdone = 0;
    return true;
  }

  /** Stops interpolating at a point that is about to be removed. The quadratic does not change. */
  void remove(int i) {
    release(i);
    shares.remove(i);
  }

  /** Notes the value of the newest point. */
  void append(double value) {
    shares.add(new Share(value));
  }

  /** Adds the quadratic with these weights of the points' kernels. */
  void correct(double[] weights) {
    double[] centre = points.offset(points.centre());
    Vectors.addTo(gradient, 1, points.gram().gradient(weights, centre));
    double[] curvatures = points.gram().axisCurvatures(weights);
    addAlongAxes(gradient, curvatures, centre);
    Vectors.addTo(axisCurvatures, 1, curvatures);
    for (int i = 0; i < shares.size(); i++) {
      shares.get(i).curvature += points.gram().curvature(weights[i]);
    }
  }

  /** Follows the centre along a step, to the newest point. */
  void moveCentre(double[] step) {
    Vectors.addTo(gradient, 1, hessianTimes(step));
    double change = shares.get(shares.size() - 1).value;
    shares.forEach(share -> share.value -= change);
  }

  /** Moves the points' parts of the Hessian into the explicit matrix, so that they may shift. */
  void releaseAll() {
    IntStream.range(0, shares.size()).forEach(this::release);
  }

  /** Follows {@link ModelPoints#refactor}, and corrects all errors that rounding has left. */
  void refit(int[] kept) {
    List<Share> reordered = Arrays.stream(kept).mapToObj(shares::get).toList();
    shares.clear();
    shares.addAll(reordered);
    double[] errors = new double[kept.length];
    Arrays.setAll(errors, i -> shares.get(i).value - valueAt(points.offset(i)));
    correct(points.gram().weights(errors));
  }

  /** Changes the coordinates to those u for which the old ones are toOld * u. */
  void transform(double[][] toOld, double[][] toOldTransposed) {
    hessian = Matrices.product(toOldTransposed, Matrices.product(hessian(), toOld));
    gradient = Vectors.multiply(toOldTransposed, gradient);
  }

  /** Whether the value at the centre is 0, as all others are measured from it. */
  boolean isCentred() {
    return shares.size() == points.size() && shares.get(points.centre()).value == 0;
  }

  private void release(int i) {
    addToHessian(shares.get(i).curvature, points.offset(i));
    shares.get(i).curvature = 0;
  }

  private void addToHessian(double curvature, double[] along) {
    for (int j = 0; j < hessian.length && curvature != 0; j++) {
      Vectors.addTo(hessian[j], curvature * along[j], along);
    }
  }

  private void addAlongAxes(double[] sum, double[] curvatures, double[] vector) {
    double[][] axes = points.axes();
    for (int j = 0; j < axes.length; j++) {
      Vectors.addTo(sum, curvatures[j] * Vectors.dot(axes[j], vector), axes[j]);
    }
  }
}
