package edgewise.internal.gridsearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.problem.NonlinearConstraint;
import edgewise.problem.Study;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridOutputsTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void wholePointsStayInADisc(boolean hard) {
    NonlinearConstraint.Builder disc =
        NonlinearConstraint.builder(
            "disc", (x, y) -> x[0] * x[0] + x[1] * x[1], Double.NEGATIVE_INFINITY, 10_000);
    Study.Builder study =
        Study.builder()
            .variable("a", 0, 300)
            .variable("b", 0, 300)
            .integer("a", "b")
            .start(290, 250)
            .nonlinear((hard ? disc.hard() : disc).build())
            .maximize(x -> x[0] + 1.1 * x[1]);

    Result result = GridSearchTest.solve(study, Options.builder()).result();

    assertThat(result.x().toArray()).containsExactly(66, 75);
    assertThat(result.evaluations()).isLessThan(90);
  }

  @Test
  void aStartIsFoundInsideASmallHardRule() {
    Study.Builder study =
        Study.builder()
            .variables(new double[3], new double[] {100, 100, 100})
            .integer("x1", "x2", "x3")
            .hardRule("ball", x -> Math.hypot(Math.hypot(x[0] - 7, x[1] - 7), x[2] - 7), 0, 2)
            .minimize(x -> x[0] + Math.hypot(x[1] - 7, x[2] - 7) / 10);

    assertThat(GridSearchTest.solve(study, Options.builder()).result().x().toArray())
        .containsExactly(5, 7, 7);
  }

  @Test
  void aPointThatAHardRuleEnclosesIsNoFailure() {
    Study.Builder study =
        Study.builder()
            .variable("a", 0, 1000)
            .integer("a")
            .start(500)
            .hardRule("near", x -> Math.abs(x[0] - 500), 0, 0.5)
            .minimize(x -> x[0]);

    assertThat(GridSearchTest.solve(study, Options.builder()).result().status())
        .isEqualTo(Status.CONVERGED);
  }

  /** The next whole value is worse by only 4e-5 of the objective. */
  @Test
  void aCloseRaceAlongACurvedLimitIsDecided() {
    Study.Builder study =
        Study.builder()
            .variable("a", 0, 300)
            .variable("y", 0, 300)
            .integer("a")
            .start(10, 5)
            .nonlinear(
                "disc", (x, y) -> x[0] * x[0] + x[1] * x[1], Double.NEGATIVE_INFINITY, 10_000)
            .maximize(x -> x[0] + 1.1 * x[1]);

    assertThat(GridSearchTest.solve(study, Options.builder()).result().x().get(0)).isEqualTo(67);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aContinuousVariableFollowsANonlinearEquality(int workers) {
    Study.Builder study =
        Study.builder()
            .variable("a", 1, 100)
            .variable("y", 1, 100)
            .integer("a")
            .start(50, 50)
            .nonlinear(NonlinearConstraint.builder("area", (x, y) -> x[0] * x[1], 360, 360).build())
            .minimize(x -> x[0] + 1.05 * x[1]);

    Result result = GridSearchTest.solve(study, Options.builder().workers(workers)).result();

    assertThat(result.x().toArray()).containsExactly(new double[] {19, 360 / 19.0}, within(1e-6));
  }
}
