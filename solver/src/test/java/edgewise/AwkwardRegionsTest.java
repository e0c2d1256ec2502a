package edgewise;

import static edgewise.Fixtures.INF;
import static edgewise.Fixtures.distanceFrom;
import static edgewise.Fixtures.pyramid;
import static edgewise.Fixtures.simplex;
import static edgewise.Fixtures.solve;
import static edgewise.Fixtures.vector;
import static edgewise.Fixtures.watch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.internal.floating.vector.Vectors;
import edgewise.problem.Arithmetic;
import edgewise.problem.Point;
import edgewise.problem.Problem;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Status;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Degenerate, redundant, flat, badly scaled and contradictory regions, in every configuration. */
class AwkwardRegionsTest {
  private static final Options FLOAT = Options.builder().build();
  private static final Options EXACT = Options.builder().arithmetic(Arithmetic.EXACT).build();

  private static void assertConvergesTo(Result result, double... x) {
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.x().toArray()).containsExactly(x, within(1e-6));
  }

  @Everywhere
  void reachesTheApexOfAPyramid(Options options) {
    Problem problem = pyramid().start(0.3, -0.2, 0.1).minimize(distanceFrom(0.1, 0.2, 3)).build();
    assertConvergesTo(solve(problem, options), 0, 0, 1);
  }

  @Everywhere
  void leavesTheApexAlongTheOnlyEdgeThatDescends(Options options) {
    Problem problem = pyramid().start(0, 0, 1).minimize(x -> -x[0] - x[1] - 1.9 * x[2]).build();
    assertConvergesTo(solve(problem, options), 1, 1, 0);
  }

  @Everywhere
  void duplicateRowsAndDependentEqualitiesDoNoHarm(Options options) {
    Problem problem =
        simplex(3)
            .constraint("twice", vector(2, 2, 2), 2, 2)
            .constraint("cap", vector(1, 1, 0), -INF, 0.6)
            .constraint("same cap", vector(3, 3, 0), -INF, 1.8)
            .minimize(distanceFrom(0.6, 0.4, 0))
            .build();
    assertConvergesTo(solve(problem, options), 0.4, 0.2, 0.4);
  }

  @Everywhere
  void fixedVariablesAndImpliedEqualitiesStayPut(Options options) {
    Problem problem =
        Problem.builder()
            .variables(vector(0.02, -5, -5, -5), vector(0.02, 5, 5, 5))
            .constraint("a", vector(0, 1, -1, 0), 0, INF)
            .constraint("b", vector(0, 0, 1, -1), 0, INF)
            .constraint("c", vector(0, -1, 0, 1), 0, INF)
            .minimize(distanceFrom(1, 1, 2, 6))
            .build();
    Result result = solve(problem, options);
    assertConvergesTo(result, 0.02, 3, 3, 3);
    assertThat(result.optimality().orElseThrow().equalities()).containsExactly("x1", "a", "b", "c");
  }

  @Everywhere
  void aRegionOfOnePointCostsOneEvaluation(Options options) {
    Problem problem =
        Problem.builder()
            .variables(vector(1, 2), vector(INF, INF))
            .constraint("sum", vector(1, 1), -INF, 3)
            .minimize(distanceFrom(0, 0))
            .build();
    Result result = solve(problem, options);
    assertConvergesTo(result, 1, 2);
    assertThat(result.evaluations()).isOne();
  }

  @Everywhere
  void followsASliverThatIsThinnerThanTheTolerance(Options options) {
    Problem problem =
        Problem.builder()
            .variables(vector(0, 0), vector(4, 4))
            .constraint("sliver", vector(1, -1), 0, 1e-11)
            .minimize(distanceFrom(2, 4))
            .build();
    assertConvergesTo(solve(problem, options), 3, 3);
  }

  @Everywhere
  void solvesVariablesNearATrillion(Options options) {
    Problem problem =
        Problem.builder()
            .variables(vector(0, 0), vector(INF, INF))
            .start(1e12, 1e12)
            .constraint("sum", vector(1, 1), -INF, 3e12)
            .minimize(distanceFrom(2.5e12, 1.5e12))
            .build();
    Result result = solve(problem, options);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.x().toArray()).containsExactly(vector(2e12, 1e12), within(1e6));
  }

  @Everywhere
  void solvesANarrowRangeFarFromZeroToTheLastBits(Options options) {
    Problem problem =
        Problem.builder()
            .variables(vector(1e12, 0), vector(1e12 + 10, 1))
            .minimize(distanceFrom(1e12 + 3.25, 0.3))
            .build();
    Result result = solve(problem, options);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.x().toArray()).containsExactly(vector(1e12 + 3.25, 0.3), within(5e-4));
  }

  @Everywhere
  void aTinyObjectiveTakesTheSamePathAsALargeOne(Options options) {
    Problem unit = simplex(3).minimize(distanceFrom(0.9, 0.4, -0.5)).build();
    Problem tiny =
        simplex(3).minimize(x -> 0x1p-40 * distanceFrom(0.9, 0.4, -0.5).value(x)).build();
    assertConvergesTo(solve(tiny, options), 0.75, 0.25, 0);
    assertThat(watch(tiny, options).points()).isEqualTo(watch(unit, options).points());
  }

  /** Brezhneva and Dennis (2003), Table 4.2. */
  @Everywhere
  void redundantRowsChangeNoIterate(Options given) {
    // A last poll at the default tolerance would succeed or fail by rounding alone.
    Options options = given.toBuilder().stepTolerance(1e-5).build();
    Problem.Builder builder = pyramid().start(0.3, -0.2, 0.1).minimize(distanceFrom(0.5, 0.3, 1.2));
    var plain = watch(builder.build(), options).points();
    builder.constraint("roof", vector(0, 0, 1), -INF, 1);
    assertSamePath(watch(builder.build(), options).points(), plain);
    builder
        .constraint("hip", vector(1, 1, 2), -INF, 2)
        .constraint("loose", vector(1, 0, 1), -INF, 1.001);
    assertSamePath(watch(builder.build(), options).points(), plain);
  }

  /**
   * Floating points keep a rounding error inside the redundant rows too. That moves them a little,
   * and decides whether a point that is visited again has the same bits.
   */
  private static void assertSamePath(List<Point> path, List<Point> plain) {
    assertThat(path.stream().flatMap(point -> point.exact().stream()).toList())
        .isEqualTo(plain.stream().flatMap(point -> point.exact().stream()).toList());
    List<double[]> places = withoutRevisits(path);
    List<double[]> expected = withoutRevisits(plain);
    assertThat(places).hasSameSizeAs(expected);
    for (int k = 0; k < expected.size(); k++) {
      assertThat(places.get(k)).containsExactly(expected.get(k), within(1e-10));
    }
  }

  private static List<double[]> withoutRevisits(List<Point> path) {
    List<double[]> places = new ArrayList<>();
    for (Point point : path) {
      double[] x = point.toArray();
      if (places.stream().noneMatch(place -> Vectors.norm(Vectors.plus(x, -1, place)) < 1e-12)) {
        places.add(x);
      }
    }
    return places;
  }

  @Everywhere
  void underStrictFeasibilityNoOrderOfSummationShowsAViolation(Options options) {
    double[] a = vector(0.1, 0.7, 0.3);
    Problem problem =
        Problem.builder()
            .variables(vector(0, 0, 0), vector(9, 9, 9))
            .start(9, 9, 9)
            .constraint("cap", a, -INF, 0.9)
            .constraint("order", vector(1, -3, 0), -INF, 0)
            .minimize(
                x -> {
                  double[] t = vector(a[0] * x[0], a[1] * x[1], a[2] * x[2]);
                  double worst =
                      Math.max(
                          t[0] + t[1] + t[2], Math.max(t[1] + t[2] + t[0], t[2] + t[0] + t[1]));
                  if (worst > 0.9 || x[0] > 3 * x[1]) {
                    throw new IllegalStateException("outside");
                  }
                  return distanceFrom(4, 0.5, 2).value(x);
                })
            .build();
    Result strict = solve(problem, options.toBuilder().strict(true).build());
    assertThat(strict.effort().failures()).isZero();
    assertConvergesTo(strict, 2.25, 0.75, 0.5);
  }

  @Everywhere
  void anEmptyRegionNamesItsConflictAndEvaluatesNothing(Options options) {
    Problem problem =
        simplex(3).constraint("much", vector(1, 1, 0), 1.5, INF).minimize(x -> x[0]).build();
    Result result = solve(problem, options);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.evaluations()).isZero();
    Result.Infeasibility why = result.infeasibility().orElseThrow();
    assertThat(why.conflict()).containsExactlyInAnyOrder("x3.min", "whole", "much");
    assertThat(why.leastViolating().orElseThrow().get(2)).isZero();
  }

  @Test
  void onlyFloatingPointForgivesAConflictWithinThePromise() {
    Problem problem =
        Problem.builder()
            .variables(vector(1e-12, 1e-12, 0), vector(1, 1, 1))
            .constraint("none", vector(1, 1, 0), 0, 0)
            .minimize(distanceFrom(0, 0, 0.25))
            .build();
    Result forgiven = solve(problem, FLOAT);
    assertConvergesTo(forgiven, 0, 0, 0.25);
    assertThat(forgiven.warnings()).singleElement().asString().contains("none gave way");
    assertThat(solve(problem, EXACT).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void anEqualityThatIsIndependentOnlyByRoundingCostsNoDimensionInFloatingPoint() {
    Problem problem =
        Problem.builder()
            .variables(vector(-9, -9), vector(9, 9))
            .constraint("whole", vector(1, 3), 3, 3)
            .constraint("third", vector(1.0 / 3, 1), 1, 1)
            .minimize(distanceFrom(3, 0))
            .build();
    Result floating = solve(problem, FLOAT);
    assertConvergesTo(floating, 3, 0);
    assertThat(floating.warnings()).singleElement().asString().contains("third");
    Result exact = solve(problem, EXACT);
    assertConvergesTo(exact, 0, 1);
    assertThat(exact.warnings()).singleElement().asString().contains("nearly imply third");
  }
}
