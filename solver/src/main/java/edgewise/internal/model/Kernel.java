package edgewise.internal.model;

import static edgewise.internal.model.Term.AXIAL_CUBIC;
import static edgewise.internal.model.Term.AXIAL_QUADRATIC;
import static edgewise.internal.model.Term.CUBIC;
import static edgewise.internal.model.Term.QUADRATIC;
import static edgewise.internal.model.Term.QUARTIC;
import static edgewise.internal.tuning.ModelTuning.AXIAL_VARIANCE;
import static edgewise.internal.tuning.ModelTuning.DEGREE_VARIANCE;
import static edgewise.internal.tuning.ModelTuning.LINEAR_VARIANCE;

import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What a model expects of a function before it sees any value: the covariance of a Gaussian process
 * (Rasmussen and Williams 2006, chapter 2) that is a Taylor series about a base point.
 *
 * <p>With the quadratic term alone, the most likely function through some values is Powell's, whose
 * Hessian has the least Frobenius norm. The constant and the gradient have a large but finite
 * variance, so the system stays positive definite in a region of any thinness. The higher {@link
 * Term}s explain far values without bending the quadratic at the base, so old points need not be
 * thrown away. Lengths are in units of a scale, and the variances of degree 2 add up to 1.
 */
final class Kernel {
  // No term may rival the linear one, and none may fall so far that it cannot come back.
  private static final double MOST = LINEAR_VARIANCE / 100;
  private static final double LEAST_QUADRATIC = 1e-6;
  private static final double LEAST_HIGHER = 1e-40;

  private final double[][] axes;
  private final double scale;
  private final double[] variances;
  private final double noise;

  /**
   * A point in units of the scale.
   *
   * @param point its offset from the base
   * @param alongAxes that offset's part along each of the user's axes
   */
  record Site(double[] point, double[] alongAxes) {}

  private Kernel(double[][] axes, double scale, double[] variances, double noise) {
    double unit = variances[QUADRATIC.index] + variances[AXIAL_QUADRATIC.index];
    this.axes = axes;
    this.scale = scale;
    this.variances = byTerm(term -> bounded(term, variances[term.index] / unit));
    this.noise = Math.min(MOST, noise / unit);
  }

  /** Expects a nearly quadratic and nearly separable function. */
  static Kernel first(double[][] axes, double scale) {
    double axial = AXIAL_VARIANCE * axes[0].length;
    ToDoubleFunction<Term> variance =
        term ->
            (term == AXIAL_QUADRATIC ? axial : term == AXIAL_CUBIC ? axes[0].length : 1)
                * StrictMath.pow(DEGREE_VARIANCE, term.degree - 2);
    return new Kernel(axes, scale, byTerm(variance), 0);
  }

  double scale() {
    return scale;
  }

  /** The variance of the error in a value. */
  double noise() {
    return noise;
  }

  Kernel withNoise(double variance) {
    return new Kernel(axes, scale, variances, variance);
  }

  /** Multiplies the variance of each term by a factor. */
  Kernel times(ToDoubleFunction<Term> factor) {
    return new Kernel(axes, scale, byTerm(t -> variance(t) * factor.applyAsDouble(t)), noise);
  }

  /** The same expectations, in units of another scale. */
  Kernel at(double newScale) {
    double area = (newScale / scale) * (newScale / scale);
    double[] scaled = byTerm(term -> variance(term) * StrictMath.pow(area, term.degree - 2));
    return new Kernel(axes, newScale, scaled, noise / area / area);
  }

  /** Follows a change of coordinates, which changes typical lengths by a factor. */
  Kernel transformed(double[][] toOldTransposed, double shrink) {
    double[][] newAxes =
        Arrays.stream(axes)
            .map(axis -> Vectors.withLength(1, Vectors.multiply(toOldTransposed, axis)))
            .toArray(double[][]::new);
    return new Kernel(newAxes, scale * shrink, variances, noise);
  }

  Site site(double[] offset) {
    double[] point = Vectors.times(1 / scale, offset);
    return new Site(point, Vectors.multiply(axes, point));
  }

  /** The covariance of the values at two sites. It also writes each term's part of that. */
  double covariance(Site a, Site b, double[] parts) {
    double dot = Vectors.dot(a.point, b.point);
    axialParts(a.alongAxes, b.alongAxes, parts);
    parts[QUADRATIC.index] = dot * dot / 2;
    parts[CUBIC.index] = dot * dot * dot;

    parts[QUARTIC.index] = dot * dot * dot * dot;
    double sum = 0;
    for (int k = 0; k < parts.length; k++) {
      parts[k] *= variances[k];
      sum += parts[k];
    }
    return sum + LINEAR_VARIANCE * (dot + 1);
  }

  /** The covariance of the terms of degree 2 alone. */
  double quadraticCovariance(Site a, Site b) {
    double[] parts = new double[variances.length];
    covariance(a, b, parts);
    return parts[QUADRATIC.index] + parts[AXIAL_QUADRATIC.index];
  }

  /** The derivatives, at one site, of a weighted sum of the covariances with some sites. */
  Derivatives differentiate(List<Site> sites, double[] weights, Site at) {
    Derivatives sum = new Derivatives(at.point.length, scale);
    double[] squares = new double[axes.length];
    double[] cubes = new double[axes.length];
    for (int i = 0; i < sites.size(); i++) {
      Site site = sites.get(i);
      double dot = Vectors.dot(site.point, at.point);
      double cubic = 3 * variance(CUBIC) * dot;
      double quartic = 4 * variance(QUARTIC) * dot * dot;
      sum.add(
          site.point,
          weights[i] * (LINEAR_VARIANCE + dot * (variance(QUADRATIC) + cubic + quartic)),
          weights[i] * (variance(QUADRATIC) + 2 * cubic + 3 * quartic));
      for (int j = 0; j < axes.length; j++) {
        double square = weights[i] * site.alongAxes[j] * site.alongAxes[j];
        squares[j] += square;
        cubes[j] += square * site.alongAxes[j];
      }
    }
    for (int j = 0; j < axes.length; j++) {
      double quadratic = 2 * variance(AXIAL_QUADRATIC) * squares[j];
      double cubic = 3 * variance(AXIAL_CUBIC) * cubes[j] * at.alongAxes[j];
      sum.add(axes[j], at.alongAxes[j] * (quadratic + cubic), quadratic + 2 * cubic);
    }
    return sum;
  }

  private static void axialParts(double[] a, double[] b, double[] parts) {
    // Two sums of each kind, because one would wait for each addition.
    double evenSquares = 0;
    double oddSquares = 0;
    double evenCubes = 0;
    double oddCubes = 0;
    for (int j = 1; j < a.length; j += 2) {
      double even = a[j - 1] * b[j - 1];
      double odd = a[j] * b[j];
      evenSquares += even * even;
      oddSquares += odd * odd;
      evenCubes += even * even * even;
      oddCubes += odd * odd * odd;
    }
    double last = a.length % 2 == 0 ? 0 : a[a.length - 1] * b[a.length - 1];
    parts[AXIAL_QUADRATIC.index] = evenSquares + oddSquares + last * last;
    parts[AXIAL_CUBIC.index] = evenCubes + oddCubes + last * last * last;
  }

  private double variance(Term term) {
    return variances[term.index];
  }

  private static double bounded(Term term, double variance) {
    return Math.min(MOST, Math.max(term.degree == 2 ? LEAST_QUADRATIC : LEAST_HIGHER, variance));
  }

  private static double[] byTerm(ToDoubleFunction<Term> value) {
    return Term.ALL.stream().mapToDouble(value).toArray();
  }
}
