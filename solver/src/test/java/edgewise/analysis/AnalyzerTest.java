package edgewise.analysis;

import static edgewise.analysis.Evidence.checked;
import static edgewise.analysis.Evidence.names;
import static edgewise.analysis.Evidence.redundant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import edgewise.number.Rational;
import edgewise.problem.Region;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AnalyzerTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @Test
  void eachCheapTestSettlesItsOwnKind() {
    Feasible analysis =
        feasible(
            cube()
                .constraint("flat", row(0, 0, 2), 1, 1)
                .constraint("cut", row(1, 1, 0), -NONE, 1.5)
                .constraint("copy", row(2, 2, 4), -NONE, 5)
                .constraint("weaker", row(1, 1, 0), -NONE, 1.75)
                .constraint("far", row(1, -3, 0), -NONE, 1)
                .constraint("touching", row(2, 1, 0), -NONE, 2.5));

    assertThat(analysis.redundant())
        .extracting(finding -> finding.inequality().name() + " " + finding.reason())
        .containsExactly(
            "z.min CONSTANT",
            "z.max CONSTANT",
            "copy DUPLICATE",
            "weaker PARALLEL",
            "far BOUNDS",
            "touching NEAREST_POINT");
    assertThat(analysis.redundant().get(2).original().orElseThrow().name()).isEqualTo("cut");
    assertThat(names(analysis.redundant().get(5).impliedBy().keySet()))
        .containsExactly("x.max", "cut");
    assertThat(analysis.dimension()).isEqualTo(2);
  }

  @Test
  void allSixRowsOfAudetsConeAreNecessary() {
    Feasible analysis =
        feasible(
            orthant()
                .constraint("a", row(1, -2, -2), -NONE, 0)
                .constraint("b", row(-2, 1, -2), -NONE, 0)
                .constraint("c", row(-2, -2, 1), -NONE, 0));

    assertThat(analysis.redundant()).isEmpty();
    assertThat(analysis.isBounded()).isFalse();
  }

  @Test
  void threeRowsThatMeetInOnePointAreImpliedEqualities() {
    Feasible analysis = feasible(orthant().constraint("sum", row(1, 1, 0), -NONE, 0));

    assertThat(names(analysis.impliedEqualities())).containsExactly("x.min", "y.min", "sum");
    assertThat(analysis.dimension()).isEqualTo(1);
    assertThat(analysis.redundant()).isEmpty();
  }

  @Test
  void theLastOfDependentEqualitiesIsRedundant() {
    Feasible analysis =
        feasible(
            cube()
                .constraint("first", row(1, -1, 0), 0, 0)
                .constraint("second", row(0, 1, -1), 0, 0)
                .constraint("third", row(1, 0, -1), 0, 0)
                .constraint("again", row(-2, 2, 0), 0, 0));

    assertThat(redundant(analysis))
        .containsExactly("y.min", "y.max", "z.min", "z.max", "third", "again");
  }

  @Test
  void aSlabHoldsALineAndASimplexIsBoundedByItsRow() {
    Region.Builder slab =
        Region.builder().variable("x").variable("y").constraint("slab", row(1, 1), 0, 1);

    assertThat(feasible(slab).isBounded()).isFalse();
    assertThat(feasible(orthant().constraint("sum", row(1, 1, 1), -NONE, 1)).isBounded()).isTrue();
  }

  @Test
  void aRegionWithoutVariablesOrWithoutRowsIsAnalyzed() {
    assertThat(feasible(Region.builder()).dimension()).isZero();
    assertThat(feasible(Region.builder().variable("x")).isBounded()).isFalse();
  }

  @Test
  void theSmallestChangeMovesTheMemberWithTheLargestWeight() {
    Conflict conflict =
        conflict(
            cube()
                .constraint("harmless", row(1, 1, 1), 0, 3)
                .constraint("demand", row(4, 1, 0), 7, NONE));

    assertThat(names(conflict.members())).containsExactly("x.max", "y.max", "demand");
    Conflict.Change change = conflict.smallestChange();
    assertThat(change.member().name()).isEqualTo("x.max");
    assertThat(change.to()).isEqualTo(Rational.of(3, 2));
    assertThat(conflict.mendsRegion(change)).isTrue();
  }

  @Test
  void ofTwoConflictsTheSmallerIsReportedAndTheOtherRemains() {
    Conflict conflict =
        conflict(
            cube()
                .constraint("big", row(1, 1, 1), 4, NONE)
                .constraint("above", row(1, -1, 0), 0.5, NONE)
                .constraint("below", row(1, -1, 0), -NONE, 0.25));

    assertThat(names(conflict.members())).containsExactly("above", "below");
    assertThat(conflict.mendsRegion(conflict.smallestChange())).isFalse();
  }

  @Test
  void crossedBoundsAndARowWithoutTermsAreConflicts() {
    assertThat(names(conflict(Region.builder().variable("x", 2, 1)).members()))
        .containsExactly("x.min", "x.max");
    assertThat(names(conflict(cube().constraint("never", row(0, 0, 0), 1, 1)).members()))
        .containsExactly("never");
  }

  @Test
  void onlyANecessaryInequalityHasAWitness() {
    Feasible analysis = feasible(cube().constraint("far", row(1, 1, 1), -NONE, 9));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> analysis.witness(analysis.redundant().get(0).inequality()))
        .withMessage("far is not a necessary inequality");
  }

  /** Small integers make ties, duplicates, empty rows and implied equalities common. */
  @Property(tries = 400, seed = "5")
  void everyVerdictOnADegenerateRegionHasItsEvidence(@ForAll long seed) {
    Region region = RandomRegions.degenerate(new Random(seed));

    assertThat(checked(region) instanceof Conflict)
        .isEqualTo(Analyzer.conflict(region).isPresent());
  }

  private static Feasible feasible(Region.Builder region) {
    return (Feasible) checked(region.build());
  }

  private static Conflict conflict(Region.Builder region) {
    return (Conflict) checked(region.build());
  }

  private static Region.Builder cube() {
    return Region.builder().variable("x", 0, 1).variable("y", 0, 1).variable("z", 0, 1);
  }

  private static Region.Builder orthant() {
    return Region.builder().variable("x", 0, NONE).variable("y", 0, NONE).variable("z", 0, NONE);
  }

  private static double[] row(double... coefficients) {
    return coefficients;
  }
}
