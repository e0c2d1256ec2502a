package edgewise.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadiiTest {
  private final Radii radii = new Radii(1);

  @ParameterizedTest
  @CsvSource({"1, 4, false", "0.8, 2, false", "0.4, 1, false", "0.05, 0.5, true"})
  void theRadiusFollowsTheRatioOfActualToPredictedDecrease(
      double ratio, double next, boolean poor) {
    assertThat(radii.afterStep(1, ratio)).isEqualTo(poor);
    assertThat(radii.radius()).isEqualTo(next);
  }

  @Test
  void neitherLengthPassesTheFloor() {
    radii.setFloor(0.003);
    for (int k = 0; k < 5; k++) {
      radii.afterStep(radii.resolution(), -1);
      radii.refine();
    }
    assertThat(radii.isAtFloor()).isTrue();
    assertThat(radii.resolution()).isEqualTo(0.003);
    assertThat(radii.radius()).isEqualTo(0.003);
  }
}
