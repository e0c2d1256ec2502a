package edgewise;

import static edgewise.Fixtures.INF;
import static edgewise.Fixtures.distanceFrom;
import static edgewise.Fixtures.vector;
import static edgewise.Fixtures.watch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.problem.Arithmetic;
import edgewise.problem.Problem;
import edgewise.problem.Region;
import edgewise.program.Program;
import edgewise.program.Solution;
import edgewise.run.Options;
import edgewise.run.Polling;
import edgewise.run.Result;
import edgewise.run.Status;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Regions in which many faces, needed or not, meet in one point. */
class RandomRegionsTest {
  @Property(seed = "1", tries = 300)
  void theSearchFindsTheNearestPointThatTheExactProgramFinds(
      @ForAll long seed,
      @ForAll Arithmetic arithmetic,
      @ForAll boolean strict,
      @ForAll boolean adaptive) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(6);
    Region region = meetingAt(random.ints(n, -2, 3).toArray(), random);
    double[] target = random.doubles(n, -4, 4).toArray();
    Problem problem = Problem.builder().region(region).minimize(distanceFrom(target)).build();
    Options options =
        Options.builder()
            .arithmetic(arithmetic)
            .strict(strict)
            .polling(adaptive ? Polling.DEFAULT.withRayLimit(0) : Polling.DEFAULT)
            .build();

    Result result = watch(problem, options).result();

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.x().toArray()).containsExactly(nearest(region, target), within(1e-5));
  }

  @ParameterizedTest
  @EnumSource
  void aStrictSearchKeepsClearOfARedundantRowThatTouchesTheRegion(Arithmetic arithmetic) {
    for (double start : vector(2, 3)) {
      Problem problem =
          Problem.builder()
              .variable("x", 2, INF)
              .constraint("again", vector(-0.1), -INF, -0.2)
              .start(start)
              .minimize(distanceFrom(0.5))
              .build();
      Options options = Options.builder().arithmetic(arithmetic).strict(true).build();
      Result result = watch(problem, options).result();
      assertThat(result.x().get(0)).isCloseTo(2, within(1e-9));
      assertThat(result.evaluations()).isLessThan(20);
    }
  }

  /** Half of the rows pass through the point; one in twelve is an equality. */
  private static Region meetingAt(int[] point, Random random) {
    Region.Builder region = Region.builder();
    for (int j = 0; j < point.length; j++) {
      region.variable("x" + j, point[j] - random.nextInt(3), point[j] + 1 + random.nextInt(2));
    }
    for (int i = random.nextInt(3 * point.length); i > 0; i--) {
      int[] tenths = random.ints(point.length, -19, 20).map(a -> a * random.nextInt(2)).toArray();
      int value = 0;
      for (int j = 0; j < point.length; j++) {
        value += tenths[j] * point[j];
      }
      boolean equality = random.nextInt(12) == 0;
      int slack = equality ? 0 : random.nextInt(2) * random.nextInt(20);
      double[] row = Arrays.stream(tenths).mapToDouble(a -> a / 10.0).toArray();
      region.constraint("row" + i, row, equality ? value / 10.0 : -INF, (value + slack) / 10.0);
    }
    return region.build();
  }

  private static double[] nearest(Region region, double[] target) {
    double[][] identity = new double[target.length][target.length];
    for (int j = 0; j < target.length; j++) {
      identity[j][j] = 1;
    }
    double[] costs = Arrays.stream(target).map(t -> -t).toArray();
    Program program = Program.builder().region(region).minimize(costs, identity).build();
    Solution.Optimal optimal = (Solution.Optimal) program.solve(Arithmetic.EXACT);
    return optimal.x().stream().mapToDouble(x -> x).toArray();
  }
}
