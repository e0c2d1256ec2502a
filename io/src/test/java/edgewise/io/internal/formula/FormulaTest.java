package edgewise.io.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import edgewise.number.Rational;
import edgewise.problem.Outcome;
import edgewise.problem.Point;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
  private static final Point AT = Point.of(List.of(Rational.of(2), Rational.of(3), Rational.of(5)));

  private final Scope scope = new Scope(List.of("x", "y", "feed rate"), List.of("later"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -x^2                    | -4
          2^3^2                   | 512
          x^-1 * y                | 1.5
          x - y - 1               | -2
          12 / x / y              | 2
          x ** y                  | 8
          (-x)^y                  | -8
          x × y − 1               | 5
          x * -y                  | -6
          2 x + 3y                | 13
          -2 x^2                  | -8
          2(x + 1)(y + 1)         | 24
          1/2 x^2                 | 2
          x^2 y                   | 12
          2e1 + .5 + 1.E-1        | 20.6
          2exp(0)                 | 2
          `feed rate` / x         | 2.5
          min(y, x, 7) + max(x, y)| 5
          abs(x - y) + sqrt(8 x)  | 5
          log(exp(y)) + log10(1e3)| 6
          sin(pi/6) + cos(pi/3)   | 1
          tan(atan(y)) + tan(0)   | 3
          (asin(1) + acos(0)) / pi| 1
          atan2(x, -x) / pi       | 0.75
          cosh(x)^2 - sinh(x)^2   | 1
          tanh(log(x))            | 0.6
          0^0 + 0^0.5 + 4^0.5     | 3
          exp(-1e30) + tanh(1e30) | 1
          log(1) + log10(1) + asin(0) + acos(1) + atan2(0, 0) | 0
          """)
  void hasTheSameKnownValueInDoublesAndToManyDigits(String text, double expected) {
    assertThat(scope.formula(text).value(AT.toArray())).isCloseTo(expected, within(1e-13));
    assertThat(precise(text, 40)).isEqualTo(Outcome.of(Rational.ofDecimal(expected)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x +          | expected a number or a name, but found the end
          (x + y       | a '(' is not closed
          x + y)       | a ')' has no '('
          x y          | an operator is missing before 'y'
          1 000        | an operator is missing before '000'
          1_000        | without '_'
          x / 2 y      | ambiguous
          1/2x         | ambiguous
          x^2y         | ambiguous
          0,5 * x      | decimal point
          sqrt(2,5)    | sqrt takes 1 argument, not 2
          min(x)       | min takes 2 or more arguments, not 1
          sqr(x)       | did you mean 'sqrt'?
          ln(x)        | did you mean 'log'?
          x(1 - x)     | a product needs a '*'
          sqrt x       | needs its arguments in brackets
          X            | did you mean 'x'?
          feed rate    | backticks
          later + 1    | used before it is defined
          x <= 1       | only a constraint compares
          5% * x       | 0.05
          1e999999999  | exponent beyond 9999
          """)
  void refusesAFaultByItsCause(String text, String cause) {
    assertThatThrownBy(() -> scope.formula(text))
        .isInstanceOf(FormulaException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sqrt(-x)",
        "log(0)",
        "log(-1)",
        "1/(x - 2)",
        "(-x)^0.5",
        "asin(x)",
        "exp(1e30)",
        "0^-1",
        "9^9^9^9",
        "sin(exp(20000) * exp(20000))"
      })
  void failsTheEvaluationWhereItIsUndefined(String text) {
    FormulaBox doubles = new FormulaBox(scope.formula(text), FormulaBox.DOUBLES);
    assertThat(doubles.evaluate(1, AT)).isInstanceOf(Outcome.Failure.class);
    assertThat(precise(text, 30)).isInstanceOf(Outcome.Failure.class);
  }

  @Test
  void givesTheDigitsAskedFor() {
    assertThat(precise("sqrt(x)", 50))
        .isEqualTo(
            Outcome.of(Rational.parse("1.4142135623730950488016887242096980785696718753769")));
    assertThat(precise("exp(1)", 40))
        .isEqualTo(Outcome.of(Rational.parse("2.718281828459045235360287471352662497757")));
  }

  @Test
  void readsASumOfAHundredThousandTerms() {
    assertThat(scope.formula("x * y" + " + x * y".repeat(99_999)).value(AT.toArray()))
        .isEqualTo(6e5);
  }

  @Test
  void nestsToItsLimitAndNoFurther() {
    assertThat(scope.formula("(1 + ".repeat(10_000) + "x" + ")".repeat(10_000)).value(AT.toArray()))
        .isEqualTo(10_002);
    assertThatThrownBy(() -> scope.formula("(".repeat(200_000) + "x" + ")".repeat(200_000)))
        .hasMessageContaining("limit of 10000");
  }

  @Test
  void computesASharedSubformulaOnce() {
    scope.define("d0", "x");
    for (int k = 1; k <= 100; k++) {
      scope.define("d" + k, "d" + (k - 1) + " + d" + (k - 1));
    }
    assertThat(scope.formula("d100").value(AT.toArray())).isEqualTo(0x1p101);
    assertThat(scope.constraint("c", "d100 <= 1").get(0).coefficients())
        .isEqualTo(Map.of(0, Rational.of(2).pow(100)));
  }

  @Test
  void identityFollowsTheValuesAndNotTheLayout() {
    assertThat(identity("2 x+y"))
        .isEqualTo(identity("(2.0 * x)\n + y"))
        .isNotEqualTo(identity("2 y + x"));
  }

  private Map<String, String> identity(String text) {
    return new FormulaBox(scope.formula(text), FormulaBox.DOUBLES).identity();
  }

  private Outcome precise(String text, int digits) {
    return new FormulaBox(scope.formula(text), digits).evaluate(1, AT);
  }
}
