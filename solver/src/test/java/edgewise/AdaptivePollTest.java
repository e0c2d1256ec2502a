package edgewise;

import static edgewise.Fixtures.INF;
import static edgewise.Fixtures.distanceFrom;
import static edgewise.Fixtures.filled;
import static edgewise.Fixtures.solve;
import static edgewise.Fixtures.watch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.problem.Objective;
import edgewise.problem.Problem;
import edgewise.run.Event;
import edgewise.run.Options;
import edgewise.run.PollKind;
import edgewise.run.Polling;
import edgewise.run.Result;
import edgewise.run.Status;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The cone over a cube, |x_j| &le; height, has 2^n rays at its apex, where these runs start. */
class AdaptivePollTest {
  private static final int N = 8;

  private static Problem coneOverACube(Objective objective) {
    Problem.Builder builder = Problem.builder().variables(filled(N + 1, -INF), filled(N + 1, INF));
    for (int j = 0; j < 2 * N; j++) {
      double[] row = new double[N + 1];
      row[j / 2] = j % 2 == 0 ? 1 : -1;
      row[N] = 1;
      builder.constraint("side" + j, row, 0, INF);
    }
    return builder.start(filled(N + 1, 0)).minimize(objective).build();
  }

  private static Options fewRays(Options options) {
    return options.toBuilder().polling(Polling.DEFAULT.withRayLimit(50)).build();
  }

  @Everywhere
  void confirmsTheApexWithOneValueMoreThanTheDimension(Options options) {
    Fixtures.Watched run = watch(coneOverACube(x -> x[N] + 0.1 * x[0]), fewRays(options));
    List<Event.Iterated> iterations = run.iterations();
    // Since nothing improves on the start, a second search follows this poll.
    int last =
        iterations.indexOf(
            iterations.stream()
                .filter(iteration -> iteration.centre().equals(run.points().get(0)))
                .min(Comparator.comparingDouble(Event.Iterated::step))
                .orElseThrow());
    assertThat(run.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(run.result().finalPoll()).contains(PollKind.ADAPTIVE);
    assertThat(run.result().x().toArray()).containsOnly(0);
    assertThat(iterations.get(last).evaluations() - iterations.get(last - 1).evaluations())
        .isBetween(N + 1, N + 2);
  }

  @Everywhere
  void findsTheOnlyRayThatDescends(Options options) {
    double[] target = filled(N + 1, 1);
    target[N] = -7.1;
    Result result = solve(coneOverACube(distanceFrom(target)), fewRays(options));
    assertThat(result.x().toArray()).containsExactly(filled(N + 1, 0.1), within(1e-5));
  }

  @Everywhere
  void aFailedEvaluationBlocksTheConclusion(Options options) {
    Objective partial = x -> Arrays.stream(x, 0, N).anyMatch(v -> v > 0) ? Double.NaN : x[N];
    Result result =
        solve(coneOverACube(partial), fewRays(options).toBuilder().maxEvaluations(10_000).build());
    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.finalPoll()).isEmpty();
  }
}
