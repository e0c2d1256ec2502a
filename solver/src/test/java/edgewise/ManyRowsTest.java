package edgewise;

import static edgewise.Fixtures.INF;
import static edgewise.Fixtures.distanceFrom;
import static edgewise.Fixtures.solve;
import static edgewise.Fixtures.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.internal.analysis.ImpliedEqualities;
import edgewise.internal.exact.analysis.Proof;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.program.Projection;
import edgewise.internal.region.Regions;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Problem;
import edgewise.problem.Region;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Search;
import edgewise.run.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Regions with far more rows than variables, of which a run looks closely at few. */
class ManyRowsTest {
  private static final int SIDES = 3000;

  @ParameterizedTest
  @EnumSource(Search.class)
  void theNearestPointOfAPolygonIsFoundWithoutPollingEverySide(Search search) {
    Problem problem = polygon().start(0, 0).minimize(distanceFrom(3, 0)).build();
    Result result = solve(problem, Options.builder().search(search).build());
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.x().toArray()).containsExactly(vector(1, 0), within(1e-5));
    assertThat(result.effort().evaluations()).isLessThan(SIDES);
  }

  @ParameterizedTest
  @EnumSource(Arithmetic.class)
  void aStartOutsideIsProjectedOnAllTheRows(Arithmetic arithmetic) {
    LinearSystem system = Regions.system(polygon().minimize(x -> 0).build().region());
    Rational[] far = {Rational.ZERO, Rational.of(-7)};
    Rational[] nearest = Projection.nearest(system, far, arithmetic).orElseThrow();
    assertThat(nearest[0].doubleValue()).isCloseTo(0, within(1e-12));
    assertThat(nearest[1].doubleValue()).isCloseTo(-1, within(1e-12));
  }

  @Test
  void anImpliedEqualityIsFoundAmongThemUnderItsOwnNumber() {
    Region flat =
        polygon()
            .constraint("below", vector(1, -3), -INF, 0)
            .constraint("above", vector(1, -3), 0, INF)
            .minimize(x -> 0)
            .build()
            .region();
    LinearSystem system = Regions.system(flat);
    ImpliedEqualities.Found found = (ImpliedEqualities.Found) ImpliedEqualities.find(system);
    assertThat(found.sides())
        .map(side -> Regions.name(flat, side))
        .containsExactly("below", "above");
    assertThat(found.proof().normal(system).size()).isZero();
    assertThat(system.contains(found.interior())).isTrue();
  }

  @Test
  void aConflictAmongThemIsProved() {
    Region empty =
        polygon().constraint("far", vector(1, 1), 1.5, INF).minimize(x -> 0).build().region();
    LinearSystem system = Regions.system(empty);
    Proof proof = ((ImpliedEqualities.Empty) ImpliedEqualities.find(system)).proof();
    assertThat(proof.normal(system).size()).isZero();
    assertThat(proof.constant(system).signum()).isNegative();
  }

  private static Problem.Builder polygon() {
    Problem.Builder builder = Problem.builder().variable("x").variable("y");
    for (int i = 0; i < SIDES; i++) {
      double angle = 2 * Math.PI * i / SIDES;
      builder.constraint("side" + i, vector(StrictMath.cos(angle), StrictMath.sin(angle)), -INF, 1);
    }
    return builder;
  }
}
