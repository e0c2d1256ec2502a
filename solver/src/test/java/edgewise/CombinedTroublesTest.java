package edgewise;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.internal.floating.vector.Vectors;
import edgewise.problem.Objective;
import edgewise.problem.Problem;
import edgewise.run.Result;
import edgewise.run.Status;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Seeded objectives with the least value 0, each awkward in two ways at once. */
class CombinedTroublesTest {
  private static final int SIZE = 5;

  @Property(seed = "1", tries = 8, shrinking = ShrinkingMode.OFF)
  void aSaddleIsLeftThoughItsValuesAreRounded(@ForAll long seed) throws Exception {
    double[] axis = Vectors.withLength(1, vector(new Random(seed)));
    Objective wells =
        x -> {
          double along = Vectors.dot(axis, x);
          return Math.pow(along * along - 1, 2) + 10 * (Vectors.dot(x, x) - along * along);
        };
    Result result = Edgewise.solve(box(5, sixDigits(wells)).start(new double[SIZE]).build());
    assertThat(wells.value(result.x().toArray())).isLessThan(1e-3);
  }

  @Test
  void kinksAreFollowedThoughTheValuesAreRounded() throws Exception {
    Random random = new Random(2);
    double[] gaps = new double[5];
    for (int k = 0; k < gaps.length; k++) {
      Objective kinked = kinked(random);
      Result result = Edgewise.solve(box(5, sixDigits(kinked)).build());
      gaps[k] = kinked.value(result.x().toArray());
      assertThat(result.status()).as("six digits prove nothing here").isEqualTo(Status.STALLED);
    }
    Arrays.sort(gaps);
    assertThat(gaps[gaps.length / 2]).isLessThan(1e-3);
  }

  @Property(seed = "3", tries = 8, shrinking = ShrinkingMode.OFF)
  void generousBoundsDoNotMakeAKinkLookOptimal(@ForAll long seed) {
    Random random = new Random(seed);
    Objective kinked = kinked(random);
    Problem.Builder builder = box(1e9, kinked);
    for (int i = 0; i < SIZE; i++) {
      builder.constraint("row" + i, vector(random), -SIZE, Double.POSITIVE_INFINITY);
    }
    Result result = Edgewise.solve(builder.build());
    assertThat(result.status())
        .isEqualTo(result.objective() < 1e-4 ? Status.CONVERGED : Status.STALLED);
  }

  @Property(seed = "4", tries = 8, shrinking = ShrinkingMode.OFF)
  void generousBoundsDoNotHideTheApexOfAThinWedge(@ForAll long seed) {
    Random random = new Random(seed);
    double[] apex = vector(random);
    double[] across = vector(random);
    Vectors.addTo(across, -Vectors.dot(across, apex) / Vectors.dot(apex, apex), apex);
    Objective falling =
        x ->
            Arrays.stream(Vectors.plus(x, -1, apex)).map(t -> Math.cosh(t) - 1).sum()
                + Vectors.dot(apex, Vectors.plus(apex, -1, x));
    Problem.Builder builder = box(1e9, falling);
    for (int side : new int[] {-1, 1}) {
      double[] normal = Vectors.plus(Vectors.times(side, across), -1e-9, apex);
      builder.constraint(
          "side" + side, normal, Vectors.dot(normal, apex), Double.POSITIVE_INFINITY);
    }
    assertThat(Edgewise.solve(builder.build()).objective()).isLessThan(1e-4);
  }

  /** Two oblique kinks through the minimizer of a bowl whose walls grow exponentially. */
  private static Objective kinked(Random random) {
    double[] centre = vector(random);
    double[][] normals = {vector(random), vector(random)};
    return x -> {
      double[] d = Vectors.plus(x, -1, centre);
      return Arrays.stream(d).map(t -> Math.cosh(t) - 1).sum()
          + Arrays.stream(normals).mapToDouble(a -> 2 * Math.abs(Vectors.dot(a, d))).sum();
    };
  }

  private static Objective sixDigits(Objective exact) {
    return x -> new BigDecimal(1 + exact.value(x)).round(new MathContext(6)).doubleValue();
  }

  private static Problem.Builder box(double bound, Objective objective) {
    double[] upper = new double[SIZE];
    Arrays.fill(upper, bound);
    return Problem.builder().variables(Vectors.times(-1, upper), upper).minimize(objective);
  }

  private static double[] vector(Random random) {
    return random.doubles(SIZE, -1, 1).toArray();
  }
}
