package edgewise.internal.model;

import static edgewise.internal.tuning.ModelTuning.PRIOR_FREEDOM;

import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;

/**
 * What the values say of each {@link Term}'s variance, by MacKay's (1992) step towards the greatest
 * marginal likelihood. A term with the part T of the Gram matrix G has trace(T / G) degrees of
 * freedom, and in a fit with weights w it has the squared size w'Tw. Its variance is right if its
 * shares of the two are equal.
 */
final class Evidence {
  private final double[][] inverse;
  private final double[] weights;
  private final double[] freedom = new double[Term.ALL.size()];
  private final double[] sizes = new double[Term.ALL.size()];

  /** Takes the lower triangle of the inverse of G, and the weights of the fit. */
  Evidence(double[][] inverse, double[] weights) {
    this.inverse = inverse;
    this.weights = weights;
  }

  /** Counts each term's part of one entry of G, on or below the diagonal. */
  void add(int i, int j, double[] parts) {
    double entries = i == j ? 1 : 2;
    Vectors.addTo(freedom, entries * inverse[i][j], parts);
    Vectors.addTo(sizes, entries * weights[i] * weights[j], parts);
  }

  /** The factor by which a term's variance should change. */
  double factor(Term term) {
    double total = sum(freedom);
    double share = Math.max(0, sizes[term.index]) / sum(sizes);
    double factor =
        (share * total + PRIOR_FREEDOM) / (Math.max(0, freedom[term.index]) + PRIOR_FREEDOM);
    return total >= 1 && Double.isFinite(factor) ? factor : 1;
  }

  // Rounding can make a small part negative.
  private static double sum(double[] parts) {
    return Arrays.stream(parts).map(part -> Math.max(0, part)).sum();
  }
}
