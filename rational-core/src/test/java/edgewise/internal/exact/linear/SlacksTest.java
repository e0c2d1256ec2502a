package edgewise.internal.exact.linear;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.number.Interval;
import edgewise.number.Rational;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlacksTest {
  private static final Side MAX = new Side(2, true);

  @ParameterizedTest
  @CsvSource({
    "1, 1, 0.3, 0.1, 0.2, 0",
    "1, 1, 0.3, 0.1, 0.2000000000000000000001, -1",
    "1, 1, 0.3, 0.1, 0.1999999999999999999999, 1",
    "1e300, 0, 1e-40, 1e-330, 0, -1",
    "1e400, -1e400, 1, 1, 1, 1"
  })
  void theSignIsExactWhereDoublesWouldErr(
      String a, String b, String max, String x, String y, int sign) {
    LinearSystem system =
        new LinearSystem(
            2,
            List.of(SparseRow.of(Rational.parse(a), Rational.parse(b))),
            List.of(Interval.ALL, Interval.ALL, new Interval(null, Rational.parse(max))));
    Rational[] point = {Rational.parse(x), Rational.parse(y)};
    assertThat(Slacks.at(system, point).signum(MAX)).isEqualTo(sign);
    assertThat(Slacks.at(system, RationalVector.of(point)).signum(MAX)).isEqualTo(sign);
  }
}
