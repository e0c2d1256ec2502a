package edgewise.internal.composite;

import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import edgewise.problem.OutputFunction;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The variables and the signals along the tangent plane of a model, as functions of a step, and the
 * derivatives of known functions there. Those come from differences, since a function may be any
 * code.
 */
final class Tangent {
  // The step of a first difference, as a share of the change over a unit step.
  private static final double DIFFERENCE = 1e-6;
  // No difference is shorter than this share of the number that it changes.
  private static final double LEAST_SHARE = 1e-9;
  private static final double SECOND_DIFFERENCE = 1e-4;
  // Slopes on the two sides that differ by this share of all change show a kink.
  private static final double KINK = 1e-2;
  // A kink is left by this many differences, so that they all lie on one smooth piece.
  private static final double ASIDE = 30;

  // Short steps get shorter differences, down to this share of the usual ones.
  private static final double SHORTEST_SHARE = 1e-4;

  private final int variables;

  /** The variables, and then the signals. */
  private final double[] base;

  private final double[][] slopes;
  private double @Nullable [] differences;

  /**
   * A plane that touches a function.
   *
   * @param plane as a function of the step
   * @param partials the function's slope in each signal
   */
  record Touch(LinearForm plane, double[] partials) {}

  /** Takes for each coordinate of a step the slopes of the variables, and those of the signals. */
  Tangent(double[] x, double[] y, double[][] directions, double[][] signalSlopes) {
    variables = x.length;
    base = joined(x, y);
    slopes = new double[directions.length][];
    Arrays.setAll(slopes, i -> joined(directions[i], signalSlopes[i]));
  }

  double value(OutputFunction function, double[] step) {
    return valueAt(function, Vectors.plus(base, 1, Matrices.combine(step, slopes)));
  }

  /** The value and the slopes at the base. */
  LinearForm linearize(OutputFunction function) {
    if (function instanceof OutputFunction.Output output) {
      int position = variables + output.position();
      double[] slope = new double[slopes.length];
      for (int i = 0; i < slope.length; i++) {
        slope[i] = slopes[i][position];
      }
      return new LinearForm(base[position], slope);
    }
    return touch(function).plane();
  }

  /** The plane at the base, or that of one of the pieces that meet there. */
  Touch touch(OutputFunction function) {
    if (function instanceof OutputFunction.Output output) {
      return new Touch(
          linearize(function), Vectors.unit(base.length - variables, output.position()));
    }
    return touch(function, base, 1);
  }

  /** The plane of the piece on which a step ends. Its differences are short beside the step. */
  Touch touchAfter(OutputFunction function, double[] step) {
    double share =
        Math.max(SHORTEST_SHARE, Math.min(1, Vectors.norm(step) * SHORTEST_SHARE / DIFFERENCE));
    return touch(function, Vectors.plus(base, 1, Matrices.combine(step, slopes)), share);
  }

  /** The Hessian of a function along the plane. An entry that a kink disturbs is 0. */
  double[][] hessian(OutputFunction function) {
    double[][] near = secondDifferences(function, SECOND_DIFFERENCE);
    double[][] far = secondDifferences(function, 4 * SECOND_DIFFERENCE);
    for (int i = 0; i < near.length; i++) {
      for (int k = 0; k < near.length; k++) {
        near[i][k] = Math.abs(near[i][k] - far[i][k]) <= Math.abs(far[i][k]) / 4 ? near[i][k] : 0;
      }
    }
    return near;
  }

  private double[][] secondDifferences(OutputFunction function, double length) {
    double centre = valueAt(function, base);
    double[][] moved =
        Arrays.stream(slopes)
            .map(slope -> Vectors.plus(base, length, slope))
            .toArray(double[][]::new);
    double[] values = Arrays.stream(moved).mapToDouble(point -> valueAt(function, point)).toArray();
    double[][] hessian = new double[slopes.length][slopes.length];
    for (int i = 0; i < slopes.length; i++) {
      for (int k = 0; k <= i; k++) {
        double both = valueAt(function, Vectors.plus(moved[i], length, slopes[k]));
        hessian[i][k] = (both - values[i] - values[k] + centre) / (length * length);
        hessian[k][i] = hessian[i][k];
      }
    }
    return hessian;
  }

  private Touch touch(OutputFunction function, double[] wanted, double share) {
    double[] point = wanted;
    double[] gradient = new double[base.length];
    SplittableRandom random = new SplittableRandom(0);
    for (int k = 0; k < 3 && !differentiate(function, point, share, gradient); k++) {
      point = wanted.clone();
      for (int j = 0; j < point.length; j++) {
        point[j] += ASIDE * share * random.nextDouble(-1, 1) * differences()[j];
      }
    }
    double constant =
        valueAt(function, point) - Vectors.dot(gradient, Vectors.plus(point, -1, base));
    return new Touch(
        new LinearForm(
            Double.isFinite(constant) ? constant : valueAt(function, base),
            Vectors.multiply(slopes, gradient)),
        Arrays.copyOfRange(gradient, variables, gradient.length));
  }

  /** Fills in the gradient, and tells whether the function is smooth at the point. */
  private boolean differentiate(
      OutputFunction function, double[] point, double share, double[] gradient) {
    double bend = bend(function, point, share, gradient);
    // Near a smooth minimum the slopes on the two sides differ too, but half as much over half the
    // step.
    return bend == 0 || bend(function, point, share / 2, gradient) < bend / 3;
  }

  /**
   * Fills in the gradient, and returns the largest second difference unless that is small beside
   * the first.
   */
  private double bend(OutputFunction function, double[] point, double share, double[] gradient) {
    double[] x = Arrays.copyOf(point, variables);
    double[] y = Arrays.copyOfRange(point, variables, point.length);
    double centre = function.value(x, y);
    double change = 0;
    double bend = 0;
    for (int j = 0; j < point.length; j++) {
      double[] part = j < variables ? x : y;
      int k = j < variables ? j : j - variables;
      double up = point[j] + share * differences()[j];
      double down = point[j] - share * differences()[j];
      part[k] = up;
      double rise = function.value(x, y) - centre;
      part[k] = down;
      double fall = centre - function.value(x, y);
      part[k] = point[j];
      // At the edge of its domain a function has a slope on one side only.
      rise = Double.isFinite(rise) ? rise : Double.isFinite(fall) ? fall : 0;
      fall = Double.isFinite(fall) ? fall : rise;
      gradient[j] = up > down ? (rise + fall) / (up - down) : 0;
      change = Math.max(change, Math.abs(rise) + Math.abs(fall));
      bend = Math.max(bend, Math.abs(rise - fall));
    }
    return bend <= KINK * change + 8 * Math.ulp(centre) ? 0 : bend;
  }

  private double[] differences() {
    if (differences == null) {
      differences = new double[base.length];
      for (int j = 0; j < base.length; j++) {
        double rate = 0;
        for (double[] slope : slopes) {
          rate = Math.max(rate, Math.abs(slope[j]));
        }
        differences[j] = Math.max(DIFFERENCE * rate, LEAST_SHARE * Math.abs(base[j]));
      }
    }
    return differences;
  }

  private double valueAt(OutputFunction function, double[] point) {
    return function.value(
        Arrays.copyOf(point, variables), Arrays.copyOfRange(point, variables, point.length));
  }

  private static double[] joined(double[] first, double[] second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
