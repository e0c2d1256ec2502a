package edgewise.polyhedra;

import static edgewise.polyhedra.Shapes.generators;
import static edgewise.polyhedra.Shapes.inequalities;
import static edgewise.polyhedra.Shapes.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import edgewise.number.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GeneratorValidatorTest {
  private static final GeneratorValidator QUADRANT =
      GeneratorValidator.of(inequalities("0 1 0; 0 0 1"));

  /** x &ge; 0 in three dimensions: one ray and a plane of lines. */
  private static final GeneratorValidator HALFSPACE =
      GeneratorValidator.of(inequalities("0 1 0 0"));

  @Test
  void anExactRayIsAcceptedHoweverNearTheLinesItLies() {
    HPolyhedron half = HPolyhedron.builder(2).atLeast(new double[] {1, 1e9}, 0).build();
    assertThat(GeneratorValidator.of(half).validate(half.toGenerators()).verified()).isTrue();
  }

  @Test
  void orderScaleAndInnerRaysAreNoFault() {
    Validation validation = QUADRANT.validate(generators("0 0 1e-30; 0 1 1; 0 7e40 0"));
    assertThat(validation.verified()).isTrue();
    assertThat(validation.superfluous()).containsExactly(1);
    assertThat(validation.worstAngle()).isZero();
  }

  @Test
  void aRayOutsideNamesItsRowAndLeavesOneMissing() {
    Validation validation = QUADRANT.validate(generators("0 0 1; 0 1 -1e-6"));
    Validation.Outside outside = validation.outside().get(0);
    assertThat(outside.generator()).isOne();
    assertThat(outside.row()).hasValue(1);
    assertThat(outside.amount()).isCloseTo(1e-6, within(1e-12));
    assertThat(validation.missing()).extracting(Validation.Missing::vector).isEqualTo(rows("1 0"));
    assertThat(validation.kappa()).isEmpty();
    assertThat(QUADRANT.validate(generators("0 0 1; 0 1 -1e-6"), 1e-5).verified()).isTrue();
  }

  @Test
  void anglesBelowTheRoundingOfDoublesAreMeasured() {
    GeneratorValidator wedge = GeneratorValidator.of(inequalities("0 0 1; 0 1 -1"));
    assertThat(wedge.validate(generators("0 1 0; 0 1 0.9999999999999999999999999")).worstAngle())
        .isCloseTo(5e-26, within(1e-32));
  }

  @Test
  void linesMayComeInAnyBasisOrAsAPositiveSpan() {
    assertThat(HALFSPACE.validate(generators("0 2 5 -1; 0 0 1 1; 0 0 1 -2", 1, 2)).verified())
        .isTrue();
    assertThat(HALFSPACE.validate(generators("0 1 0 0; 0 0 1 0; 0 0 0 1; 0 0 -1 -1")).verified())
        .isTrue();
  }

  @Test
  void aLineFollowedOneWayIsMissing() {
    assertThat(HALFSPACE.validate(generators("0 1 0 0; 0 0 1 0; 0 0 0 1", 1)).missing())
        .extracting(Validation.Missing::kind)
        .containsExactly(Validation.Kind.LINE);
  }

  @Test
  void aRayClaimedAsALineIsOutside() {
    assertThat(QUADRANT.validate(generators("0 1 0; 0 0 1", 0)).outside()).hasSize(1);
  }

  @Test
  void aPointBeyondTheTipOfAThinTriangleIsOutside() {
    GeneratorValidator thin = GeneratorValidator.of(inequalities("0 1e-10 1; 0 1e-10 -1; 1 -1 0"));
    Validation validation = thin.validate(generators("1 0 0; 1 1 1e-10; 1 1 -1e-10; 1 -1 0"));
    assertThat(validation.outside()).extracting(Validation.Outside::generator).containsExactly(3);
  }

  @Test
  void aPointFarAlongALineDoesNotPassForBothSidesOfAStrip() {
    GeneratorValidator strip = GeneratorValidator.of(inequalities("0 1 0; 1 -1 0"));
    assertThat(strip.validate(generators("1 0.5 1e9; 0 0 1", 1)).missing())
        .extracting(Validation.Missing::kind)
        .containsExactly(Validation.Kind.POINT);
    assertThat(strip.validate(generators("1 0 1e9; 1 1 1e9; 0 0 1", 2)).verified()).isTrue();
  }

  @Test
  void kappaOfTheAxesIsOneOverTheRootOfTheDimension() {
    Validation.Kappa quadrant = QUADRANT.validate(generators("0 1 0; 0 0 1")).kappa().orElseThrow();
    assertThat(quadrant.isTight()).isTrue();
    assertThat(quadrant.lower()).isCloseTo(1 / Math.sqrt(2), within(1e-12));
    Validation.Kappa half =
        HALFSPACE.validate(generators("0 1 0 0; 0 0 1 0; 0 0 0 1", 1, 2)).kappa().orElseThrow();
    assertThat(half.isTight()).isTrue();
    assertThat(half.lower()).isCloseTo(1 / Math.sqrt(3), within(1e-12));
  }

  @Test
  void unfitArgumentsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> QUADRANT.validate(generators("0 1")))
        .withMessageContaining("1 coordinates");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> QUADRANT.validate(generators("0 1 0"), 0))
        .withMessageContaining("tolerance");
  }

  @Property(seed = "1", tries = 400)
  void tenDigitsPassAndALostGeneratorDoesNot(@ForAll Random random) {
    HPolyhedron polyhedron = Shapes.random(random);
    VPolyhedron exact = polyhedron.toGenerators();
    GeneratorValidator validator = GeneratorValidator.of(polyhedron);
    Validation whole = validator.validate(rounded(exact, -1));
    assertThat(whole.verified()).isTrue();
    assertThat(whole.superfluous()).isEmpty();
    whole.kappa().ifPresent(kappa -> assertThat(kappa.lower()).isPositive());
    if (!exact.rays().isEmpty() || exact.points().size() > 1) {
      int lost = exact.rows().size() - exact.lines().size() - 1;
      if (exact.rows().get(lost).stream().skip(1).anyMatch(entry -> !entry.isZero())) {
        assertThat(validator.validate(rounded(exact, lost)).missing()).isNotEmpty();
      }
    }
  }

  /** With ten significant digits, and a zero row in place of the lost one. */
  private static VPolyhedron rounded(VPolyhedron exact, int lost) {
    VPolyhedron.Builder builder = VPolyhedron.builder(exact.dimension());
    for (int i = 0; i < exact.rows().size(); i++) {
      double factor = i == lost ? 0 : 1;
      builder.row(
          exact.rows().get(i).stream()
              .map(
                  entry ->
                      Rational.of(
                          new BigDecimal(factor * entry.doubleValue(), new MathContext(10))))
              .toList());
    }
    return builder.linearity(exact.linearity()).build();
  }
}
