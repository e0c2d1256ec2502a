package edgewise.internal.floating.step;

import edgewise.internal.floating.vector.Vectors;

/** The function g &middot; s + s &middot; Hs / 2 of a step s. */
public interface Quadratic {
  /** Returns g, for the caller to keep. */
  double[] gradient();

  /** Returns Hv. */
  double[] hessianTimes(double[] vector);

  /** The function g &middot; s. */
  static Quadratic linear(double[] gradient) {
    return new Quadratic() {
      @Override
      public double[] gradient() {
        return gradient.clone();
      }

      @Override
      public double[] hessianTimes(double[] vector) {
        return new double[vector.length];
      }
    };
  }

  default double[] gradientAt(double[] step) {
    return Vectors.plus(gradient(), 1, hessianTimes(step));
  }

  default double valueAt(double[] step) {
    return Vectors.dot(gradient(), step) + Vectors.dot(hessianTimes(step), step) / 2;
  }
}
