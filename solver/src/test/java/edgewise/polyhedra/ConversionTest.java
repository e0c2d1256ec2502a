package edgewise.polyhedra;

import static edgewise.polyhedra.Shapes.generators;
import static edgewise.polyhedra.Shapes.inequalities;
import static edgewise.polyhedra.Shapes.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edgewise.analysis.Analyzer;
import edgewise.analysis.Feasible;
import edgewise.problem.Arithmetic;
import edgewise.problem.Region;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ConversionTest {
  private static final HPolyhedron TRIANGLE = inequalities("0 1 0; 0 0 1; 1 -3 -2; 5 -1 0");
  private static final ConversionOptions DEFAULTS = ConversionOptions.defaults();

  @Test
  void aFarVertexIsNoRayInAnyArithmetic() {
    // The second box has ordinary rows, whose ratios multiply up to the same far corner.
    HPolyhedron far =
        HPolyhedron.builder(1)
            .atLeast(new double[] {1}, 0)
            .atLeast(new double[] {-1}, -1e13)
            .build();
    HPolyhedron chained =
        HPolyhedron.builder(2)
            .atLeast(new double[] {0, 1}, 0)
            .atLeast(new double[] {-1, 0}, -1e7)
            .atLeast(new double[] {1e7, -1}, 0)
            .build();
    ConversionOptions floating = ConversionOptions.defaults().withArithmetic(Arithmetic.FLOAT);
    ConversionOptions checked = floating.withArithmetic(Arithmetic.CHECKED);
    assertThat(((VPolyhedron) far.convert(floating).orElseThrow()).points()).hasSize(2);
    assertThat(((VPolyhedron) chained.convert(checked).orElseThrow()).points()).hasSize(3);
  }

  @Test
  void aTriangleHasThreeVerticesAndThreeFacets() {
    VPolyhedron vertices = TRIANGLE.toGenerators();
    assertThat(vertices.points()).containsExactlyInAnyOrderElementsOf(rows("0 0; 1/3 0; 0 1/2"));
    assertThat(vertices.toInequalities().rows())
        .containsExactlyInAnyOrderElementsOf(rows("0 1 0; 0 0 1; 1 -3 -2"));
  }

  @Test
  void aHalfplaneHasAPointARayAndALine() {
    assertThat(inequalities("1 -1 0").toGenerators())
        .isEqualTo(generators("1 1 0; 0 -1 0; 0 0 1", 2));
  }

  @Test
  void aConesApexIsListedOnlyIfItIsAll() {
    assertThat(inequalities("0 1 0; 0 0 1").toGenerators()).isEqualTo(generators("0 0 1; 0 1 0"));
    assertThat(inequalities("0 1; 0 -1").toGenerators()).isEqualTo(generators("1 0"));
  }

  @Test
  void anEmptySetHasNoGeneratorsEvenWithARecessionCone() {
    VPolyhedron none = inequalities("-1 1 0; 0 -1 0; 0 0 1").toGenerators();
    assertThat(none.rows()).isEmpty();
    assertThat(none.toInequalities()).isEqualTo(inequalities("-1 0 0"));
  }

  @Test
  void aSegmentInThePlaneHasAnEquation() {
    HPolyhedron segment = generators("1 0 0; 1 2 2; 1 1 1").toInequalities();
    assertThat(segment.equations()).hasSize(1);
    assertThat(segment.inequalities()).hasSize(2);
    assertThat(segment.toGenerators().points()).isEqualTo(rows("0 0; 2 2"));
  }

  @Test
  void aPointUnderLinearityMayHaveANegativeWeight() {
    assertThat(generators("1 1; 1 2", 0).toInequalities()).isEqualTo(inequalities("-1 1"));
  }

  @Test
  void theFloatingCoreRoundsAndTheExactOneConfirms() {
    Conversion floating = TRIANGLE.convert(DEFAULTS.withArithmetic(Arithmetic.FLOAT));
    assertThat(floating.status()).isEqualTo(Conversion.Status.FLOATING);
    assertThat(floating.orElseThrow().rows()).containsAll(rows("1 0.33333333333333 0"));
    Conversion checked = TRIANGLE.convert(DEFAULTS.withArithmetic(Arithmetic.CHECKED));
    assertThat(checked.status()).isEqualTo(Conversion.Status.CONFIRMED);
    assertThat(checked.worstAngle().orElseThrow()).isLessThan(1e-14);
  }

  @Test
  void aCutThatDoublesCannotSeeIsFoundByTheCheck() {
    HPolyhedron clipped =
        inequalities("0 1 0; 0 0 1; 1 -1 0; 1 0 -1; 1.99999999999999999999 -1 -1");
    Conversion checked = clipped.convert(DEFAULTS.withArithmetic(Arithmetic.CHECKED));
    assertThat(checked.status()).isEqualTo(Conversion.Status.REPLACED);
    assertThat(checked.orElseThrow().rows()).hasSize(5);
  }

  @Test
  void aSpentLimitIsAStatus() {
    Region.Builder cube = Region.builder();
    IntStream.range(0, 40).forEach(j -> cube.variable("x" + j, 0, 1));
    HPolyhedron huge = HPolyhedron.of(cube.build());
    Conversion stopped = huge.convert(DEFAULTS.withMaxRays(1000));
    assertThat(stopped.status()).isEqualTo(Conversion.Status.RAY_LIMIT);
    assertThatThrownBy(stopped::orElseThrow).hasMessageContaining("limit of 1000 rays");
    assertThat(huge.convert(DEFAULTS.withMaxBytes(1 << 20)).status())
        .isEqualTo(Conversion.Status.MEMORY_LIMIT);
    assertThat(huge.convert(DEFAULTS.withMaxTime(Duration.ofNanos(1))).status())
        .isEqualTo(Conversion.Status.TIME_LIMIT);
  }

  @Property(seed = "1", tries = 400)
  void theOrderOfTheRowsDoesNotMatter(@ForAll Random random) {
    HPolyhedron given = Shapes.random(random);
    List<Integer> order = new ArrayList<>(IntStream.range(0, given.rows().size()).boxed().toList());
    Collections.shuffle(order, random);
    HPolyhedron.Builder shuffled = HPolyhedron.builder(given.dimension());
    order.forEach(i -> shuffled.row(given.rows().get(i)));
    shuffled.linearity(given.linearity().stream().map(order::indexOf).collect(Collectors.toSet()));
    assertThat(shuffled.build().toGenerators()).isEqualTo(given.toGenerators());
  }

  @Property(seed = "2", tries = 400)
  void thereAndBackGivesTheSameSetWithoutRedundantRows(@ForAll Random random) {
    HPolyhedron given = Shapes.random(random);
    VPolyhedron generators = given.toGenerators();
    HPolyhedron facets = generators.toInequalities();
    assertThat(GeneratorValidator.of(facets).validate(generators, 1e-12).verified()).isTrue();
    if (Analyzer.analyze(given.toRegion()) instanceof Feasible region) {
      Feasible minimal = (Feasible) Analyzer.analyze(facets.toRegion());
      assertThat(minimal.redundant()).isEmpty();
      assertThat(facets.equations()).hasSize(given.dimension() - region.dimension());
      assertThat(generators.rays().isEmpty() && generators.lines().isEmpty())
          .isEqualTo(region.isBounded());
    } else {
      assertThat(generators.rows()).isEmpty();
    }
  }
}
