package edgewise.io.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Constraint;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearRowTest {
  private final Scope scope = new Scope(List.of("x", "y"), List.of());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.1 x + y = 1                | 1/10 | 1   | 1    | 1
          x == y                       | 1    | -1  | 0    | 0
          2 y <= x                     | -1   | 2   |      | 0
          3 ≤ x                        | 1    | 0   | 3    |
          x + 1 => 2 (y - 1)           | 1    | -2  | -3   |
          0.18 <= x / 3 + 1 <= 2       | 1/3  | 0   | -0.82| 1
          2 ≥ -(x - y) * 2^-2 ≥ 1      | -1/4 | 1/4 | 1    | 2
          (x + 2)^1 * max(1, 3) <= 0   | 3    | 0   |      | -6
          sqrt(4) * x - x - x + y <= 1 | 0    | 1   |      | 1
          0 x >= -1                    | 0    | 0   | -1   |
          """)
  void readsARowExactly(String text, String x, String y, String min, String max) {
    Interval bounds =
        new Interval(
            min == null ? null : Rational.parse(min), max == null ? null : Rational.parse(max));
    assertThat(scope.constraint("c", text))
        .containsExactly(
            new Constraint("c", Map.of(0, Rational.parse(x), 1, Rational.parse(y)), bounds));
  }

  @Test
  void aNumberWhoseExponentIsANameIsRefused() {
    Scope scope = new Scope(List.of("e1"), List.of());
    assertThatThrownBy(() -> scope.constraint("c", "2e1 <= 30")).hasMessageContaining("ambiguous");
    assertThat(scope.constraint("c", "2 e1 <= 3e+1"))
        .isEqualTo(scope.constraint("c", "2*e1 <= 30"));
  }

  @Test
  void splitsAChainWhoseEndsVary() {
    assertThat(scope.constraint("c", "0 <= x <= 2 y"))
        .containsExactly(
            scope.constraint("c.min", "x >= 0").get(0),
            scope.constraint("c.max", "x - 2 y <= 0").get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x * y <= 1       | not linear: it multiplies 'x' by 'y'
          x / y <= 1       | not linear: it divides by 'y'
          x^2 <= 1         | not linear: it has 'x' in a power
          2^y <= 1         | not linear: it has 'y' in a power
          abs(x) <= 1      | not linear: it has 'x' inside abs
          x + y            | needs one of
          x < 1            | write <=
          0 <= x >= 1      | a chain must read
          x = y = 1        | a chain must read
          x / (1 - 1) <= 1 | divides by zero
          x <= sqrt(-1)    | sqrt of -1.0 is NaN
          x <= 9^9^9       | limit of 20000 digits
          """)
  void refusesWhatIsNoLinearRow(String text, String cause) {
    assertThatThrownBy(() -> scope.constraint("c", text))
        .isInstanceOf(FormulaException.class)
        .hasMessageContaining(cause);
  }
}
