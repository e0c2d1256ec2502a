package edgewise.internal.region;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.number.Interval;
import edgewise.problem.Region;
import java.util.List;

/**
 * The feasibility promise in doubles. Bounds hold exactly. A row holds to a share of its terms at
 * the point, plus its terms at the variables' {@link Sizes} or 1, whichever is less.
 */
public final class FeasibilityCheck {
  // Half of the 1e-9 that users are promised, so that their own rounding cannot tip the test.
  private static final double TOLERANCE = 0.5e-9;

  private final List<Row> rows;
  private final double[] min;
  private final double[] max;

  private final double[] floors;

  public FeasibilityCheck(Region region) {
    LinearSystem system = Regions.system(region);
    double[] sizes = Sizes.of(region);
    rows = system.rows().stream().map(Row::new).toList();
    floors = rows.stream().mapToDouble(row -> Math.min(1, row.magnitude(sizes))).toArray();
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
      if (!(violation <= 0 || violation <= TOLERANCE * (floors[i] + rows.get(i).magnitude(x)))) {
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
