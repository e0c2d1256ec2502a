package edgewise.internal.program;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.shared.activeset.Instance;
import edgewise.number.Interval;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Programs in which most constraints pass through one point, some of them more than once. */
final class RandomPrograms {
  enum Curvature {
    NONE,
    SEMIDEFINITE,
    INDEFINITE
  }

  private final Random random;
  private final int n;
  private final Rational[] apex;
  private final double density;
  private final int denominator;

  RandomPrograms(long seed, int leastVariables, int mostVariables) {
    random = new Random(seed);
    n = random.nextInt(leastVariables, mostVariables + 1);
    density = random.nextDouble(0.2, 1);
    denominator = random.nextBoolean() ? 1 : 10;
    apex = vector();
  }

  Instance program(Curvature curvature, boolean soft) {
    LinearSystem system = system(random.nextInt(3 * n + 1), random.nextInt(4) == 0);
    return new Instance(system, SparseRow.of(vector()), hessian(curvature), soft);
  }

  /** The apex is feasible, unless some bounds are allowed to miss it. */
  LinearSystem system(int m, boolean missing) {
    List<SparseRow> rows = new ArrayList<>();
    List<Interval> bounds = new ArrayList<>();
    for (int k = 0; k < n + m; k++) {
      if (k >= n) {
        boolean repeats = k > n && random.nextInt(8) == 0;
        rows.add(repeats ? rows.get(random.nextInt(rows.size())) : SparseRow.of(vector()));
      }
      Rational value = k < n ? apex[k] : rows.get(k - n).dot(apex);
      bounds.add(around(missing && random.nextInt(4) == 0 ? value.add(number()) : value));
    }
    return new LinearSystem(n, rows, bounds);
  }

  Interval around(Rational value) {
    Rational gap = number().abs();
    return switch (random.nextInt(16)) {
      case 0 -> Interval.point(value);
      case 1, 2 -> Interval.ALL;
      case 3 -> new Interval(value, value.add(gap));
      case 4 -> new Interval(value.subtract(gap), value.add(Rational.ONE));
      case 5, 6 -> new Interval(value.subtract(gap), null);
      case 7, 8, 9 -> new Interval(null, value);
      default -> new Interval(value, null);
    };
  }

  Rational[] vector() {
    Rational[] vector = new Rational[n];
    Arrays.setAll(vector, j -> random.nextDouble() < density ? number() : Rational.ZERO);
    return vector;
  }

  private Rational number() {
    return Rational.of(random.nextInt(-3 * denominator, 3 * denominator + 1), denominator);
  }

  private List<SparseRow> hessian(Curvature curvature) {
    Rational[][] sum = new Rational[n][];
    Arrays.setAll(sum, i -> SparseRow.of().toDense(n));
    int rank = curvature == Curvature.NONE ? 0 : random.nextInt(1, n + 2);
    for (int t = 0; t < rank; t++) {
      Rational[] v = vector();
      boolean down = curvature == Curvature.INDEFINITE && random.nextInt(3) == 0;
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          sum[i][j] = sum[i][j].add((down ? v[i].negate() : v[i]).multiply(v[j]));
        }
      }
    }
    return Arrays.stream(sum).map(SparseRow::of).toList();
  }
}
