package edgewise;

import static edgewise.Fixtures.INF;
import static edgewise.Fixtures.beale;
import static edgewise.Fixtures.distanceFrom;
import static edgewise.Fixtures.pyramid;
import static edgewise.Fixtures.simplex;
import static edgewise.Fixtures.solve;
import static edgewise.Fixtures.vector;
import static edgewise.Fixtures.watch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Point;
import edgewise.problem.Problem;
import edgewise.run.Event;
import edgewise.run.Options;
import edgewise.run.Polling;
import edgewise.run.Result;
import edgewise.run.Search;
import edgewise.run.Status;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Pattern search in exact arithmetic, and its options. */
class LatticeTest {
  private static Options.Builder exact() {
    return Options.builder().arithmetic(Arithmetic.EXACT);
  }

  /** With factor 1/2, the lattice's denominators are powers of two, whatever the data's are. */
  @ParameterizedTest
  @EnumSource(Search.class)
  void everyTrialDiffersFromTheStartByDyadicFractions(Search search) {
    Problem problem =
        simplex(4)
            .constraint("protein", vector(0.09, 0.48, 0.37, 0), 0.31, INF)
            .minimize(distanceFrom(0.7, 0.1, 0.2, 0.3))
            .build();
    List<Point> points = watch(problem, exact().search(search).build()).points();
    List<Rational> start = points.get(0).exact().orElseThrow();
    assertThat(start).anyMatch(x -> x.denominator().bitCount() > 1);
    for (Point point : points) {
      for (int j = 0; j < point.size(); j++) {
        BigInteger denominator =
            point.exact().orElseThrow().get(j).subtract(start.get(j)).denominator();
        assertThat(denominator.bitCount()).isOne();
        assertThat(denominator.bitLength()).isLessThan(200);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void theStepIsAPowerOfTheFactorAndShrinksOnlyAfterAFailedPoll(Search search) {
    Polling thirds = Polling.DEFAULT.withContraction(Rational.of(1, 3));
    List<Event.Iterated> polls =
        watch(beale(), exact().search(search).polling(thirds).build()).iterations().stream()
            .filter(iteration -> iteration.directions() > 0)
            .toList();
    for (int k = 1; k < polls.size(); k++) {
      double power = Math.log(polls.get(k).step()) / Math.log(3);
      assertThat(power).isCloseTo(Math.rint(power), within(1e-9));
      assertThat(polls.get(k).step() < polls.get(k - 1).step())
          .isEqualTo(!polls.get(k - 1).success());
    }
    assertThat(polls).hasSizeGreaterThan(1);
  }

  static Stream<Polling> variants() {
    Polling plain = Polling.DEFAULT;
    return Stream.of(
        plain.withComplete(true),
        plain.withMinimal(true),
        plain.withBacktrack(true),
        plain.withContraction(Rational.of(2, 7)),
        plain.withGenerators(Polling.Generators.INDEPENDENT_SUBSETS),
        plain.withRayLimit(0));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void everyWayOfPollingFindsAPointOnAnEdgeNearTheApex(Polling polling) {
    Problem problem = pyramid().start(0, 0, 1).minimize(distanceFrom(0.4, 0.4, 1.5)).build();
    for (Arithmetic arithmetic : Arithmetic.values()) {
      Options options =
          Options.builder().arithmetic(arithmetic).search(Search.NONE).polling(polling).build();
      Result result = solve(problem, options);
      assertThat(result.status()).isEqualTo(Status.CONVERGED);
      assertThat(result.x().toArray()).containsExactly(vector(0.1, 0.1, 0.9), within(1e-6));
    }
  }

  @Test
  void aMinimalPatternHasOneDirectionMoreThanTheDimension() {
    Problem problem =
        Problem.builder()
            .variable("x")
            .variable("y")
            .variable("z")
            .minimize(distanceFrom(0, 0, 0))
            .build();
    Options.Builder options = exact().search(Search.NONE);
    assertThat(watch(problem, options.build()).iterations()).allMatch(i -> i.directions() == 6);
    options.polling(Polling.DEFAULT.withMinimal(true));
    assertThat(watch(problem, options.build()).iterations()).allMatch(i -> i.directions() == 4);
  }

  @Test
  void aCallersProposalIsMovedIntoTheRegionAndTriedFirst() {
    Problem problem = simplex(3).minimize(distanceFrom(0.75, 0.25, -1)).build();
    Options options =
        exact()
            .search(Search.NONE)
            .searchStep((centre, step) -> List.of(vector(0.8, 0.3, -5)))
            .build();
    Fixtures.Watched run = watch(problem, options);
    assertThat(run.points().get(1).toArray()).containsExactly(vector(0.75, 0.25, 0), within(1e-9));
    assertThat(run.result().status()).isEqualTo(Status.CONVERGED);
  }

  @Test
  void aProposalOfTheWrongLengthIsRefused() {
    Options options = exact().searchStep((centre, step) -> List.of(vector(1))).build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solve(beale(), options))
        .withMessageContaining("3 finite coordinates");
  }

  @Test
  void anExactObjectiveGoesBelowTheResolutionOfDoubles() {
    Rational two = Rational.of(2);
    Problem problem =
        Problem.builder()
            .variables(vector(0, 0), vector(3, 3))
            .constraint("sum", vector(1, 1), -INF, 2)
            .minimizeExact(
                x -> x.get(0).pow(2).subtract(two).pow(2).subtract(x.get(0)).subtract(x.get(1)))
            .build();
    Result result = solve(problem, exact().stepTolerance(1e-30).build());
    Rational x = result.x().exact().orElseThrow().get(0);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(x.pow(2).subtract(two).abs().doubleValue()).isLessThan(1e-25);
  }

  @Test
  void anExactObjectiveCanBeMaximized() {
    Rational peak = Rational.of(1, 3);
    Problem problem =
        Problem.builder()
            .variable("x", 0, 3)
            .maximizeExact(x -> Rational.ONE.subtract(x.get(0).subtract(peak).pow(2)))
            .build();
    Result result = solve(problem, exact().stepTolerance(1e-30).build());
    Rational x = result.x().exact().orElseThrow().get(0);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(x.subtract(peak).abs().doubleValue()).isLessThan(1e-25);
    assertThat(result.objective()).isEqualTo(1);
  }
}
