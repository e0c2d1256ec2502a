package edgewise.checker.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Limits;
import edgewise.checker.internal.interval.Box;
import edgewise.checker.internal.interval.Enclosure;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class VocabularyTest {
  private final Vocabulary names = new Vocabulary(List.of("x", "feed rate"));

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "-x^2; -9",
        "2^x^2; 512",
        "2^-x; 0.125",
        "1/2 x; 1.5",
        "x^2 `feed rate`; 36",
        "(1/3) x; 1",
        "12 ÷ x × 2; 8",
        "x ** 2 – .5e1; 4",
        "1 - x - 1; -3",
        "min(5, x, `feed rate`); 3",
        "2(x + 1)(x - 1); 16",
        "cos(π); -1"
      })
  void formulasMeanWhatTheManualSays(String text, double value) {

    Enclosure found = new Tape(names.formula(text)).value(Box.of(new double[] {3, 4}));
    assertThat(found.contains(value)).as("%s", found).isTrue();
    assertThat(found.width()).isLessThan(1e-10);
  }

  @ParameterizedTest
  @EnumSource(Operator.class)
  void eachSlopeIsTheLimitOfDifferences(Operator operator) {
    double h = 1e-6;
    for (double[] at : new double[][] {{0.3, 0.7}, {0.8, -0.4}}) {
      Enclosure a = Enclosure.of(at[0]);
      Enclosure b = Enclosure.of(at[1]);
      double first = operator.rounded(at[0] + h, at[1]) - operator.rounded(at[0] - h, at[1]);
      double second = operator.rounded(at[0], at[1] + h) - operator.rounded(at[0], at[1] - h);
      assertThat(operator.value(a, b).contains(operator.rounded(at[0], at[1]))).isTrue();
      assertThat(operator.slopeInFirst(a, b).middle()).isCloseTo(first / (2 * h), within(1e-8));
      assertThat(operator.slopeInSecond(a, b).middle()).isCloseTo(second / (2 * h), within(1e-8));
    }
  }

  @Test
  void aKinkHasTheSlopesOfBothSidesAndAnEdgeOfTheDomainNone() {
    Box origin = Box.of(new double[2]);
    assertThat(new Tape(names.formula("2 abs(x) + max(x, 0)")).gradient(origin).get(0))
        .isEqualTo(Enclosure.between(-2, 3));
    assertThat(new Tape(names.formula("sqrt(x)")).gradient(origin).isKnown()).isFalse();
  }

  @Test
  void sharedDefinitionsAreReadOnce() {
    names.define("d", names.formula("x"));
    for (int k = 0; k < 100; k++) {
      names.define("d", names.formula("d + d"));
    }
    assertThat(new Tape(names.formula("d")).gradient(Box.of(new double[2])).get(0))
        .isEqualTo(Enclosure.of(0x1p100));
  }

  @Test
  void aConstraintIsExactAndAnIrrationalConstantIsItsShortestDecimal() {
    Vocabulary.Comparison row = names.comparisons("(x - 0.1) / 3 - 2^-1 x ≥ sqrt(2)").get(0);
    assertThat(row.high().coefficients().get(0)).hasToString("-1/6");
    assertThat(row.high().constant()).hasToString("-1/30");
    assertThat(row.low().constant())
        .isEqualByComparingTo(Fraction.of(14142135623730951L).times(Fraction.of(10).power(-16)));
  }

  @Test
  void faultsAreNamed() {
    assertThatThrownBy(() -> names.comparisons("x * x <= 1")).hasMessage("it is not linear");
    assertThatThrownBy(() -> names.comparisons("x < 1")).hasMessage("unexpected '<'");
    assertThatThrownBy(() -> names.formula("(x")).hasMessage("the formula ends too soon");
    assertThatThrownBy(() -> names.formula("y")).hasMessage("unknown name 'y'");
    assertThatThrownBy(() -> names.formula("(".repeat(9999))).isInstanceOf(Limits.Exceeded.class);
    assertThatThrownBy(() -> Vocabulary.constant("9^9^9")).isInstanceOf(Limits.Exceeded.class);
  }
}
