package edgewise.internal.stochastic;

import static edgewise.internal.tuning.RegressionTuning.HALF_WEIGHT;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.merit.Evaluation;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * A quadratic fitted to the means of a quantity by weighted least squares. A quadratic's own error
 * grows with the cube of the distance, so a point's weight falls with its sixth power. A weak
 * normal prior on the coefficients makes the fit unique while there are few points.
 */
final class Regression {
  // The prior's deviations, in units of the spread of the values.
  private static final double PRIOR_SLOPE = 30;
  private static final double PRIOR_CURVATURE = 3;
  // The values count as having at least this error, so that the fit never quite interpolates.
  private static final double LEAST_ERROR = 3e-3;

  private final List<Sample> samples;
  private final int dimension;
  private final double[] means;
  private final double level;
  private final double spread;
  private final double error;
  private final DMatrixRMaj factor;
  private final Surface surface;

  /**
   * Evaluations as seen from the centre.
   *
   * @param u where they are, in the ellipsoid's coordinates
   */
  record Sample(double[] u, Repeats repeats) {
    double closeness() {
      double squared = Vectors.dot(u, u) / (HALF_WEIGHT * HALF_WEIGHT);
      return 1 / (1 + squared * squared * squared);
    }

    double weight() {
      return repeats.count() * closeness();
    }

    /** Whether it is in the ellipsoid, or nearly. */
    boolean isInside() {
      return Vectors.norm(u) <= HALF_WEIGHT;
    }
  }

  /** Takes samples with values, and the deviation of one value, which must be positive. */
  Regression(List<Sample> samples, ToDoubleFunction<Evaluation> quantity, double noise) {
    this.samples = samples;
    dimension = samples.get(0).u().length;
    double[] values = samples.stream().mapToDouble(s -> s.repeats().mean(quantity)).toArray();
    double[] weights = samples.stream().mapToDouble(Sample::weight).toArray();
    double total = Arrays.stream(weights).sum();
    level = Vectors.dot(Vectors.times(1 / total, weights), values);
    means = values;
    double[] offsets = new double[values.length];
    Arrays.setAll(offsets, i -> (values[i] - level) * Math.sqrt(weights[i] / total));
    spread = Vectors.norm(offsets);
    error = Math.max(noise, LEAST_ERROR * spread);

    int size = Surface.size(dimension);
    factor = new DMatrixRMaj(size, size);
    double[] right = new double[size];
    for (int i = 0; i < values.length; i++) {
      double[] terms = Surface.terms(samples.get(i).u());
      Vectors.addTo(right, weights[i] * (values[i] - level), terms);
      addOuterProduct(weights[i], terms);
    }
    for (int k = 1; k < size; k++) {
      double prior = (k <= dimension ? PRIOR_SLOPE : PRIOR_CURVATURE) * Math.max(spread, error);
      factor.add(k, k, (error / prior) * (error / prior));
    }
    if (!DecompositionFactory_DDRM.chol(size, true).decompose(factor)) {
      throw new IllegalStateException("the prior keeps the normal equations positive definite");
    }
    TriangularSolver_DDRM.solveL(factor.data, right, size);
    TriangularSolver_DDRM.solveTranL(factor.data, right, size);
    right[0] += level;
    surface = Surface.of(dimension, right);
  }

  Surface surface() {
    return surface;
  }

  /**
   * Whether the fitted values vary more than a fit to noise of some deviation would: chi-squared.
   */
  boolean explains(double noise) {
    double sum = 0;
    for (Sample sample : samples) {
      double deviations = (surface.at(sample.u()) - level) / noise;
      sum += sample.weight() * deviations * deviations;
    }
    return sum > 2 * factor.numRows + 4 * Math.sqrt(2.0 * factor.numRows);
  }

  /** The deviation that the fit has assumed for one value. */
  double error() {
    return error;
  }

  /** The weighted deviation of the values. */
  double spread() {
    return spread;
  }

  /**
   * The residuals of the means inside the ellipsoid, scaled to those of single values. If the
   * quantity's mean is a quadratic, they scatter as repeats do.
   */
  Scatter residuals() {
    Scatter all = Scatter.NONE;
    for (int i = 0; i < means.length; i++) {
      Sample sample = samples.get(i);
      if (sample.isInside()) {
        double[] terms = Surface.terms(sample.u());
        TriangularSolver_DDRM.solveL(factor.data, terms, terms.length);
        double leverage = sample.weight() * Vectors.dot(terms, terms);
        double residual = (means[i] - surface.at(sample.u())) * Math.sqrt(sample.repeats().count());
        all = all.plus(new Scatter(Math.abs(residual), Math.max(0, 1 - leverage)));
      }
    }
    return all;
  }

  /** A random error of the surface, as large as the values leave possible at some deviation. */
  Surface drawError(RandomGenerator random, double deviation) {
    double[] coefficients = new double[factor.numRows];
    Arrays.setAll(coefficients, k -> deviation * Design.normal(random));
    TriangularSolver_DDRM.solveTranL(factor.data, coefficients, coefficients.length);
    return Surface.of(dimension, coefficients);
  }

  /** Only the upper triangle, which is all that the factorization reads. */
  private void addOuterProduct(double weight, double[] terms) {
    for (int a = 0; a < terms.length; a++) {
      double scaled = weight * terms[a];
      int row = a * terms.length;
      for (int b = a; b < terms.length; b++) {
        factor.data[row + b] += scaled * terms[b];
      }
    }
  }
}
