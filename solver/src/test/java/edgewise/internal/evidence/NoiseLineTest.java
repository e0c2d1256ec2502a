package edgewise.internal.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class NoiseLineTest {
  private static final double[] PLACES = {0, 0.13, 0.22, 0.37, 0.47, 0.64, 0.76, 0.85, 1};

  @Test
  void theScatterAroundAParabolaIsTheNoise() {
    Random random = new Random(1);
    double squares = 0;
    for (int k = 0; k < 200; k++) {
      squares += Math.pow(deviation(t -> 5 * t * t - t + 1e-3 * random.nextGaussian()), 2) / 200;
    }
    assertThat(Math.sqrt(squares)).isCloseTo(1e-3, withinPercentage(10));
  }

  @Test
  void smoothValuesAKinkAndAJumpAreNoNoise() {
    assertThat(deviation(Math::exp)).isZero();
    assertThat(deviation(t -> Math.abs(t - 0.3))).isLessThan(1e-12);
    assertThat(deviation(t -> t < 0.7 ? t : t + 1)).isLessThan(1e-12);
  }

  private static double deviation(DoubleUnaryOperator f) {
    return NoiseLine.deviation(PLACES, Arrays.stream(PLACES).map(f).toArray()).orElse(0);
  }
}
