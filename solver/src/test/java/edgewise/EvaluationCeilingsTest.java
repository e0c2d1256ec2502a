package edgewise;

import static edgewise.Fixtures.INF;
import static edgewise.Fixtures.beale;
import static edgewise.Fixtures.filled;
import static edgewise.Fixtures.simplex;
import static edgewise.Fixtures.solve;
import static edgewise.Fixtures.vector;
import static edgewise.Fixtures.watch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.problem.Arithmetic;
import edgewise.problem.Problem;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Status;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the model search may spend: to come within 1e-6 of a known minimum, and to confirm it. */
class EvaluationCeilingsTest {
  record Case(String name, Problem problem, double least, int toReach, int toConfirm) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Case> cases() {
    return Stream.of(
        new Case("a quadratic on a face", beale(), 1.0 / 9, 15, 45),
        new Case("a curved valley cut by a row", cutValley(), 0.25, 130, 160),
        new Case("entropy on a simplex", entropy(10), -Math.log(55), 150, 250),
        new Case("a condition number of 1e6", stiff(8), 0, 70, 150),
        new Case("a vertex of 30 variables", vertex(30), 1, 35, 220));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void reachesAndConfirmsTheMinimumWithinItsCeilings(Case given) {
    for (Arithmetic arithmetic : Arithmetic.values()) {
      Options.Builder options = Options.builder().arithmetic(arithmetic);
      Result whole = solve(given.problem(), options.build());
      Result first = solve(given.problem(), options.target(given.least() + 1e-6).build());
      assertThat(whole.status()).isEqualTo(Status.CONVERGED);
      assertThat(whole.objective()).isCloseTo(given.least(), within(1e-7));
      assertThat(first.evaluations()).isLessThanOrEqualTo(given.toReach());
      assertThat(whole.evaluations()).isLessThanOrEqualTo(given.toConfirm());
    }
  }

  @Test
  void aConcaveEdgeIsFollowedToItsFarEnd() {
    Problem problem =
        Problem.builder()
            .variables(vector(0, 0), vector(9, 9))
            .minimize(x -> 4 * x[0] - 0.5 * x[0] * x[0] + x[1])
            .build();
    assertThat(solve(problem, Options.builder().build()).x().toArray()).containsExactly(9, 0);
  }

  @Test
  void eightWorkersNeedUnderHalfTheRoundsAndRepeatTheirRun() {
    Options.Builder options = Options.builder().target(1e-6 - Math.log(55));
    Fixtures.Watched one = watch(entropy(10), options.build());
    Fixtures.Watched many = watch(entropy(10), options.workers(8).build());
    assertThat(many.result().status()).isEqualTo(Status.TARGET);
    assertThat(2 * many.iterations().size()).isLessThan(one.iterations().size());
    assertThat(watch(entropy(10), options.build()).points()).isEqualTo(many.points());
  }

  @Test
  void moreWorkersThanAProblemCanUseCostNoMoreEvaluations() {
    Options.Builder options = Options.builder().workers(Integer.MAX_VALUE);
    Result result = solve(beale(), options.build());
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.evaluations()).isLessThan(120);
  }

  /** Rosenbrock's function; the row holds it at (1/2, 1/4). */
  private static Problem cutValley() {
    return Problem.builder()
        .variable("x")
        .variable("y")
        .constraint("cut", vector(2, 0), -INF, 1)
        .start(-1.2, 1)
        .minimize(x -> 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2))
        .build();
  }

  /** Least at shares in proportion to 1, 2, ..., n, and undefined outside the region. */
  private static Problem entropy(int n) {
    return simplex(n)
        .start(filled(n, 1.0 / n))
        .minimize(
            x ->
                IntStream.range(0, n)
                    .mapToDouble(j -> x[j] == 0 ? 0 : x[j] * Math.log(x[j] / (j + 1)))
                    .sum())
        .build();
  }

  private static Problem stiff(int n) {
    return Problem.builder()
        .variables(filled(n, -5), filled(n, 5))
        .minimize(
            x ->
                IntStream.range(0, n)
                    .mapToDouble(
                        j ->
                            Math.pow(1e6, j / (n - 1.0))
                                * Math.pow(x[j] + 0.5 * x[(j + 1) % n] - 1, 2))
                    .sum())
        .build();
  }

  private static Problem vertex(int n) {
    double[] costs = new double[n];
    Arrays.setAll(costs, j -> j + 1);
    return simplex(n)
        .start(filled(n, 1.0 / n))
        .minimize(x -> IntStream.range(0, n).mapToDouble(j -> costs[j] * x[j]).sum())
        .build();
  }
}
