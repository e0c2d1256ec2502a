package edgewise.internal.exact.cone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.shared.doubledescription.Budget;
import edgewise.internal.shared.doubledescription.OverBudgetException;
import edgewise.internal.shared.doubledescription.OverBudgetException.Resource;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Double description on families whose numbers of extreme rays are known. */
class ExactConesTest {
  private static final Budget AMPLE = Budget.ofRays(Long.MAX_VALUE);

  @ParameterizedTest
  @CsvSource({"3, 3", "4, 7", "5, 25", "6, 296"})
  void metricConesAreVeryDegenerate(int points, int rays) {
    assertThat(rays(metric(points), AMPLE)).hasSize(rays).doesNotHaveDuplicates();
  }

  @Test
  void aCrossPolytopeTakesZeroSetsOfManyWords() {
    List<SparseRow> rows = new ArrayList<>();
    for (int signs = 0; signs < 1 << 9; signs++) {
      int bits = signs << 1;
      rows.add(row(IntStream.rangeClosed(0, 9).map(j -> 1 - 2 * ((bits >> j) & 1))));
    }
    assertThat(rays(new Cone(10, List.of(), rows), AMPLE))
        .hasSize(18)
        .allMatch(ray -> ray.size() == 2);
  }

  @Test
  void theMomentCurveMeetsTheUpperBoundTheorem() {
    List<SparseRow> rows = new ArrayList<>();
    for (int t = 0; t < 40; t++) {
      Rational parameter = Rational.of(t * (1_000_003L + t), 7);
      rows.add(
          SparseRow.of(
              IntStream.rangeClosed(0, 4).mapToObj(parameter::pow).toArray(Rational[]::new)));
    }
    assertThat(rays(new Cone(5, List.of(), rows), AMPLE)).hasSize(40 * 37 / 2);
  }

  /** The last cuts of this cube are large enough for pattern trees and for helpers. */
  @Test
  void threadsChangeNothing() {
    Budget shared = new Budget(Long.MAX_VALUE, Long.MAX_VALUE, () -> false, 3, 0, AMPLE.observer());
    List<IntegerVector> alone = rays(cube(15), AMPLE);
    assertThat(new HashSet<>(alone).size()).isEqualTo(1 << 15);
    assertThat(rays(cube(15), shared).equals(alone)).isTrue();
  }

  @Test
  void hiddenEqualitiesAreFoundBeforeTheyCostRays() {
    List<SparseRow> rows = new ArrayList<>(cube(40).inequalities());
    rows.add(SparseRow.unit(0).negate());
    rows.add(SparseRow.unit(41));
    assertThat(rays(new Cone(42, List.of(), rows), Budget.ofRays(100)))
        .containsExactly(IntegerVector.unit(41));
  }

  @Test
  void eachLimitEndsAnEnumeration() {
    Budget.Observer nobody = AMPLE.observer();
    assertSpends(Resource.RAYS, Budget.ofRays(1000));
    assertSpends(Resource.RAYS, new Budget(5000, Long.MAX_VALUE, () -> false, 3, 0, nobody));
    assertSpends(Resource.MEMORY, new Budget(Long.MAX_VALUE, 1 << 20, () -> false, 1, 0, nobody));
    assertSpends(
        Resource.TIME, new Budget(Long.MAX_VALUE, Long.MAX_VALUE, () -> true, 1, 0, nobody));
  }

  private static void assertSpends(Resource resource, Budget budget) {
    assertThatThrownBy(() -> rays(cube(40), budget))
        .isInstanceOfSatisfying(
            OverBudgetException.class, over -> assertThat(over.resource()).isEqualTo(resource));
  }

  private static List<IntegerVector> rays(Cone cone, Budget budget) {
    Generators<IntegerVector> found = ExactCones.solve(cone, budget);
    assertThat(found.lines()).isEmpty();
    return found.rays();
  }

  private static Cone cube(int dimension) {
    List<SparseRow> rows = new ArrayList<>();
    for (int j = 1; j <= dimension; j++) {
      rows.add(SparseRow.of(Map.of(0, Rational.ONE, j, Rational.ONE)));
      rows.add(SparseRow.of(Map.of(0, Rational.ONE, j, Rational.of(-1))));
    }
    return new Cone(dimension + 1, List.of(), rows);
  }

  /** The triangle inequalities on the distances among some points. */
  private static Cone metric(int points) {
    List<SparseRow> rows = new ArrayList<>();
    for (int i = 0; i < points; i++) {
      for (int j = 0; j < i; j++) {
        for (int k = 0; k < points; k++) {
          if (k != i && k != j) {
            rows.add(
                SparseRow.of(
                    Map.of(
                        pair(i, k),
                        Rational.ONE,
                        pair(j, k),
                        Rational.ONE,
                        pair(i, j),
                        Rational.of(-1))));
          }
        }
      }
    }
    return new Cone(pair(points, 0), List.of(), rows);
  }

  private static int pair(int i, int j) {
    return Math.max(i, j) * (Math.max(i, j) - 1) / 2 + Math.min(i, j);
  }

  private static SparseRow row(IntStream entries) {
    return SparseRow.of(entries.mapToObj(Rational::of).toArray(Rational[]::new));
  }
}
