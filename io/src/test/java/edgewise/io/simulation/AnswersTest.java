package edgewise.io.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.problem.Outcome;
import edgewise.problem.Point;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnswersTest {
  @ParameterizedTest
  @CsvSource({
    "1D0, 1",
    "'  -2.5d-3 ', -0.0025",
    "1.5Q+2, 150",
    "0.25-100, 0.25e-100",
    "+.5, 0.5",
    "3., 3",
    "1E3, 1000",
    "\uFEFF4, 4"
  })
  void readsTheNumbersOfCAndFortran(String text, double value) {
    assertThat(Answers.number(text)).hasValue(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nan", "-nan(ind)", "NA", "-Inf", "+Infinity", "1.#INF00", "1e999"})
  void aValueThatIsNotFiniteIsAnAnswerAndAFailure(String text) {
    assertThat(Answers.number(text)).isPresent();
    assertThat(Answers.last(List.of(text))).isInstanceOf(Outcome.Failure.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1d", "2f", "0x10", "1,5", "1 2", "f = 3", ".", "-", "2024-101", "info"})
  void guessesAtNothingElse(String text) {
    assertThat(Answers.number(text)).isEmpty();
  }

  @Property(seed = "1", tries = 300)
  void everyProtocolSendsDigitsThatGiveBackTheSameDouble(
      @ForAll long bits, @ForAll Protocol protocol) {
    double x = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    Assume.that(Double.isFinite(x));
    List<String> lines = new Dialect(protocol, List.of(), false).question(Point.of(x));
    assertThat(Answers.last(lines)).isEqualTo(Outcome.of(x + 0.0));
  }
}
