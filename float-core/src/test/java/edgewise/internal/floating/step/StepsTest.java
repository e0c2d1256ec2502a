package edgewise.internal.floating.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Projections, spanning steps and trust-region steps, at degenerate vertices above all. */
class StepsTest {
  private static final int DIMENSION = 5;

  private record Diagonal(double[] slopes, double[] curvatures) implements Quadratic {
    @Override
    public double[] gradient() {
      return slopes.clone();
    }

    @Override
    public double[] hessianTimes(double[] v) {
      return IntStream.range(0, v.length).mapToDouble(j -> curvatures[j] * v[j]).toArray();
    }
  }

  @Property(seed = "1", tries = 200)
  void aWarmProjectionMeetsTheKktConditions(@ForAll long seed) {
    Random random = new Random(seed);
    Halfspaces rows = apex(random);
    Projector projector = new Projector();
    for (int call = 0; call < 4; call++) {
      double[] target = random.doubles(DIMENSION, -1, 1).toArray();
      double[] step = projector.project(target, rows).orElseThrow();
      for (int i = 0; i < rows.size(); i++) {
        double slack = Vectors.dot(rows.normals()[i], step) + rows.slacks()[i];
        assertThat(slack).isGreaterThan(-1e-12);
        assertThat(projector.multiplier(i)).isNotNegative();
        assertThat(projector.multiplier(i) * slack).isCloseTo(0, within(1e-11));
        Vectors.addTo(target, projector.multiplier(i), rows.normals()[i]);
      }
      assertThat(step).containsExactly(target, within(1e-11));
    }
  }

  /** Rounding has crossed the two sides of an equality, and other faces turn the step about. */
  @Property(seed = "4", tries = 1000)
  void aFaceThatHeldToRoundingStillHoldsAtTheEnd(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] normals = apex(random).normals();
    normals[1] = Vectors.times(-1, normals[0]);
    Halfspaces rows =
        rows(normals, IntStream.range(0, 12).mapToDouble(i -> i < 2 ? -1e-13 : 0.1).toArray());
    Projector projector = new Projector();
    for (int call = 0; call < 4; call++) {
      double[] step =
          projector.project(random.doubles(DIMENSION, -1, 1).toArray(), rows).orElseThrow();
      assertThat(rows.inset(-1e-10).holds(step)).isTrue();
    }
  }

  @Test
  void disjointHalfspacesHaveNoProjection() {
    Halfspaces rows = rows(new double[][] {{1, 0}, {-1, 0}}, -1, 0.5);
    assertThat(new Projector().project(new double[] {0, 0}, rows)).isEmpty();
  }

  @Property(seed = "2", tries = 100)
  void spanningStepsAreFeasibleAndIndependent(@ForAll long seed) {
    Halfspaces cone = apex(new Random(seed)).cone();
    List<double[]> steps = SpanningSteps.of(DIMENSION, cone, 2);
    UpdatedQr span = new UpdatedQr();
    assertThat(steps)
        .hasSize(DIMENSION)
        .allMatch(step -> cone.inset(-1e-12).holds(step) && Vectors.norm(step) < 2 + 1e-12)
        .allMatch(step -> span.appendIfIndependent(step, 1e-3));
  }

  @Test
  void onlyTheFacesOutsideAConeStopAStepAlongIt() {
    Halfspaces rows = rows(new double[][] {{0, 1}, {-1, 0}}, 0, 0.5);
    double[] alongButForRounding = {1, -1e-11};
    assertThat(rows.clip(alongButForRounding)[0]).isZero();
    assertThat(rows.without(rows.within(0)).clip(alongButForRounding)[0]).isEqualTo(0.5);
  }

  @Test
  void aFlatConeIsSpannedByFewerSteps() {
    Halfspaces halfPlane = rows(new double[][] {{1, 1, 0}, {-1, -1, 0}, {0, 0, 1}}, 0, 0, 0);
    assertThat(SpanningSteps.of(3, halfPlane, 1)).hasSize(2);
  }

  @Test
  void aTrustRegionStepFindsTheMinimumOnAFace() {
    // (s0 - 1)^2 + 2 (s1 - 1)^2 under s0 + s1 <= 1/2.
    Diagonal bowl = new Diagonal(new double[] {-2, -4}, new double[] {2, 4});
    Halfspaces cut = rows(new double[][] {{-1, -1}}, 0.5 / Math.sqrt(2));
    assertThat(TrustRegion.minimize(bowl, cut, 10, new Projector()))
        .containsExactly(new double[] {0, 0.5}, within(1e-12));
  }

  @Property(seed = "3", tries = 200)
  void aTrustRegionStepIsFeasibleAndDescendsOnAnyCurvature(@ForAll long seed) {
    Random random = new Random(seed);
    Halfspaces rows = apex(random);
    double[] slopes = random.doubles(DIMENSION, -1, 1).toArray();
    slopes[0] = -3;
    Diagonal saddle = new Diagonal(slopes, random.doubles(DIMENSION, -2, 2).toArray());
    double[] step = TrustRegion.minimize(saddle, rows, 1, new Projector());
    assertThat(rows.inset(-1e-10).holds(step)).isTrue();
    assertThat(Vectors.norm(step)).isLessThan(1 + 1e-12);
    assertThat(saddle.valueAt(step)).isLessThan(-1);
  }

  /** Twelve faces that the first axis leaves behind; two thirds of them pass through the point. */
  @Test
  void aStepRunsToTheApexOfAWedgeThatIsAlmostShut() {
    Halfspaces wedge = rows(new double[][] {{1e-9, 1}, {1e-9, -1}}, 1e-11, 1e-11);
    double[] step =
        TrustRegion.minimize(Quadratic.linear(new double[] {1, 0}), wedge, 1, new Projector());
    assertThat(step[0]).isCloseTo(-0.01, within(1e-6));
  }

  private static Halfspaces apex(Random random) {
    double[][] normals = new double[12][];
    Arrays.setAll(normals, i -> random.doubles(DIMENSION, -1, 1).toArray());
    Arrays.stream(normals).forEach(normal -> normal[0] = 0.5);
    return rows(normals, IntStream.range(0, 12).mapToDouble(i -> i % 3 == 0 ? 0.1 : 0).toArray());
  }

  private static Halfspaces rows(double[][] normals, double... slacks) {
    return new Halfspaces(
        IntStream.range(0, normals.length).toArray(),
        Arrays.stream(normals).map(a -> Vectors.withLength(1, a)).toArray(double[][]::new),
        slacks);
  }
}
