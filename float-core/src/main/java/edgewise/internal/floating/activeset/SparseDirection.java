package edgewise.internal.floating.activeset;

/** A sparse direction: the rate at which it changes each of the n + m constraints. */
final class SparseDirection {
  /** The rates by constraint, so that the first n are the direction in x. */
  final double[] rates;

  private final int[] support;
  private int size;
  private double largest;

  SparseDirection(int constraints) {
    rates = new double[constraints];
    support = new int[constraints];
  }

  void clear() {
    for (int t = 0; t < size; t++) {
      rates[support[t]] = 0;
    }
    size = 0;
    largest = 0;
  }

  /** Sets the rate of a constraint that has none yet. */
  void put(int k, double rate) {
    if (rate != 0) {
      rates[k] = rate;
      support[size++] = k;
      largest = Math.abs(rate) > largest ? Math.abs(rate) : largest;
    }
  }

  /** How many constraints change. */
  int size() {
    return size;
  }

  /** The t-th constraint that changes. */
  int constraint(int t) {
    return support[t];
  }

  int heading(int k) {
    return rates[k] > 0 ? 1 : -1;
  }

  /** The largest absolute rate. */
  double largest() {
    return largest;
  }

  /** The constraint that has that rate. */
  int fastest() {
    int t = 0;
    while (t < size - 1 && Math.abs(rates[support[t]]) < largest) {
      t++;
    }
    return support[t];
  }

  double dot(double[] vector) {
    double sum = 0;
    for (int t = 0; t < size; t++) {
      sum += rates[support[t]] * vector[support[t]];
    }
    return sum;
  }

  double absoluteDot(double[] vector) {
    double sum = 0;
    for (int t = 0; t < size; t++) {
      sum += Math.abs(rates[support[t]] * vector[support[t]]);
    }
    return sum;
  }

  void addTo(double[] target, double factor) {
    for (int t = 0; t < size; t++) {
      target[support[t]] += factor * rates[support[t]];
    }
  }
}
