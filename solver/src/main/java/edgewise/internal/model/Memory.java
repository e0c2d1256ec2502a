package edgewise.internal.model;

import edgewise.internal.floating.step.Quadratic;
import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The quadratic about the centre that a {@link Fit} expects before it looks at its points. */
final class Memory implements Quadratic {
  private double[] gradient;

  // Null stands for zero, which saves a large matrix and most products while a model is young.
  private double @Nullable [][] hessian;

  Memory(int dimension) {
    gradient = new double[dimension];
  }

  @Override
  public double[] gradient() {
    return gradient.clone();
  }

  @Override
  public double[] hessianTimes(double[] vector) {
    return hessian == null ? new double[vector.length] : Vectors.multiply(hessian, vector);
  }

  boolean isCurved() {
    return hessian != null;
  }

  /** A copy of the Hessian. */
  double[][] hessian() {
    return hessian == null
        ? new double[gradient.length][gradient.length]
        : Arrays.stream(hessian).map(double[]::clone).toArray(double[][]::new);
  }

  /** Adds a gradient, and a share of a Hessian. */
  void add(Derivatives more, double share) {
    Vectors.addTo(gradient, 1, more.gradient());
    if (share > 0) {
      hessian = hessian == null ? hessian() : hessian;
      more.addHessianTo(hessian, share);
    }
  }

  void forgetCurvature() {
    hessian = null;
  }

  void moveCentre(double[] step) {
    Vectors.addTo(gradient, 1, hessianTimes(step));
  }

  /** Changes the coordinates to those u for which the old ones are toOld * u. */
  void transform(double[][] toOld, double[][] toOldTransposed) {
    gradient = Vectors.multiply(toOldTransposed, gradient);
    if (hessian != null) {
      hessian = Matrices.product(toOldTransposed, Matrices.product(hessian, toOld));
    }
  }
}
