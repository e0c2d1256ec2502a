package edgewise.benchmarks.tuning;

import java.util.Arrays;

/** Smooth functions of any dimension whose least value is 0, at the origin. */
enum Shape {
  QUADRATIC {
    @Override
    double value(double[] z) {
      return Arrays.stream(z).map(t -> t * t).sum();
    }
  },

  /** Convex and lopsided, with curvature that fades far from the minimum, as in a likelihood. */
  LOGISTIC {
    @Override
    double value(double[] z) {
      return Arrays.stream(z)
          .map(t -> StrictMath.log1p(StrictMath.expm1(2 * t) / 4) - t / 2 + t * t / 50)
          .sum();
    }
  },

  /** Convex, with curvature that grows far from the minimum. */
  STEEP {
    @Override
    double value(double[] z) {
      double squares = QUADRATIC.value(z);
      return Arrays.stream(z).map(t -> StrictMath.expm1(t) - t).sum() + squares * squares / 10;
    }
  },

  /** A chain of curved valleys, which is not convex. */
  VALLEY {
    @Override
    double value(double[] z) {
      double sum = z[0] * z[0];
      for (int j = 1; j < z.length; j++) {
        double across = z[j] + StrictMath.hypot(1, 1.5 * z[j - 1]) - 1;
        sum += 8 * across * across + z[j] * z[j] / 5;
      }
      return sum;
    }
  };

  abstract double value(double[] z);
}
