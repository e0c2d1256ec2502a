package edgewise.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Limits;
import edgewise.checker.internal.exact.Vector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EnumerationTest {
  @Test
  void aCubeHasTwoToTheDimensionVerticesAndItsDualTwiceTheDimension() {
    Generators cube = cone(7, cubeRows(6));
    assertThat(cube.lines()).isEmpty();
    assertThat(cube.rays()).hasSize(64);
    assertThat(cone(7, cube.rays()).rays()).hasSize(12);
  }

  @Test
  void repeatedRowsAndHiddenEqualitiesLeaveTheRightCone() {
    Generators cone =
        cone(
            4,
            List.of(
                vector(1, 0, 0, 0),
                vector(2, 0, 0, 0),
                vector(0, 1, 1, 0),
                vector(0, -1, 0, 0),
                vector(0, 0, -1, 0),
                Vector.ZERO));
    assertThat(cone.lines()).singleElement().matches(line -> line.abs().isEqualTo(Vector.unit(3)));
    assertThat(cone.rays()).singleElement().matches(Vector.unit(0)::isEqualTo);
  }

  @Test
  void aConeWithTooManyRaysIsGivenUp() {
    assertThatThrownBy(() -> cone(17, cubeRows(16))).isInstanceOf(Limits.Exceeded.class);
  }

  @Test
  void independenceSurvivesAnEntryThatOnePrimeDivides() {
    assertThat(Independence.holds(List.of(vector(2_147_483_629, 0), vector(1, -1)), 2)).isTrue();
    assertThat(Independence.holds(List.of(vector(1, -2, 3), vector(4, 5, -6), vector(5, 3, -3)), 3))
        .isFalse();
  }

  private static Generators cone(int length, List<Vector> rows) {
    return Enumeration.cone(Enumeration.nullSpace(length, List.of()), rows);
  }

  private static List<Vector> cubeRows(int dimension) {
    List<Vector> rows = new ArrayList<>();
    for (int j = 1; j <= dimension; j++) {
      rows.add(Vector.unit(j));
      rows.add(Vector.unit(0).minus(Vector.unit(j)));
    }
    return rows;
  }

  private static Vector vector(long... entries) {
    Map<Integer, Fraction> map = new HashMap<>();
    for (long entry : entries) {
      map.put(map.size(), Fraction.of(entry));
    }
    return Vector.of(map);
  }
}
