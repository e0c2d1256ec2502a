package edgewise.checker.internal.bound;

import java.util.ArrayList;
import java.util.List;

/**
 * The combination of some columns, with no negative weight, that is nearest to a target: Lawson and
 * Hanson's method in doubles. It proves nothing, so a poor answer only weakens a bound.
 */
final class NearestCombination {
  // The method needs about one pass for each column that it keeps.
  private static final int PASSES_PER_DIMENSION = 6;

  // A smaller cosine between a column and the residual is rounding.
  private static final double ORTHOGONAL = 1e-15;

  private final List<double[]> columns;
  private final double[] target;
  private final double[] lengths;
  private final double[] weights;
  private final List<Integer> kept = new ArrayList<>();
  private final Span span = new Span();

  private NearestCombination(List<double[]> columns, double[] target) {
    this.columns = columns;
    this.target = target;
    lengths = columns.stream().mapToDouble(Span::norm).toArray();
    weights = new double[columns.size()];
  }

  static double[] weights(List<double[]> columns, double[] target) {
    NearestCombination search = new NearestCombination(columns, target);
    for (int pass = 0;
        pass < PASSES_PER_DIMENSION * (target.length + 1) && search.enter();
        pass++) {
      search.settle();
    }
    return search.weights;
  }

  /** Adds the column that points most along the residual, if one can help. */
  private boolean enter() {
    double[] residual = span.remainder(target);
    double[] cosines = new double[columns.size()];
    for (int i = 0; i < cosines.length; i++) {
      cosines[i] = weights[i] > 0 ? 0 : Span.dot(columns.get(i), residual) / lengths[i];
    }
    double least = ORTHOGONAL * Span.norm(residual);
    for (int best = largest(cosines, least); best >= 0; best = largest(cosines, least)) {
      if (span.add(columns.get(best)) && span.weights(target)[kept.size()] > 0) {
        kept.add(best);
        return true;
      }
      span.truncate(kept.size());
      cosines[best] = 0;
    }
    return false;
  }

  /** Moves to the least squares solution, and drops each column whose weight reaches 0. */
  private void settle() {
    while (true) {
      double[] free = span.weights(target);
      double share = 1;
      int blocking = -1;
      for (int k = 0; k < free.length; k++) {
        double now = weights[kept.get(k)];
        if (free[k] <= 0 && !(now / (now - free[k]) > share)) {
          share = now == 0 ? 0 : now / (now - free[k]);
          blocking = k;
        }
      }
      for (int k = 0; k < free.length; k++) {
        int i = kept.get(k);
        weights[i] =
            blocking < 0 ? free[k] : Math.max(weights[i] + share * (free[k] - weights[i]), 0);
      }
      if (blocking < 0) {
        return;
      }
      drop(blocking);
    }
  }

  private void drop(int position) {
    weights[kept.remove(position)] = 0;
    span.truncate(position);
    while (span.size() < kept.size()) {
      if (!span.add(columns.get(kept.get(span.size())))) {
        weights[kept.remove(span.size())] = 0;
      }
    }
  }

  /** The position of the largest value above a floor, or -1. */
  static int largest(double[] values, double floor) {
    int best = -1;
    for (int i = 0; i < values.length; i++) {
      best = values[i] > (best < 0 ? floor : values[best]) ? i : best;
    }
    return best;
  }
}
