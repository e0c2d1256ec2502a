package edgewise.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import edgewise.analysis.RegionSampler.Directions;
import edgewise.internal.analysis.ImpliedEqualities;
import edgewise.internal.analysis.RandomPoints;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.region.FeasibilityCheck;
import edgewise.internal.region.Regions;
import edgewise.problem.Region;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The tolerances are about four standard errors of independent points. */
class RegionSamplerTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final int POINTS = 4000;

  @ParameterizedTest
  @EnumSource(Directions.class)
  void aSimplexHasDirichletsMoments(Directions directions) {
    List<double[]> points = draw(RegionSampler.builder(simplex(6)).directions(directions));

    assertThat(points).allMatch(x -> Math.abs(Arrays.stream(x).sum() - 1) < 1e-14);
    for (int j : IntStream.range(0, 6).toArray()) {
      assertThat(mean(points, x -> x[j])).isCloseTo(1.0 / 6, within(0.01));
      assertThat(mean(points, x -> x[j] * x[j])).isCloseTo(2.0 / 42, within(0.005));
      assertThat(mean(points, x -> x[j] * x[(j + 1) % 6])).isCloseTo(1.0 / 42, within(0.002));
    }
  }

  @ParameterizedTest
  @EnumSource(Directions.class)
  void aThinSlantedBoxHasUniformMomentsAndNoMemory(Directions directions) {
    double[][] axes = {{1, 1, 1}, {1, -1, 0}, {1, 1, -2}};
    double[] widths = {1e-9, 1, 1000};
    Region.Builder box = Region.builder().variable("x").variable("y").variable("z");
    box.constraints(new double[3], axes, widths);

    List<double[]> points = draw(RegionSampler.builder(box.build()).directions(directions));

    for (int i : IntStream.range(0, 3).toArray()) {
      ToDoubleFunction<double[]> offCentre =
          x -> (axes[i][0] * x[0] + axes[i][1] * x[1] + axes[i][2] * x[2]) / widths[i] - 0.5;
      double[] u = points.stream().mapToDouble(offCentre).toArray();
      double lagged = IntStream.range(1, POINTS).mapToDouble(k -> u[k] * u[k - 1]).sum() / POINTS;
      assertThat(mean(points, offCentre)).isCloseTo(0, within(0.02));
      assertThat(Arrays.stream(u).map(v -> v * v).sum() / POINTS)
          .isCloseTo(1.0 / 12, within(0.005));
      assertThat(12 * lagged).isCloseTo(0, within(0.07));
    }
  }

  @Test
  void theWalkStaysOnAnImpliedEquality() {
    Region diagonal =
        Region.builder()
            .variable("x", 0, 1)
            .variable("y", 0, 1)
            .constraint("below", new double[] {1, -1}, -NONE, 0)
            .constraint("above", new double[] {1, -1}, 0, NONE)
            .build();

    List<double[]> points = draw(RegionSampler.builder(diagonal));

    assertThat(points).allMatch(x -> x[0] == x[1]);
    assertThat(mean(points, x -> x[0])).isCloseTo(0.5, within(0.02));
  }

  @Test
  void anUnboundedRegionIsCutAboutItsStart() {
    Region ray = Region.builder().variable("x", 1, NONE).start(4).build();
    RegionSampler.Builder sampler = RegionSampler.builder(ray).radius(2);

    assertThat(sampler.build().isCut()).isTrue();
    assertThat(draw(sampler)).allMatch(x -> x[0] >= 1 && x[0] <= 12);
    assertThat(mean(draw(sampler), x -> x[0])).isCloseTo(6.5, within(0.2));
  }

  /** The walk finds y and z as differences of huge numbers, whose rounding can cross the row. */
  @Test
  void aPointThatRoundingPutOutsideIsProjectedBack() {
    Region region =
        Region.builder()
            .variable("y", 0, 1)
            .variable("z", 0, 1)
            .variable("u", 0, 1e15)
            .variable("v")
            .variable("w")
            .constraint("first", new double[] {1, 0, 0.3, -1, 0}, 0, 0)
            .constraint("second", new double[] {0, 1, 0.7, 0, -1}, 0, 0)
            .constraint("sum", new double[] {1, 1, 0, 0, 0}, -NONE, 1)
            .build();
    LinearSystem system = Regions.system(region);
    FeasibilityCheck promise = new FeasibilityCheck(region);
    RandomPoints walk =
        new RandomPoints((ImpliedEqualities.Found) ImpliedEqualities.find(system), 0, false, 0);

    assertThat(Stream.generate(walk::next).limit(100)).anyMatch(x -> !promise.holdsAt(x));
    assertThat(Stream.generate(RegionSampler.builder(region).build()::next).limit(100))
        .allMatch(promise::holdsAt);
  }

  @Test
  void aSinglePointIsDrawnEveryTime() {
    assertThat(RegionSampler.builder(simplex(1)).build().next()).containsExactly(1);
  }

  @Test
  void theSeedFixesThePoints() {
    RegionSampler.Builder sampler = RegionSampler.builder(simplex(4));
    double[] first = sampler.seed(7).build().next();

    assertThat(sampler.seed(7).build().next()).isEqualTo(first);
    assertThat(sampler.seed(8).build().next()).isNotEqualTo(first);
  }

  @Test
  void anEmptyRegionIsRefused() {
    RegionSampler.Builder empty =
        RegionSampler.builder(Region.builder().variable("x", 1, 0).build());

    assertThatIllegalArgumentException().isThrownBy(empty::build).withMessageContaining("empty");
  }

  private static Region simplex(int n) {
    Region.Builder region = Region.builder();
    IntStream.range(0, n).forEach(j -> region.variable("x" + j, 0, NONE));
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    return region.constraint("whole", ones, 1, 1).build();
  }

  private static List<double[]> draw(RegionSampler.Builder sampler) {
    return Stream.generate(sampler.build()::next).limit(POINTS).toList();
  }

  private static double mean(List<double[]> points, ToDoubleFunction<double[]> function) {
    return points.stream().mapToDouble(function).average().orElseThrow();
  }
}
