package edgewise;

import static edgewise.Fixtures.INF;
import static edgewise.Fixtures.beale;
import static edgewise.Fixtures.distanceFrom;
import static edgewise.Fixtures.filled;
import static edgewise.Fixtures.pyramid;
import static edgewise.Fixtures.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.problem.Arithmetic;
import edgewise.problem.Problem;
import edgewise.problem.Region;
import edgewise.program.Program;
import edgewise.program.Solution;
import edgewise.run.Options;
import edgewise.run.Result;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Multipliers estimated from feasible values, against known and exactly computed ones. */
class MultipliersTest {
  private static Result.Optimality optimality(Problem problem, Options options) {
    return solve(problem, options).optimality().orElseThrow();
  }

  @Everywhere
  void theActiveRowOfProblem35HasTwoNinths(Options options) {
    Result.Optimality found = optimality(beale(), options);
    assertThat(found.multipliers()).containsOnlyKeys("cap");
    assertThat(found.multipliers().get("cap")).isCloseTo(2.0 / 9, within(1e-5));
    assertThat(found.unique()).isTrue();
    assertThat(found.stationarity()).isLessThan(1e-5);
  }

  @Everywhere
  void thoseOfADegenerateVertexAreNotUniqueButFit(Options options) {
    Result.Optimality found = optimality(pyramid().maximize(x -> 3 * x[2]).build(), options);
    assertThat(found.multipliers()).containsOnlyKeys("east", "west", "north", "south");
    assertThat(found.unique()).isFalse();
    assertThat(found.multipliers().values().stream().mapToDouble(m -> m).sum())
        .isCloseTo(3, within(1e-5));
  }

  @Property(tries = 30, seed = "6")
  void theyMatchThoseOfTheExactQuadraticProgram(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 3 + random.nextInt(4);
    Problem.Builder builder = Problem.builder().variables(filled(n, -INF), filled(n, INF));
    builder.constraint("plane", filled(n, 1), 0, 0);
    for (int i = 0; i < 2 * n; i++) {
      builder.constraint("row" + i, random.doubles(n, -1, 1).toArray(), -INF, random.nextDouble());
    }
    double[] target = random.doubles(n, -3, 3).toArray();
    Problem problem = builder.minimize(distanceFrom(target)).build();
    Solution.Optimal exact = nearestPoint(problem.region(), target);

    Result.Optimality found = optimality(problem, Options.builder().build());

    assertThat(found.equalities()).containsExactly("plane");
    for (int i = 0; i < 2 * n; i++) {
      assertThat(found.multipliers().getOrDefault("row" + i, 0.0))
          .isCloseTo(-exact.multipliers().get(n + 1 + i), within(1e-4));
    }
  }

  private static Solution.Optimal nearestPoint(Region region, double[] target) {
    int n = target.length;
    double[][] hessian = new double[n][n];
    IntStream.range(0, n).forEach(j -> hessian[j][j] = 2);
    double[] linear = Arrays.stream(target).map(t -> -2 * t).toArray();
    return (Solution.Optimal)
        Program.builder().region(region).minimize(linear, hessian).build().solve(Arithmetic.EXACT);
  }
}
