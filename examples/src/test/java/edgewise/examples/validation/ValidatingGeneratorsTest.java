package edgewise.examples.validation;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.polyhedra.Validation;
import org.junit.jupiter.api.Test;

class ValidatingGeneratorsTest {
  @Test
  void theShortcutIsRightWhereTheNormalsAreIndependent() {
    Validation corner = ValidatingGenerators.validate(ValidatingGenerators.CORNER);
    assertThat(corner.verified()).isTrue();
    assertThat(corner.worstAngle()).isLessThan(1e-15);
  }

  @Test
  void atTheApexItLeavesTheConeAndLosesTwoEdges() {
    Validation apex = ValidatingGenerators.validate(ValidatingGenerators.APEX);
    assertThat(apex.outside()).extracting(Validation.Outside::generator).containsExactly(1);
    assertThat(apex.missing())
        .extracting(missing -> missing.vector().toString())
        .containsExactly("[-3, 3, -10]", "[3, 3, -10]");
  }
}
