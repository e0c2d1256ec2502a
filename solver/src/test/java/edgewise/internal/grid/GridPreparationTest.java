package edgewise.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.region.Regions;
import edgewise.internal.tuning.GridTuning;
import edgewise.problem.Arithmetic;
import edgewise.problem.Point;
import edgewise.problem.Study;
import edgewise.testing.SmallGrids;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GridPreparationTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @Property(tries = 80, seed = "16")
  void findsANearestPointExactlyIfEnumerationFindsAny(@ForAll long seed) {
    Study study = SmallGrids.random(new Random(seed)).build();
    List<double[]> points = SmallGrids.points(study.region());
    double[] start = Point.of(List.of(Regions.start(study.region()))).toArray();

    GridPreparation.Answer answer = prepare(study);

    if (points.isEmpty()) {
      assertThat(answer).isInstanceOf(GridPreparation.Empty.class);
    } else {
      double least =
          points.stream().mapToDouble(x -> Vectors.distance(x, start)).min().orElseThrow();
      assertThat(points).contains(first(answer));
      assertThat(Vectors.distance(first(answer), start))
          .isLessThanOrEqualTo(least * (1 + GridTuning.GAP));
    }
  }

  @Property(tries = 20, seed = "16")
  void branchAndBoundListsEveryPointOnce(@ForAll long seed) {
    Study study =
        SmallGrids.random(new Random(seed))
            .constraint("few", new double[] {1, 1, 1, 1}, 10, 11)
            .build();
    List<double[]> points = SmallGrids.points(study.region());

    if (prepare(study) instanceof GridPreparation.Found found) {
      NearestPoints.Found all =
          found.nearest().find(found.relaxed().start(), points.size() + 1, 100_000, any -> true);
      assertThat(all.isComplete()).isTrue();
      assertThat(all.points().stream().map(x -> Point.of(List.of(x)).toArray()))
          .containsExactlyInAnyOrderElementsOf(points);
    } else {
      assertThat(points).isEmpty();
    }
  }

  @Test
  void anEvenSumCannotBeOdd() {
    Study study = integers(3).constraint("odd", new double[] {6, 10, -14}, 1001, 1001).build();

    assertThat(prepare(study))
        .isEqualTo(
            new GridPreparation.Empty(
                "On the grid the sum in odd is always a multiple of 2, so it cannot equal 1001.",
                List.of("odd")));
  }

  @Test
  void boundsCanLieBetweenTwoSteps() {
    Study study = Study.builder().variable("a", 0.26, 0.49).step("a", 0.25).build();

    assertThat(((GridPreparation.Empty) prepare(study)).reason())
        .contains("a is always a multiple of 0.25", "between 0.26 and 0.49");
  }

  @Test
  void parityThroughAContinuousVariableNamesOnlyItsEqualities() {
    Study study =
        integers(3)
            .variable("y")
            .constraint("other", new double[] {1, 0, 1, 0}, 5, 5)
            .constraint("odd", new double[] {2, 0, 0, 1}, 1, 1)
            .constraint("even", new double[] {0, 4, 0, -1}, 0, 0)
            .build();

    assertThat(((GridPreparation.Empty) prepare(study)).conflict()).containsExactly("odd", "even");
  }

  /**
   * 89643481 is the greatest sum that these coins cannot make; plain branching needs millions of
   * nodes.
   */
  @Test
  void theReducedBasisSettlesAHardKnapsackInAFewNodes() {
    double[] coins = {12223, 12224, 36674, 61119, 85569};
    Study.Builder study =
        Study.builder()
            .variables(new double[5], new double[] {NONE, NONE, NONE, NONE, NONE})
            .integer("x1", "x2", "x3", "x4", "x5");
    Study none = study.build().toBuilder().constraint("sum", coins, 89643481, 89643481).build();
    Study one = study.constraint("sum", coins, 89643482, 89643482).build();

    assertThat(prepare(none, 50)).isInstanceOf(GridPreparation.Empty.class);
    assertThat(Vectors.dot(coins, first(prepare(one, 50)))).isEqualTo(89643482);
  }

  /** The tube along (1, 1, 1) has a cross-section without a whole point, and no end. */
  @Test
  void runningOutOfNodesIsNoProof() {
    Study study =
        integers(3)
            .constraint("e", new double[] {11, 13, -24}, 27, 45)
            .constraint("f", new double[] {7, -9, 2}, -10, 4)
            .build();

    assertThat(prepare(study, 1))
        .isInstanceOfSatisfying(
            GridPreparation.Undecided.class,
            answer -> assertThat(answer.reason()).contains("did not show that there is none"));
  }

  private static Study.Builder integers(int count) {
    Study.Builder study = Study.builder();
    IntStream.range(0, count).forEach(j -> study.variable("x" + j).integer("x" + j));
    return study;
  }

  private static GridPreparation.Answer prepare(Study study) {
    return prepare(study, GridTuning.FIRST_POINT_NODES);
  }

  private static GridPreparation.Answer prepare(Study study, int nodes) {
    return GridPreparation.of(study, Arithmetic.FLOAT, warning -> {}, nodes);
  }

  private static double[] first(GridPreparation.Answer answer) {
    return Point.of(List.of(((GridPreparation.Found) answer).relaxed().start())).toArray();
  }
}
