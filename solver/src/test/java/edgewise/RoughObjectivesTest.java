package edgewise;

import static edgewise.Fixtures.distanceFrom;
import static edgewise.Fixtures.hash;
import static edgewise.Fixtures.simplex;
import static edgewise.Fixtures.solve;
import static edgewise.Fixtures.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.problem.Arithmetic;
import edgewise.problem.Objective;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Search;
import edgewise.run.Status;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Where a quadratic is the wrong model, the search must do no worse than polling alone. */
class RoughObjectivesTest {
  private static final double[] BEST = vector(0.1, 0.15, 0.2, 0.25, 0.3);
  private static final Objective BOWL = distanceFrom(BEST);

  private static Result run(Objective objective, Arithmetic arithmetic, Search search) {
    return solve(
        simplex(5).start(0.6, 0.1, 0.1, 0.1, 0.1).minimize(objective).build(),
        Options.builder().arithmetic(arithmetic).search(search).build());
  }

  private static void assertNoWorseThanPolling(
      Objective objective, Arithmetic arithmetic, double slack) {
    Result modelled = run(objective, arithmetic, Search.MODEL);
    assertThat(modelled.status()).isEqualTo(Status.CONVERGED);
    assertThat(modelled.objective())
        .isLessThanOrEqualTo(run(objective, arithmetic, Search.NONE).objective() + slack);
  }

  @ParameterizedTest
  @EnumSource
  void noiseIsFollowedDownToItsOwnSize(Arithmetic arithmetic) throws Exception {
    Objective noisy = x -> BOWL.value(x) + 1e-4 * hash(x);
    assertThat(BOWL.value(run(noisy, arithmetic, Search.MODEL).x().toArray())).isLessThan(1e-4);
    assertNoWorseThanPolling(noisy, arithmetic, 2e-5);
  }

  @ParameterizedTest
  @EnumSource
  void kinksAreNoObstacle(Arithmetic arithmetic) {
    assertNoWorseThanPolling(
        x -> IntStream.range(0, 5).mapToDouble(j -> Math.abs(x[j] - BEST[j])).sum(),
        arithmetic,
        1e-7);
  }

  @ParameterizedTest
  @EnumSource
  void plateausAreCrossed(Arithmetic arithmetic) {
    assertNoWorseThanPolling(x -> Math.floor(1e3 * BOWL.value(x)), arithmetic, 0);
  }

  @ParameterizedTest
  @EnumSource
  void scatteredFailuresOnlyCostTheirOwnEvaluations(Arithmetic arithmetic) {
    Result result = run(x -> hash(x) < 0.15 ? Double.NaN : BOWL.value(x), arithmetic, Search.MODEL);
    assertThat(result.x().toArray()).containsExactly(BEST, within(1e-6));
    assertThat(result.effort().failures()).isPositive();
  }

  @ParameterizedTest
  @EnumSource
  void aHugePenaltyDoesNotPoisonTheModel(Arithmetic arithmetic) {
    Result result = run(x -> x[0] < 0.05 ? 1e300 : BOWL.value(x), arithmetic, Search.MODEL);
    assertThat(result.x().toArray()).containsExactly(BEST, within(1e-6));
    assertThat(result.evaluations()).isLessThan(120);
  }

  @ParameterizedTest
  @EnumSource
  void aHiddenWallIsReached(Arithmetic arithmetic) {
    Result result = run(x -> x[0] < 0.2 ? Double.NaN : BOWL.value(x), arithmetic, Search.MODEL);
    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.x().get(0)).isCloseTo(0.2, within(1e-6));
  }
}
