package edgewise.analysis;

import edgewise.number.Interval;
import edgewise.problem.Region;
import edgewise.problem.Variable;
import java.util.Random;

/** Seeded regions for properties. */
public final class RandomRegions {
  private RandomRegions() {}

  /** Up to 5 variables and 11 rows of small integers. Most hold 0, and often on a boundary. */
  public static Region degenerate(Random random) {
    int n = 1 + random.nextInt(5);
    Region.Builder region = Region.builder();
    for (int j = 0; j < n; j++) {
      region.variable(new Variable("x" + j, interval(random)));
    }
    for (int i = random.nextInt(12); i > 0; i--) {
      Interval bounds = interval(random);
      double[] row = random.ints(n, -2, 3).asDoubleStream().toArray();
      region.constraint("row" + i, row, bounds.doubleMin(), bounds.doubleMax());
    }
    return region.build();
  }

  private static Interval interval(Random random) {
    int shift = random.nextInt(8) == 0 ? 2 : 0;
    double min = random.nextBoolean() ? Double.NEGATIVE_INFINITY : shift - random.nextInt(3);
    double max = random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : shift + random.nextInt(3);
    return Interval.of(min, max);
  }
}
