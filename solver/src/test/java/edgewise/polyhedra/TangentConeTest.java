package edgewise.polyhedra;

import static edgewise.polyhedra.Shapes.inequalities;
import static edgewise.polyhedra.Shapes.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import edgewise.polyhedra.TangentCone.Member;
import edgewise.problem.Region;
import org.junit.jupiter.api.Test;

class TangentConeTest {
  /** A pyramid with its apex at (0, 0, 1), and a roof that only touches it. */
  private static final Region PYRAMID =
      inequalities("1 1 0 -1; 1 -1 0 -1; 1 0 1 -1; 1 0 -1 -1; 1 0 0 -1; 0 0 0 1").toRegion();

  @Test
  void anApexIsDegenerateAndItsRoofRedundant() {
    TangentCone cone = at(PYRAMID, "0 0 1", 0);
    assertThat(cone.workingSet())
        .extracting(Member::redundant)
        .containsExactly(false, false, false, false, true);
    assertThat(cone.isDegenerate()).isTrue();
    assertThat(cone.polyhedron().toGenerators().rays())
        .isEqualTo(rows("-1 -1 -1; -1 1 -1; 1 -1 -1; 1 1 -1"));
  }

  @Test
  void theRadiusChoosesTheWorkingSet() {
    assertThat(at(PYRAMID, "0 0 1/4", 0.2).polyhedron().toGenerators().lines()).hasSize(3);
    TangentCone cone = at(PYRAMID, "0 0 1/4", 0.3);
    assertThat(cone.workingSet()).containsExactly(new Member("row6", 0.25, false));
    assertThat(cone.isDegenerate()).isFalse();
  }

  @Test
  void distancesRunAlongDeclaredAndImpliedEqualities() {
    TangentCone cone = at(inequalities("0 1 -1; 0 -1 1; 0 5 0; 7 1 -1").toRegion(), "1 1", 100);
    assertThat(cone.equalities()).containsExactly("row1", "row2");
    assertThat(cone.workingSet()).extracting(Member::name).containsExactly("row3");
    assertThat(cone.workingSet().get(0).distance()).isCloseTo(Math.sqrt(2), within(1e-14));
  }

  @Test
  void theStartIsProjected() {
    TangentCone cone = TangentCone.atStart(inequalities("-1 1 2").toRegion(), 0).orElseThrow();
    assertThat(cone.point()).isEqualTo(rows("1/5 2/5").get(0));
    assertThat(cone.workingSet()).containsExactly(new Member("row1", 0, false));
  }

  @Test
  void aPointMayMissByRoundingErrorOnly() {
    assertThat(at(PYRAMID, "0 0 1.0000000000000002", 0).workingSet()).hasSize(5);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> at(PYRAMID, "0 0 -0.001", 0))
        .withMessage("the point violates row6");
  }

  @Test
  void anEmptyRegionHasNoCone() {
    assertThat(TangentCone.atStart(inequalities("-1 1; 0 -1").toRegion(), 0)).isEmpty();
  }

  private static TangentCone at(Region region, String point, double radius) {
    return TangentCone.at(region, rows(point).get(0), radius).orElseThrow();
  }
}
