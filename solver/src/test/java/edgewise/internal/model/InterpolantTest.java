package edgewise.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterpolantTest {
  private static final int CAPACITY = ModelPoints.capacityFor(3);

  private final Interpolant interpolant = new Interpolant(Matrices.identity(3), CAPACITY, 1);
  private final Fit model = interpolant.fit();
  private double[] centre = new double[3];

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void enoughPointsRecoverAQuadratic(long seed) {
    walk(InterpolantTest::stiff, 40, new Random(seed));
    double[] step = {0.3, -0.7, 0.2};
    assertThat(model.valueAt(step)).isCloseTo(change(InterpolantTest::stiff, step), within(1e-3));
  }

  @Test
  void farPointsOfACubicDoNotBendItsDerivativesAtTheCentre() {
    Random random = new Random(2);
    for (int k = 1; k < CAPACITY; k++) {
      double[] x = random.doubles(3, -1, 1).toArray();
      add(x, 2 * x[0] + x[1] * x[2] + x[0] * x[0] * x[0]);
    }
    assertThat(model.gradient()).containsExactly(new double[] {2, 0, 0}, within(0.01));
    assertThat(model.hessian()[1]).containsExactly(new double[] {0, 0, 1}, within(0.02));
  }

  @Test
  void aFarValueThatTheNearerOnesContradictIsDropped() {
    Random random = new Random(2);
    add(new double[] {3, 0, 0}, 1e9);
    for (int k = 0; k < 14; k++) {
      double[] x = random.doubles(3, -1, 1).toArray();
      add(x, 2 * x[0] + x[1] * x[2]);
    }
    assertThat(model.spread()).isLessThan(3);
    assertThat(model.gradient()).containsExactly(new double[] {2, 0, 0}, within(0.01));
  }

  @Test
  void pointsOnOneLineGiveThatLinesParabola() {
    for (int t = 1; t <= 6; t++) {
      add(new double[] {t, t, 0}, t * t - t);
    }
    assertThat(model.valueAt(new double[] {-2, -2, 0})).isCloseTo(6, within(1e-3));
  }

  @Test
  void aChangeOfMetricKeepsTheValuesAndShortensTheStiffAxis() {
    walk(InterpolantTest::stiff, 40, new Random(3));
    double[] step = {0.3, -0.7, 0.2};
    double before = model.valueAt(step);
    Metric metric = Metric.identity(3).adapt(interpolant, 1).orElseThrow().metric();
    assertThat(model.valueAt(metric.fromStep(step))).isCloseTo(before, withinPercentage(0.5));
    assertThat(Vectors.norm(metric.toStep(Vectors.unit(3, 0)))).isLessThan(0.1);
    assertThat(Vectors.norm(metric.toStep(Vectors.unit(3, 1)))).isGreaterThan(0.5);
  }

  private void add(double[] step, double change) {
    interpolant.add(step, change, false, 1);
    interpolant.focus(1);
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
      interpolant.add(step, change, change < 0, 1);
      centre = change < 0 ? Vectors.plus(centre, 1, step) : centre;
      interpolant.focus(1);
    }
  }
}
