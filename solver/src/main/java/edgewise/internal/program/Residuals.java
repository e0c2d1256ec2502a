package edgewise.internal.program;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Interval;

/** Checks of a floating answer against the program as it was given, without any scaling. */
final class Residuals {
  private Residuals() {}

  /** Whether each row holds to a tolerance times the sum of a floor and its absolute terms. */
  static boolean rowsHold(LinearSystem system, double[] x, double tolerance, double floor) {
    for (int k = system.variables(); k < system.constraints(); k++) {
      SparseRow row = system.normal(k);
      double value = 0;
      double terms = 0;
      double largest = 0;
      for (int e = 0; e < row.size(); e++) {
        double coefficient = row.value(e).doubleValue();
        value += coefficient * x[row.index(e)];
        terms += Math.abs(coefficient * x[row.index(e)]);
        largest = Math.max(largest, Math.abs(coefficient));
      }
      double slack = tolerance * (terms + floor * Math.min(largest, 1));
      Interval bounds = system.bounds().get(k);
      if (!(value >= bounds.doubleMin() - slack && value <= bounds.doubleMax() + slack)) {
        return false;
      }
    }
    return true;
  }
}
