package edgewise.internal.cone;

import static edgewise.internal.cone.TestCones.cone;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.internal.exact.cone.Cone;
import edgewise.internal.exact.cone.Generators;
import edgewise.internal.floating.cone.UnitRow;
import edgewise.internal.floating.vector.Vectors;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.run.Polling;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** What both cores promise, by either enumeration. No cone here needs one core to help another. */
@ParameterizedClass
@CsvSource({
  "EXACT, DOUBLE_DESCRIPTION",
  "FLOAT, DOUBLE_DESCRIPTION",
  "CHECKED, DOUBLE_DESCRIPTION",
  "EXACT, INDEPENDENT_SUBSETS",
  "FLOAT, INDEPENDENT_SUBSETS"
})
class ConeContractTest {
  private static final double ROUNDING = 1e-12;

  private final ConeSolver solver;

  ConeContractTest(Arithmetic arithmetic, Polling.Generators method) {
    solver = new ConeSolver(arithmetic, method, 500);
  }

  @Test
  void noRowsGiveTheAxes() {
    Generators<double[]> found = solve(cone(2, "", ""));
    assertThat(found.lines()).containsExactly(new double[] {1, 0}, new double[] {0, 1});
    assertThat(found.independent()).isTrue();
  }

  @Test
  void boundsGiveAxes() {
    Generators<double[]> found = solve(cone(4, "0 0 0 5", "0 0 -2 0; 3 0 0 0"));
    assertThat(found.lines()).containsExactly(new double[] {0, 1, 0, 0});
    assertThat(found.rays()).containsExactly(new double[] {0, 0, -1, 0}, Vectors.unit(4, 0));
  }

  @Test
  void repeatedAndOppositeBoundsAreDegenerate() {
    Generators<double[]> found = solve(cone(2, "", "1 0; 2 0; 0 1; 0 -1"));
    assertRays(found, "1 0");
    assertThat(found.independent()).isFalse();
  }

  @Test
  void dependentEqualitiesCountOnce() {
    assertThat(solve(cone(4, "1 1 0 0; 0 1 1 0; 1 2 1 0; 0 0 0 0", "")).lines()).hasSize(2);
  }

  @Test
  void independentRaysFollowTheirRows() {
    Cone cone = cone(5, "1 1 1 1 1", "0.1 2 0 -1 0; 0 0 1 0 0; 7 0 0 1/3 0");
    Generators<double[]> found = solve(cone);
    assertThat(found.independent()).isTrue();
    assertThat(found.rays().stream().map(ray -> tight(cone, ray))).containsExactly(6, 5, 3);
  }

  @Test
  void exampleTwoOfBrezhnevaAndDennisHasSixRays() {
    Generators<double[]> found = solve(cone(3, "", "-1 2 2; 2 -1 2; 2 2 -1; 1 0 0; 0 1 0; 0 0 1"));
    assertRays(found, "0 1 2; 0 2 1; 1 0 2; 1 2 0; 2 0 1; 2 1 0");
  }

  @Test
  void aPyramidsApexHasItsFourEdges() {
    Generators<double[]> found = solve(cone(3, "", "1 0 -1; -1 0 -1; 0 1 -1; 0 -1 -1"));
    assertRays(found, "1 1 -1; 1 -1 -1; -1 1 -1; -1 -1 -1");
  }

  @Test
  void hiddenEqualitiesLeaveTheirSubspace() {
    assertRays(solve(cone(3, "", "1 0 0; 0 1 0; -1 -1 0; 1 1 1")), "0 0 1");
  }

  @Test
  void aSinglePointHasNoGenerators() {
    for (Cone cone : List.of(cone(2, "1 1; 1 -1", "1 0"), cone(2, "", "1 0; 0 1; -1 -1"))) {
      assertThat(solve(cone).rays()).isEmpty();
      assertThat(solve(cone).lines()).isEmpty();
    }
  }

  @Test
  void theScaleOfARowDoesNotMatter() {
    assertRays(solve(cone(2, "", "1e400 1e400; 1e-400 -1e-400")), "1 1; 1 -1");
  }

  @Test
  void passingTheLimitGivesNothing() {
    assertThat(solver.solve(TestCones.overCube(40))).isEmpty();
  }

  @Test
  void randomConesMatchBruteForce() {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      Cone cone = TestCones.random(random, () -> Rational.of(random.nextInt(5) - 2));
      Generators<double[]> found = solve(cone);
      assertThat(found.lines()).hasSize(BruteForce.lines(cone));
      assertThat(found.rays().stream().map(ray -> tight(cone, ray)))
          .containsExactlyInAnyOrderElementsOf(BruteForce.rays(cone));
    }
  }

  /** Also checks the identities that hold for every answer. */
  private Generators<double[]> solve(Cone cone) {
    ConeSolution solution = solver.solve(cone).orElseThrow();
    assertThat(solution.replaced()).isFalse();
    Generators<double[]> found = solution.unit();
    List<double[]> all = Stream.concat(found.lines().stream(), found.rays().stream()).toList();
    for (int i = 0; i < all.size(); i++) {
      double[] vector = all.get(i);
      assertThat(Vectors.norm(vector)).isCloseTo(1, within(ROUNDING));
      assertThat(found.lines().subList(0, Math.min(i, found.lines().size())))
          .allMatch(line -> Math.abs(Vectors.dot(line, vector)) < ROUNDING);
      assertThat(UnitRow.of(cone.equalities())).allMatch(e -> Math.abs(e.dot(vector)) < ROUNDING);
      assertThat(UnitRow.of(cone.inequalities())).allMatch(a -> a.dot(vector) > -ROUNDING);
    }
    return found;
  }

  private static int tight(Cone cone, double[] ray) {
    int bits = 0;
    for (int i = 0; i < cone.inequalities().size(); i++) {
      bits |= UnitRow.of(cone.inequalities().get(i)).dot(ray) < ROUNDING ? 1 << i : 0;
    }
    return bits;
  }

  private static void assertRays(Generators<double[]> found, String expected) {
    List<UnitRow> rays = UnitRow.of(TestCones.rows(expected));
    assertThat(found.lines()).isEmpty();
    assertThat(found.rays()).hasSameSizeAs(rays);
    for (UnitRow ray : rays) {
      assertThat(found.rays()).anyMatch(other -> ray.dot(other) > 1 - ROUNDING);
    }
  }
}
