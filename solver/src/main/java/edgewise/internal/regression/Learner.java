package edgewise.internal.regression;

import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits a search's successive models, and carries what the values showed of the kernel from each to
 * the next.
 */
public final class Learner {
  // So many outputs, evenly spread, stand for all in the likelihood.
  private static final int MOST_OUTPUTS = 16;
  // Outputs of one black box are far from independent, so together they count as this many.
  private static final double INDEPENDENT_OUTPUTS = 2;
  // A change of this many deviations of the noise shows the function's own size.
  private static final double CLEAR = 10;

  private final KernelFit fit;

  public Learner(int variables) {
    fit = new KernelFit(variables);
  }

  /** For each variable, a length over which the outputs vary about as much as over the others'. */
  public double[] lengths(double[] priorLengths) {
    return fit.proportions(priorLengths);
  }

  /** Fits a model, after some steps towards the most probable kernel. */
  public OutputModel fit(Samples samples, double[] priorLengths, int climbs) {
    int outputs = samples.outputs();
    int count = Math.min(outputs, MOST_OUTPUTS);
    int[] chosen = IntStream.range(0, count).map(i -> (int) ((long) i * outputs / count)).toArray();
    List<double[]> functions = Arrays.stream(chosen).mapToObj(samples::column).toList();
    List<double[]> offsets = samples.warpedOffsets();
    for (int k = 0; ; k++) {
      TaylorKernel kernel = fit.kernel(priorLengths);
      Regression regression =
          new Regression(
              kernel,
              offsets,
              noise(
                  kernel,
                  offsets,
                  functions,
                  Arrays.stream(chosen).mapToDouble(output -> samples.noise()[output]).toArray()));
      if (k == climbs) {
        return new OutputModel(samples, regression);
      }
      fit.climb(
          Vectors.times(
              Math.min(count, INDEPENDENT_OUTPUTS), regression.likelihoodGradient(functions)));
    }
  }

  /** The variance of the noise over that of the function, for the noisiest of some outputs. */
  private static double noise(
      TaylorKernel kernel, List<double[]> offsets, List<double[]> functions, double[] deviations) {
    double[] priors =
        offsets.stream().map(kernel::scaled).mapToDouble(a -> kernel.value(a, a)).toArray();
    double noisiest = 0;
    for (int k = 0; k < deviations.length; k++) {
      double deviation = deviations[k];
      double[] changes = functions.get(k);
      double variance =
          IntStream.range(0, changes.length)
              .filter(i -> Math.abs(changes[i]) > CLEAR * deviation)
              .mapToDouble(i -> changes[i] / deviation * changes[i] / deviation / priors[i])
              .average()
              .orElse(Double.POSITIVE_INFINITY);
      noisiest = Math.max(noisiest, 1 / variance);
    }
    return noisiest;
  }
}
