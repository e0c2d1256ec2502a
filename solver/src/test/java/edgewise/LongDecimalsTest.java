package edgewise;

import static edgewise.Fixtures.INF;
import static edgewise.Fixtures.distanceFrom;
import static edgewise.Fixtures.filled;
import static edgewise.Fixtures.watch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.program.Projection;
import edgewise.internal.region.Regions;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Point;
import edgewise.problem.Problem;
import edgewise.run.Options;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Dense rows of 16 digits, on which exact points become very long. */
class LongDecimalsTest {
  private static final int VARIABLES = 30;

  @Test
  void anExactRunStartsBesideTheProjectionAndStaysExactlyFeasible() {
    Problem problem = problem();
    LinearSystem system = Regions.system(problem.region());
    Rational[] projection =
        Projection.nearest(system, Regions.start(problem.region()), Arithmetic.EXACT).orElseThrow();

    List<Point> points =
        watch(problem, Options.builder().arithmetic(Arithmetic.EXACT).maxEvaluations(60).build())
            .points();

    assertThat(points.get(0).toArray())
        .containsExactly(Point.of(List.of(projection)).toArray(), within(1e-14));
    assertThat(points.get(0).exact().orElseThrow().get(0).denominator().bitLength())
        .isLessThan(projection[0].denominator().bitLength() / 2);
    assertThat(points).hasSize(60);
    for (Point point : points) {
      Rational[] x = point.exact().orElseThrow().toArray(Rational[]::new);
      for (int k = 0; k < system.constraints(); k++) {
        assertThat(system.bounds().get(k).contains(system.normal(k).dot(x))).isTrue();
      }
    }
  }

  private static Problem problem() {
    SplittableRandom random = new SplittableRandom(1);
    Problem.Builder builder = Problem.builder();
    IntStream.range(0, VARIABLES).forEach(j -> builder.variable("x" + j));
    for (int i = 0; i < 2 * VARIABLES; i++) {
      double[] row = random.doubles(VARIABLES, -1, 1).toArray();
      double atOnes = Arrays.stream(row).sum();
      builder.constraint("row" + i, row, i < 8 ? atOnes : -INF, i < 8 ? atOnes : atOnes + 0.1);
    }
    return builder.start(filled(VARIABLES, 0)).minimize(distanceFrom(filled(VARIABLES, 1))).build();
  }
}
