package edgewise.internal.gridsearch;

import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.model.Spectrum;
import edgewise.internal.tuning.GridTuning;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Chooses the error and the metric of a {@link Regression} under which the values are most likely.
 * The metrics are powers of the last model's curvature, so a narrow valley can look round.
 */
final class Calibration {
  // Curvatures below this share of the largest are rounding.
  private static final double FLATTEST = 1e-10;

  private final Frame frame;
  private Optional<Spectrum> curvature = Optional.empty();
  private double roughness = GridTuning.ROUGHNESS.get(0);
  private double power;
  private int fitsSinceChoice;

  Calibration(Frame frame) {
    this.frame = frame;
  }

  /** Notes the objective's latest model. */
  void observe(Taylor objective) {
    curvature = Spectrum.of(objective.hessian()).filter(spectrum -> largest(spectrum) > 0);
  }

  /**
   * Returns a quadratic for each function.
   *
   * @param changes of the variables from the centre to each point
   * @param rises for each function, its change from the centre to each point
   */
  List<Taylor> fit(List<double[]> changes, List<double[]> rises) {
    if (changes.isEmpty()) {
      return Collections.nCopies(rises.size(), Taylor.zero(frame.dimension()));
    }
    // Each function in a unit of its own, so that no square overflows.
    double[] sizes =
        rises.stream()
            .mapToDouble(
                rise -> Arrays.stream(rise).map(Math::abs).reduce(Double.MIN_NORMAL, Math::max))
            .toArray();
    List<double[]> values =
        IntStream.range(0, sizes.length)
            .mapToObj(f -> Vectors.times(1 / sizes[f], rises.get(f)))
            .toList();
    Regression regression = new Regression(frame, changes, metric(power));
    boolean chooses =
        ++fitsSinceChoice >= StrictMath.pow((double) changes.size() / GridTuning.FEW_POINTS, 3);
    Regression.Fit fit =
        chooses ? mostLikely(regression, changes, values) : regression.fit(values, roughness);
    return IntStream.range(0, sizes.length)
        .mapToObj(f -> fit.quadratic(f).affine(0, sizes[f]))
        .toList();
  }

  /** Chooses the error in the present metric, and then the metric for that error. */
  private Regression.Fit mostLikely(
      Regression present, List<double[]> changes, List<double[]> values) {
    fitsSinceChoice = 0;
    Regression.Fit best =
        GridTuning.ROUGHNESS.stream()
            .map(size -> present.fit(values, size))
            .min(Comparator.comparingDouble(Regression.Fit::misfit))
            .orElseThrow();
    roughness = best.roughness();
    double before = power;
    for (double other : GridTuning.METRIC_POWERS) {
      Regression.Fit fit =
          other == before
              ? best
              : new Regression(frame, changes, metric(other)).fit(values, roughness);
      if (fit.misfit() < best.misfit()) {
        best = fit;
        power = other;
      }
    }
    return best;
  }

  private double[][] metric(double exponent) {
    if (exponent == 0 || curvature.isEmpty()) {
      return Matrices.identity(frame.variables());
    }
    double largest = largest(curvature.get());
    double[][] reduced =
        curvature
            .get()
            .map(value -> StrictMath.pow(Math.max(FLATTEST, Math.abs(value) / largest), exponent));
    return Matrices.product(
        frame.axes(), Matrices.product(reduced, Matrices.transpose(frame.axes())));
  }

  private static double largest(Spectrum spectrum) {
    return Arrays.stream(spectrum.values()).map(Math::abs).max().orElse(0);
  }
}
