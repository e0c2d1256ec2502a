package edgewise.internal.floating.sampling;

import static edgewise.internal.floating.sampling.HomogeneousRows.setOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The worked examples of Asgari (2010), with constraints counted from 0. */
class ThesisExamplesTest {
  /** Section 3.5: x + y, x - y, x and y are all at most 0. */
  private static final double[][] COLUMNS = {{1, 1, 1, 0}, {1, -1, 0, 1}};

  private final SetCover observations = new SetCover();

  @Test
  void greedyCoverOfExampleOneTakesTheSeventhColumnAndThenTheSecond() {
    observations.add(setOf(1, 2));
    observations.add(setOf(1, 6));
    observations.add(setOf(3, 6));
    observations.add(setOf(0, 6));

    assertThat(observations.cover()).isEqualTo(setOf(1, 6));
  }

  @Test
  void cleaningLetsASingletonCoverEveryRowThatHasIt() {
    observations.add(setOf(0, 2, 3));
    observations.add(setOf(0, 1, 2));
    observations.add(setOf(3));
    observations.add(setOf(1));

    assertThat(observations.cover()).isEqualTo(setOf(1, 3));
  }

  @Test
  void firstWalkHasThePrintedSegmentsAndFindsBothNecessaryConstraints() {
    CrossingWalk walk = new CrossingWalk(COLUMNS, new double[] {0.9562, 0.2810}, observations);

    iterate(walk, 0, -1.9562, 0.0438, -0.5935);
    assertThat(observations.cover()).isEqualTo(setOf(3));
    iterate(walk, 1, -1.2810, 0.7190, -1.0116);
    iterate(walk, 0, -1.3627, 0.3679, -0.9089);
    assertThat(walk.isFeasible()).isFalse();
    iterate(walk, 0, -0.4538, 0.5462, -0.3844);

    assertThat(walk.isFeasible()).isTrue();
    assertThat(walk.point()).containsExactly(new double[] {-0.9307, -0.7306}, within(2e-4));
    assertThat(observations.cover()).isEqualTo(setOf(1, 3));
  }

  @Test
  void secondWalkIsFeasibleBeforeItHasProvedTheFourthConstraintNecessary() {
    CrossingWalk walk = new CrossingWalk(COLUMNS, new double[] {0.3951, -0.3077}, observations);

    iterate(walk, 0, -1.3950, 0.6050, 0.4727);
    iterate(walk, 1, -0.6923, 0.3077, -0.1589);
    iterate(walk, 0, -1.8678, 0.1322, -1.6202);
    iterate(walk, 0, -0.2476, 0.2858, 0);

    assertThat(walk.isFeasible()).isTrue();
    assertThat(observations.singletons()).isEqualTo(setOf(1));
  }

  private static void iterate(CrossingWalk walk, int axis, double low, double high, double step) {
    CrossingWalk.Segment segment = walk.observe(axis);
    assertThat(segment.low()).isCloseTo(low, within(2e-4));
    assertThat(segment.high()).isCloseTo(high, within(2e-4));
    walk.move(axis, step);
  }
}
