package edgewise.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuadraticModelTest {
  private static final int FULL = 10;

  private final QuadraticModel model = new QuadraticModel(Matrices.identity(3), FULL, 1);
  private double[] centre = new double[3];

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void enoughPointsRecoverAQuadratic(long seed) {
    walk(QuadraticModelTest::stiff, 40, new Random(seed));
    double[] step = {0.3, -0.7, 0.2};
    assertThat(model.valueAt(step))
        .isCloseTo(change(QuadraticModelTest::stiff, step), within(1e-4));
  }

  @Test
  void itInterpolatesAnyFunctionAtThePointsThatItKeeps() {
    ToDoubleFunction<double[]> f = x -> Math.exp(x[0]) + Math.sin(x[1] * x[2]);
    walk(f, 60, new Random(2));
    assertThat(model.stepsWithin(Double.POSITIVE_INFINITY))
        .hasSize(FULL - 1)
        .allSatisfy(s -> assertThat(model.valueAt(s)).isCloseTo(change(f, s), within(1e-7)));
  }

  @Test
  void pointsOnOneLineGiveThatLinesParabola() {
    for (int t = 1; t <= 6; t++) {
      model.add(new double[] {t, t, 0}, t * t - t, false, 1);
    }
    assertThat(model.size()).isEqualTo(3);
    assertThat(model.valueAt(new double[] {-2, -2, 0})).isCloseTo(6, within(1e-7));
  }

  @Test
  void aChangeOfMetricKeepsTheValuesAndShortensTheStiffAxis() {
    walk(QuadraticModelTest::stiff, 40, new Random(3));
    double[] step = {0.3, -0.7, 0.2};
    double before = model.valueAt(step);
    Metric metric = Metric.identity(3).adapt(model, 1).orElseThrow().metric();
    assertThat(model.valueAt(metric.fromStep(step))).isCloseTo(before, within(1e-6));
    assertThat(Vectors.norm(metric.toStep(Vectors.unit(3, 0)))).isLessThan(0.1);
    assertThat(Vectors.norm(metric.toStep(Vectors.unit(3, 1)))).isGreaterThan(0.5);
  }

  private static double stiff(double[] x) {
    return 1000 * x[0] * x[0] + x[1] * x[1] + x[1] * x[2] + x[2] * x[2] - 3 * x[2];
  }

  private double change(ToDoubleFunction<double[]> f, double[] step) {
    return f.applyAsDouble(Vectors.plus(centre, 1, step)) - f.applyAsDouble(centre);
  }

  private void walk(ToDoubleFunction<double[]> f, int steps, Random random) {
    for (int k = 0; k < steps; k++) {
      double[] step = random.doubles(3, -1, 1).toArray();
      double change = change(f, step);
      model.add(step, change, change < 0, 1);
      centre = change < 0 ? Vectors.plus(centre, 1, step) : centre;
      model.focus(1);
    }
  }
}
