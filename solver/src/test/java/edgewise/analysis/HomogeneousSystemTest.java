package edgewise.analysis;

import static edgewise.analysis.HomogeneousSystem.Relation.NEGATIVE;
import static edgewise.analysis.HomogeneousSystem.Relation.NON_POSITIVE;
import static edgewise.analysis.HomogeneousSystem.Relation.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import edgewise.analysis.HomogeneousSystem.NoSolution;
import edgewise.analysis.HomogeneousSystem.Solution;
import edgewise.problem.Region;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HomogeneousSystemTest {
  private static final int ITERATIONS = 2000;
  private static final double NONE = Double.POSITIVE_INFINITY;

  @Property(tries = 20, seed = "1")
  void theThesisExampleReducesToItsSecondAndFourthRows(@ForAll long seed) {
    double[][] rows = {{1, 1}, {1, -1}, {1, 0}, {0, 1}};

    Solution solution = (Solution) weak(rows).build().solve(seed, ITERATIONS);

    assertThat(solution.kept()).containsExactly(1, 3);
    assertThat(solution.x().get(0)).isLessThan(solution.x().get(1));
    assertThat(solution.x().get(1)).isNegative();
  }

  @Property(tries = 20, seed = "2")
  void threeRowsThatSumToZeroAreImpliedEqualities(@ForAll long seed) {
    double[][] rows = {{1, 0, 0}, {0, 1, 0}, {-1, -2, 0}, {1, 1, 1}};

    Solution solution = (Solution) weak(rows).build().solve(seed, ITERATIONS);

    assertThat(solution.impliedEqualities()).containsExactly(0, 1, 2);
    assertThat(solution.dimension()).isEqualTo(1);
    assertThat(solution.x().get(0)).isCloseTo(0, within(1e-15));
    assertThat(solution.x().get(2)).isNegative();
  }

  @Property(tries = 20, seed = "3")
  void aStrictRowAmongThemMakesAConflict(@ForAll long seed) {
    double[][] rows = {{1, 0, 0}, {0, 0, 1}, {0, 1, 0}};
    HomogeneousSystem system = weak(rows).row(new double[] {-1, -2, 0}, NEGATIVE).build();

    assertThat(((NoSolution) system.solve(seed, ITERATIONS)).candidateConflict())
        .containsExactly(0, 2, 3);
  }

  @Test
  void oppositeRowsAreEqualitiesAndACopyIsDropped() {
    double[][] rows = {{1, -1}, {-2, 2}, {1, 0}, {3, 0}};

    Solution solution = (Solution) weak(rows).build().solve(0, ITERATIONS);

    assertThat(solution.impliedEqualities()).containsExactly(0, 1);
    assertThat(solution.kept()).containsExactly(0, 1, 2);
  }

  @Test
  void zeroIsNoSolution() {
    HomogeneousSystem system = HomogeneousSystem.builder(1).row(new double[] {1}, ZERO).build();

    assertThat(system.solve(0, ITERATIONS)).isInstanceOf(NoSolution.class);
  }

  @Test
  void aRowOfTheWrongLengthIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> HomogeneousSystem.builder(2).row(new double[3], ZERO))
        .withMessage("row 0 needs 2 finite entries");
  }

  @Test
  void aSurveyAgreesWithTheExactAnalysisOfAFatRegion() {
    Region region =
        Region.builder()
            .variable("x", 0, 2)
            .variable("y", 0, NONE)
            .variable("z", 0, NONE)
            .constraint("whole", new double[] {1, 1, 1}, 1, 1)
            .constraint("loose", new double[] {1, 2, 0}, -NONE, 5)
            .build();

    Survey.Reached survey = (Survey.Reached) Analyzer.survey(region, 0, ITERATIONS);

    assertThat(Evidence.names(survey.redundant()))
        .containsExactly("x.max", "loose")
        .isEqualTo(Evidence.redundant((Feasible) Analyzer.analyze(region)));
    assertThat(survey.bounded()).isTrue();
    assertThat(survey.dimension()).isEqualTo(2);
  }

  private static HomogeneousSystem.Builder weak(double[][] rows) {
    return HomogeneousSystem.builder(rows[0].length).rows(rows, NON_POSITIVE);
  }
}
