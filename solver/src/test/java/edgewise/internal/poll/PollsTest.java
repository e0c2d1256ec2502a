package edgewise.internal.poll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.internal.iteration.Iteration;
import edgewise.problem.Arithmetic;
import edgewise.problem.Objective;
import edgewise.problem.Point;
import edgewise.problem.Problem;
import edgewise.run.Options;
import edgewise.run.Polling;
import edgewise.testing.Workbench;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PollsTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @EnumSource
  void aPollAtAPyramidsApexFollowsItsFourEdges(Arithmetic arithmetic) {
    Workbench bench = apex(Options.builder().arithmetic(arithmetic), x -> -x[2]);
    assertThat(bench.poll(0.25).trials())
        .hasSize(4)
        .allSatisfy(
            trial -> {
              Point end = trial.end().point();
              assertThat(Math.abs(end.get(0))).isCloseTo(1 - end.get(2), within(1e-12));
              assertThat(Math.abs(end.get(1))).isCloseTo(1 - end.get(2), within(1e-12));
            });
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, -1", "-1, 1", "-1, -1"})
  void anAdaptivePollFindsTheOnlyEdgeThatDescends(double a, double b) {
    Options.Builder options = Options.builder().polling(Polling.DEFAULT.withRayLimit(0));
    Iteration poll = apex(options, x -> -1.5 * x[2] - a * x[0] - b * x[1]).poll(0.25);
    assertThat(poll.isSuccess()).isTrue();
    assertThat(poll.trials()).hasSizeLessThanOrEqualTo(4);
  }

  private static Workbench apex(Options.Builder options, Objective objective) {
    return new Workbench(
        Problem.builder()
            .variable("x")
            .variable("y")
            .variable("z")
            .constraints(
                new double[] {-INF, -INF, -INF, -INF},
                new double[][] {{1, 0, 1}, {-1, 0, 1}, {0, 1, 1}, {0, -1, 1}},
                new double[] {1, 1, 1, 1})
            .start(0, 0, 1)
            .minimize(objective)
            .build(),
        options.build());
  }
}
