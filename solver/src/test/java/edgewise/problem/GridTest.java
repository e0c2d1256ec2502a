package edgewise.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edgewise.number.Rational;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GridTest {
  private final Study.Builder study =
      Study.builder().variable("pumps").variable("oil").variable("flow").variable("third");
  private final Grid grid =
      study.integer("pumps").step("oil", 0.01).step("third", Rational.of(1, 3)).build().grid();

  @Test
  void onlyTheNearestDoubleOfAMultipleIsOnTheGrid() {
    assertThat(grid.contains(Point.of(-3, 0.07, 0.123, 2.0 / 3))).isTrue();
    assertThat(grid.contains(Point.of(-3, Math.nextUp(0.07), 0.123, 2.0 / 3))).isFalse();
    assertThat(grid.contains(Point.of(Double.NaN, 0.07, 0.123, 0))).isFalse();
  }

  @Test
  void aValueOnTheGridIsWrittenWithoutNeedlessDigits() {
    Point point = Point.of(30_000_000, 0.07, 4, 2.0 / 3).on(grid);

    assertThat(IntStream.range(0, 4).mapToObj(point::text))
        .containsExactly("30000000", "0.07", "4.0", "0.6666666666666666");
    assertThat(point).isEqualTo(Point.of(point.toArray()));
  }

  @Test
  void aCopyOfAStudyKeepsItsGrid() {
    assertThat(study.build().toBuilder().build().grid()).isEqualTo(grid);
  }

  @Test
  void aStepNeedsAVariableThatDoublesCanResolve() {
    assertThatThrownBy(() -> study.step("oil", 0)).hasMessage("the step of oil must be positive");
    assertThatThrownBy(() -> study.integer("pump").build())
        .hasMessageContaining("[pump], but no such variable");
    assertThatThrownBy(() -> Study.builder().variable("far", 1e18, 2e18).integer("far").build())
        .hasMessageContaining("doubles cannot resolve the steps of far");
  }
}
