package edgewise.internal.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.internal.search.PreparedProblem;
import edgewise.problem.Arithmetic;
import edgewise.problem.Problem;
import edgewise.run.Options;
import edgewise.testing.Workbench;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the search relies on, in each arithmetic. */
class SpaceContractTest {
  private static final Problem CUT_SIMPLEX =
      Problem.builder()
          .variables(new double[4], new double[] {1, 1, 1, 1})
          .constraint("whole", new double[] {0.1, 0.3, 0.7, 1.1}, 0.5, 0.5)
          .constraint("cut", new double[] {1, -0.3, 0.2, 0}, Double.NEGATIVE_INFINITY, 0.4)
          .minimize(x -> 0)
          .build();

  @ParameterizedTest
  @CsvSource({"FLOAT, false", "FLOAT, true", "EXACT, false", "EXACT, true"})
  void aFeasibleStepEndsAtAnAdmittedPointWhereItWasAimed(Arithmetic arithmetic, boolean strict) {
    PreparedProblem problem =
        new Workbench(CUT_SIMPLEX, Options.builder().arithmetic(arithmetic).strict(strict).build())
            .context()
            .problem();
    Space space = problem.space();
    assertThat(space.dimension()).isEqualTo(3);
    FeasiblePoint from = problem.start().orElseThrow();
    Random random = new Random(7);
    for (int k = 0; k < 200; k++) {
      double[] step = space.stepTowards(from, random.doubles(4, -1, 2).toArray());
      FeasiblePoint to = space.move(from, step, problem.firstStep()).orElseThrow();
      assertThat(space.admits(to.point())).isTrue();
      assertThat(space.between(from, to)).containsExactly(step, within(1e-9));
      assertThat(space.locate(to.point()).distances()).containsExactly(to.distances());
      assertThat(Arrays.stream(space.near(to, 0.1).slacks()).allMatch(slack -> slack <= 0.1))
          .isTrue();
      from = to;
    }
  }
}
