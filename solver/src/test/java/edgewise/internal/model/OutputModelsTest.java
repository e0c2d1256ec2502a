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

class OutputModelsTest {
  private static final int FULL = 10;

  private final OutputModels models = new OutputModels(Matrices.identity(3), FULL, 1, 2);
  private final Fit model = models.fit(0);
  private double[] centre = new double[3];

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void enoughPointsRecoverAQuadratic(long seed) {
    walk(OutputModelsTest::stiff, 40, new Random(seed));
    double[] step = {0.3, -0.7, 0.2};
    assertThat(model.valueAt(step)).isCloseTo(change(OutputModelsTest::stiff, step), within(1e-4));
  }

  @Test
  void itInterpolatesAnyFunctionAtThePointsThatItKeeps() {
    ToDoubleFunction<double[]> f = x -> Math.exp(x[0]) + Math.sin(x[1] * x[2]);
    walk(f, 60, new Random(2));
    assertThat(models.points().stepsWithin(Double.POSITIVE_INFINITY))
        .hasSize(FULL - 1)
        .allSatisfy(s -> assertThat(model.valueAt(s)).isCloseTo(change(f, s), within(1e-7)));
  }

  @Test
  void pointsOnOneLineGiveThatLinesParabola() {
    for (int t = 1; t <= 6; t++) {
      models.add(new double[] {t, t, 0}, new double[] {t * t - t, 0}, false, 1);
    }
    assertThat(models.points().size()).isEqualTo(3);
    assertThat(model.valueAt(new double[] {-2, -2, 0})).isCloseTo(6, within(1e-7));
  }

  @Test
  void aChangeOfMetricKeepsTheValuesAndShortensTheStiffAxis() {
    walk(OutputModelsTest::stiff, 40, new Random(3));
    double[] step = {0.3, -0.7, 0.2};
    double before = model.valueAt(step);
    Metric metric = Metric.identity(3).adapt(models, 1).orElseThrow().metric();
    assertThat(model.valueAt(metric.fromStep(step))).isCloseTo(before, within(1e-6));
    assertThat(Vectors.norm(metric.toStep(Vectors.unit(3, 0)))).isLessThan(0.1);
    assertThat(Vectors.norm(metric.toStep(Vectors.unit(3, 1)))).isGreaterThan(0.5);
  }

  @Test
  void eachOutputHasItsOwnFitOnTheSharedPoints() {
    walk(OutputModelsTest::stiff, 40, new Random(4));
    assertThat(models.fit(1).gradient()).containsExactly(new double[] {2, 0, -1}, within(1e-6));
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
      models.add(step, new double[] {change, 2 * step[0] - step[2]}, change < 0, 1);
      centre = change < 0 ? Vectors.plus(centre, 1, step) : centre;
      models.focus(1);
    }
  }
}
