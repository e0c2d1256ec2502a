package edgewise.internal.poll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import edgewise.internal.iteration.Iteration;
import edgewise.internal.space.PollDirection;
import edgewise.problem.Arithmetic;
import edgewise.problem.Objective;
import edgewise.problem.Point;
import edgewise.problem.Problem;
import edgewise.run.Options;
import edgewise.run.Polling;
import edgewise.testing.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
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

  /** The step is lost in x = 1e6, and rounding has tilted the direction into the floor. */
  @Test
  void theWorkingSetDoesNotCutShortAStepThatIsLengthenedToChangeX() {
    Problem floor =
        Problem.builder()
            .variable("x")
            .variable("y", 0, INF)
            .start(1e6, 0)
            .minimize(x -> x[0])
            .build();
    Iteration iteration = new Workbench(floor).open(1e-18);
    PollDirection along = new PollDirection(new double[] {1, -1e-11}, null);
    List<double[]> steps = new ArrayList<>();
    ToDoubleFunction<double[]> noting =
        step -> {
          steps.add(step);
          return 0;
        };

    new GeneratorPoll(
        iteration,
        iteration.near(0),
        List.of(new Pattern(0, List.of(along), false)),
        noting,
        Options.builder().build());

    assertThat(steps).hasSize(2);
    assertThat(steps.get(1)[0])
        .isCloseTo(iteration.shortestVisibleStep(along.reduced()), withinPercentage(1));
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
