package edgewise.internal.region;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.number.Interval;
import java.util.List;

/** The feasibility promise in doubles: bounds hold exactly, and rows to a relative tolerance. */
public final class FeasibilityCheck {
  // Half of the 1e-9 that users are promised, so that their own rounding cannot tip the test.
  private static final double TOLERANCE = 0.5e-9;

  private final List<Row> rows;
  private final double[] min;
  private final double[] max;

  public FeasibilityCheck(LinearSystem system) {
    rows = system.rows().stream().map(Row::new).toList();
    min = system.bounds().stream().mapToDouble(Interval::doubleMin).toArray();
    max = system.bounds().stream().mapToDouble(Interval::doubleMax).toArray();
  }

  public boolean holdsAt(double[] x) {
    for (int j = 0; j < x.length; j++) {
      if (!Double.isFinite(x[j]) || x[j] < min[j] || x[j] > max[j]) {
        return false;
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      double value = rows.get(i).dot(x);
      double violation = Math.max(min[x.length + i] - value, value - max[x.length + i]);
      if (!(violation <= 0 || violation <= TOLERANCE * (1 + rows.get(i).magnitude(x)))) {
        return false;
      }
    }
    return true;
  }

  /** Moves a coordinate onto a bound that it is beyond, or within a tolerance of. */
  public double snap(int j, double value, double tolerance) {
    double below = value - min[j];
    double above = max[j] - value;
    return Math.min(below, above) > tolerance ? value : below <= above ? min[j] : max[j];
  }
}
