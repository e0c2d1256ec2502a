package edgewise.internal.iteration;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.problem.Problem;
import edgewise.testing.Workbench;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class TrialListTest {
  private final Workbench bench =
      new Workbench(
          Problem.builder()
              .variable("x")
              .start(0)
              .minimize(x -> x[0] > 3 ? Double.NaN : Math.abs(x[0] + 1))
              .build());

  @Test
  void anOpportunisticListEndsWithTheRoundOfItsFirstSuccess() {
    assertThat(tried(it -> steps(it, 1, 2, -1, 3, -2).untilSuccess(1)))
        .containsExactly(1.0, 2.0, -1.0);
    assertThat(tried(it -> steps(it, 1, 2, -1, 3, -2).untilSuccess(2))).hasSize(4);
    assertThat(tried(it -> steps(it, 1, 2, -1, 3, -2))).hasSize(5);
  }

  @Test
  void aFailureIsTriedOnceMoreAtHalfItsLength() {
    assertThat(tried(it -> steps(it, 4, 16, 1).halvingFailures()))
        .containsExactly(4.0, 16.0, 1.0, 2.0, 8.0);
  }

  @Test
  void aLaterStrategyIsChosenFromTheTrialsOfTheFirst() {
    assertThat(tried(it -> steps(it, 1, 2).then(done -> steps(done, -done.trials().size()))))
        .containsExactly(1.0, 2.0, -2.0);
  }

  private static TrialList steps(Iteration iteration, double... lengths) {
    return TrialList.ofSteps(
        iteration, Arrays.stream(lengths).mapToObj(s -> new double[] {s}).toList());
  }

  private List<Double> tried(Function<Iteration, Strategy> strategy) {
    return bench.run(1, strategy).trials().stream()
        .map(trial -> trial.end().point().get(0))
        .toList();
  }
}
