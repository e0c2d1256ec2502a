package edgewise;

import static edgewise.Fixtures.filled;
import static edgewise.Fixtures.solve;
import static edgewise.Fixtures.watch;
import static org.assertj.core.api.Assertions.assertThat;

import edgewise.internal.floating.vector.GramSchmidt;
import edgewise.internal.floating.vector.Vectors;
import edgewise.problem.Objective;
import edgewise.problem.Problem;
import edgewise.run.Event;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the model owes to coupled variables, to penalties and to idle workers. */
class ModelSearchTest {
  private static final int N = 8;

  @Test
  void aRotatedQuadraticTakesLittleMoreThanItsCoefficients() {
    int n = 14;
    double[][] rotation = rotation(n);
    Problem problem =
        Problem.builder()
            .variables(filled(n, -5), filled(n, 5))
            .start(filled(n, 2))
            .minimize(
                x ->
                    IntStream.range(0, n)
                        .mapToDouble(
                            i ->
                                Math.pow(1e3, -i / (n - 1.0))
                                    * Math.pow(Vectors.dot(rotation[i], x), 2))
                        .sum())
            .build();
    Result result = solve(problem, Options.builder().target(1e-8).build());
    assertThat(result.status()).isEqualTo(Status.TARGET);
    assertThat(result.evaluations()).isLessThan(3 * (n + 1) * (n + 2) / 4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e20, 1e300, Double.MAX_VALUE})
  void aPenaltyAtTheStartCostsNoMoreThanAFailure(double penalty) {
    assertThat(cost(x -> Vectors.norm(x) == 0 ? penalty : bowl(x)))
        .isLessThanOrEqualTo(cost(x -> Vectors.norm(x) == 0 ? Double.NaN : bowl(x)) + N);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e20, 1e300, Double.MAX_VALUE})
  void soDoPenaltiesAtAllTheFirstPoints(double penalty) {
    assertThat(cost(x -> Vectors.norm(x) > 0.9 ? penalty : bowl(x)))
        .isLessThanOrEqualTo(cost(x -> Vectors.norm(x) > 0.9 ? Double.NaN : bowl(x)) + 2 * N);
  }

  @Test
  void everyRoundOfTheModelFillsItsWorkers() {
    Problem problem = problem(x -> bowl(x) + Math.pow(bowl(x), 2));
    int before = 1;
    for (Event.Iterated iteration :
        watch(problem, Options.builder().workers(5).build()).iterations()) {
      if (iteration.directions() == 0) {
        assertThat((iteration.evaluations() - before) % 5).isZero();
      }
      before = iteration.evaluations();
    }
    assertThat(before).isGreaterThan(5 * N);
  }

  private static int cost(Objective objective) {
    Result result = solve(problem(objective), Options.builder().target(1e-8).build());
    assertThat(result.status()).isEqualTo(Status.TARGET);
    return result.evaluations();
  }

  private static Problem problem(Objective objective) {
    return Problem.builder().variables(filled(N, -5), filled(N, 5)).minimize(objective).build();
  }

  private static double bowl(double[] x) {
    return IntStream.range(0, N)
        .mapToDouble(j -> (j + 1) * Math.pow(x[j] - 0.02 * j - 0.1, 2))
        .sum();
  }

  private static double[][] rotation(int n) {
    Random random = new Random(1);
    List<double[]> rows = new ArrayList<>();
    while (rows.size() < n) {
      rows.add(
          Vectors.withLength(1, GramSchmidt.remainder(random.doubles(n, -1, 1).toArray(), rows)));
    }
    return rows.toArray(double[][]::new);
  }
}
