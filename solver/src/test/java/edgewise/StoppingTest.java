package edgewise;

import static edgewise.Fixtures.INF;
import static edgewise.Fixtures.beale;
import static edgewise.Fixtures.distanceFrom;
import static edgewise.Fixtures.simplex;
import static edgewise.Fixtures.solve;
import static edgewise.Fixtures.vector;
import static edgewise.Fixtures.watch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.problem.Objective;
import edgewise.problem.Problem;
import edgewise.run.Event;
import edgewise.run.Options;
import edgewise.run.PollKind;
import edgewise.run.Result;
import edgewise.run.Status;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Each way that a run can end. */
class StoppingTest {
  @Everywhere
  void convergenceIsAFailedPollAroundThePointReturned(Options options) {
    Fixtures.Watched run = watch(beale(), options);
    Event.Iterated last = run.iterations().get(run.iterations().size() - 1);
    assertThat(run.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(run.result().finalPoll()).contains(PollKind.GENERATORS);
    assertThat(last.success()).isFalse();
    assertThat(last.directions()).isGreaterThanOrEqualTo(4);
    assertThat(last.step()).isLessThanOrEqualTo(options.stepTolerance());
    assertThat(last.centre()).isEqualTo(run.result().x());
  }

  @Everywhere
  void theBudgetIsSpentButNotPassed(Options options) {
    Fixtures.Watched run = watch(beale(), options.toBuilder().maxEvaluations(7).build());
    assertThat(run.result().status()).isEqualTo(Status.BUDGET);
    assertThat(run.points()).hasSize(7).contains(run.result().x());
    assertThat(run.result().finalPoll()).isEmpty();
  }

  @Everywhere
  void theFirstValueAtTheTargetEndsTheRun(Options options) {
    Fixtures.Watched run = watch(beale(), options.toBuilder().target(0.2).build());
    assertThat(run.result().status()).isEqualTo(Status.TARGET);
    assertThat(run.result().objective()).isLessThanOrEqualTo(0.2);
    assertThat(run.points()).last().isEqualTo(run.result().x());
  }

  @Test
  void aCallbackCanEndTheRun() {
    Result result = solve(beale(), Options.builder().stopWhen(e -> e.number() == 5).build());
    assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
    assertThat(result.evaluations()).isEqualTo(5);
  }

  @Test
  void timeIsABudgetToo() {
    Result result = solve(beale(), Options.builder().maxTime(Duration.ofNanos(1)).build());
    assertThat(result.status()).isEqualTo(Status.BUDGET);
    assertThat(result.evaluations()).isLessThanOrEqualTo(1);
  }

  @Everywhere
  void aDescentWithoutEndAlongABandIsUnbounded(Options options) {
    Problem problem =
        Problem.builder()
            .variable("x")
            .variable("y")
            .constraint("band", vector(1, -2), -1, 1)
            .minimize(x -> -x[0] - x[1])
            .build();
    Result result = solve(problem, options);
    assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(result.isUsable()).isFalse();
  }

  @Everywhere
  void aFailureAtTheStartIsNotTheEnd(Options options) {
    Objective bowl = distanceFrom(0.2, 0.3, 0.5);
    Problem problem =
        simplex(3).start(1, 0, 0).minimize(x -> x[0] > 0.95 ? Double.NaN : bowl.value(x)).build();
    Result result = solve(problem, options);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.x().toArray()).containsExactly(vector(0.2, 0.3, 0.5), within(1e-6));
    assertThat(result.effort().failures()).isPositive();
  }

  @Everywhere
  void anObjectiveThatStopsWorkingHasNotConverged(Options options) {
    AtomicInteger calls = new AtomicInteger();
    Objective bowl = distanceFrom(0.2, 0.3, 0.5);
    Problem problem =
        simplex(3).minimize(x -> calls.incrementAndGet() > 4 ? Double.NaN : bowl.value(x)).build();
    Result result = solve(problem, options);
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.best()).isPresent();
    assertThat(result.evaluations()).isLessThan(300);
  }

  @Everywhere
  void aConstantObjectiveStallsAtTheStart(Options options) {
    Result result = solve(simplex(3).start(0.5, 0.25, 0.25).minimize(x -> 7).build(), options);
    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.isUsable()).isTrue();
    assertThat(result.x().toArray()).containsExactly(0.5, 0.25, 0.25);
  }

  @Everywhere
  void moreStartsFindTheDeeperOfTwoWells(Options options) {
    Problem problem =
        Problem.builder()
            .variable("x", 0, 100)
            .variable("y", 0, INF)
            .constraint("low", vector(0, 1), -INF, 1)
            .start(12, 0)
            .minimize(x -> x[1] + Math.min(Math.pow(x[0] - 10, 2), Math.pow(x[0] - 70, 2) - 5))
            .build();
    assertThat(solve(problem, options).objective()).isCloseTo(0, within(1e-7));
    Result result = solve(problem, options.toBuilder().starts(6).build());
    assertThat(result.objective()).isCloseTo(-5, within(1e-7));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
  }
}
