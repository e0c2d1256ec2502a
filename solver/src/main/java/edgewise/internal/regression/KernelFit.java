package edgewise.internal.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Moves a kernel's parameters towards the most probable ones, a few steps with each new model. It
 * uses only the signs of the gradient, as Rprop does (Riedmiller and Braun 1993), since the
 * likelihood changes with every point. All parameters are logarithms, with normal priors.
 */
final class KernelFit {
  // The prior of the kernel's weights: each degree counts less than the last, and a power of one
  // variable more than a mixed term.
  private static final double[] WEIGHTS = {2, 0, -2, -4, 1, -1, -3, -7};

  private static final double FIRST_STEP = 0.3;
  private static final double SHORTEST_STEP = 0.05;
  private static final double LONGEST_STEP = 0.7;
  private static final double GROWTH = 1.3;

  // No parameter leaves its prior by more than this, a factor of about a million.
  private static final double FURTHEST = 14;

  private final List<Parameter> weights;
  private final List<Parameter> stretches;

  /**
   * A factor of all lengths, so that a wrong guess of their common size is one surprise and not
   * many.
   */
  private final Parameter common = new Parameter(3, LONGEST_STEP);

  /** A parameter, as its distance from the prior's mean. */
  private static final class Parameter {
    private final double variance;
    private final double longestStep;
    private double departure;
    private double step = FIRST_STEP;
    private double lastSlope;

    Parameter(double deviation, double longestStep) {
      variance = deviation * deviation;
      this.longestStep = longestStep;
    }

    void climb(double likelihoodSlope) {
      double slope = likelihoodSlope - departure / variance;
      if (Double.isFinite(slope)) {
        double factor = slope * lastSlope > 0 ? GROWTH : slope * lastSlope < 0 ? 0.5 : 1;
        step = Math.min(longestStep, Math.max(SHORTEST_STEP, factor * step));
        departure += Math.copySign(Math.min(step, Math.abs(slope) * variance), slope);
        departure = Math.max(-FURTHEST, Math.min(FURTHEST, departure));
        lastSlope = slope;
      }
    }
  }

  KernelFit(int variables) {
    weights =
        Stream.generate(() -> new Parameter(3, 2 * LONGEST_STEP)).limit(WEIGHTS.length).toList();
    stretches = Stream.generate(() -> new Parameter(1.5, LONGEST_STEP)).limit(variables).toList();
  }

  /** The kernel, for the lengths that are expected before any value is known. */
  TaylorKernel kernel(double[] priorLengths) {
    double[] own = new double[WEIGHTS.length];
    Arrays.setAll(own, i -> StrictMath.exp(WEIGHTS[i] + weights.get(i).departure));
    return new TaylorKernel(own, stretched(priorLengths, common.departure, 1));
  }

  /**
   * Lengths halfway between the prior's and the kernel's, with the prior's geometric mean. A
   * variable that has acted linearly so far has a very long one in the kernel, and may not keep to
   * that.
   */
  double[] proportions(double[] priorLengths) {
    double mean = stretches.stream().mapToDouble(stretch -> stretch.departure).average().orElse(0);
    return stretched(priorLengths, -mean, 0.5);
  }

  /** Takes one step, given the log-likelihood's slopes in the weights and then in the lengths. */
  void climb(double[] slopes) {
    IntStream.range(0, WEIGHTS.length).forEach(i -> weights.get(i).climb(slopes[i]));
    IntStream.range(0, stretches.size())
        .forEach(j -> stretches.get(j).climb(slopes[WEIGHTS.length + j]));
    common.climb(Arrays.stream(slopes).skip(WEIGHTS.length).sum());
  }

  private double[] stretched(double[] priorLengths, double shift, double power) {
    double[] lengths = new double[priorLengths.length];
    Arrays.setAll(
        lengths,
        j -> priorLengths[j] * StrictMath.exp(power * (stretches.get(j).departure + shift)));
    return lengths;
  }
}
