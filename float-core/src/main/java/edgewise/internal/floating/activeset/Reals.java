package edgewise.internal.floating.activeset;

import edgewise.internal.shared.sparse.Field;

/** Doubles as the field of a sparse elimination with threshold pivoting. */
final class Reals implements Field {
  // A pivot is at least this share of its row's largest entry. A smaller share gives sparser
  // factors, and a larger one more stable factors.
  private static final double PIVOT_THRESHOLD = 0.1;

  private static final double LEAST_PIVOT = 1e-11;
  private static final double CANCELLATION = 1e-14;

  @Override
  public double reciprocal(double a) {
    return 1 / a;
  }

  @Override
  public double multiply(double a, double b) {
    return a * b;
  }

  @Override
  public double subtractProduct(double a, double b, double c) {
    double difference = a - b * c;
    return Math.abs(difference) <= CANCELLATION * Math.abs(a) ? 0 : difference;
  }

  @Override
  public double leastPivot(double largest) {
    return Math.max(PIVOT_THRESHOLD * largest, LEAST_PIVOT);
  }
}
