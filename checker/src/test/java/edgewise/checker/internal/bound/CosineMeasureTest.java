package edgewise.checker.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class CosineMeasureTest {
  private static final List<double[]> NONE = List.of();
  private static final List<double[]> AXES = List.of(at(0), at(90));

  /** In the plane it is the cosine of half the widest angle between neighbours. */
  @Test
  void planePatternsHaveTheirKnownMeasures() {
    isHalfAngle(CosineMeasure.of(AXES, NONE, NONE), 90);
    isHalfAngle(CosineMeasure.of(AXES, List.of(at(225)), NONE), 135);
    isHalfAngle(CosineMeasure.of(List.of(at(0), at(120)), List.of(at(240)), NONE), 120);
    isHalfAngle(CosineMeasure.of(List.of(at(0), at(10)), NONE, NONE), 170);
    isHalfAngle(CosineMeasure.of(NONE, NONE, List.of(at(0), at(179))), 179);
    isHalfAngle(CosineMeasure.of(List.of(at(0)), List.of(at(180)), List.of(at(90))), 90);
  }

  @Test
  void aSlantedRayIsUnderestimated() {
    assertThat(CosineMeasure.of(List.of(at(0)), NONE, List.of(at(30))))
        .isBetween(0.9 * at(75)[0], at(75)[0]);
  }

  private static void isHalfAngle(double measure, double degrees) {
    assertThat(measure).isCloseTo(at(degrees / 2)[0], within(1e-12));
  }

  private static double[] at(double degrees) {
    return new double[] {Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees))};
  }
}
