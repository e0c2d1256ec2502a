package edgewise.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RationalTest {
  @ParameterizedTest
  @CsvSource({"0.1, 1/10", "-1.5e-3, -3/2000", "6/-4, -3/2", "+2E2, 200", "0.5/0.25, 2", "-0, 0"})
  void textIsReadExactlyAndReduced(String text, String fraction) {
    assertThat(Rational.parse(text)).hasToString(fraction);
  }

  @ParameterizedTest
  @CsvSource({
    "1/0, denominator is zero",
    "1e999999999, exponent",
    "NaN, not a number",
    "1/2/3, not a number",
    "'', not a number"
  })
  void otherTextIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> Rational.parse(text))
        .isInstanceOf(NumberFormatException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aDoubleIsItsShortestDecimalOrItsBits() {
    assertThat(Rational.ofDecimal(0.1)).isEqualTo(Rational.of(1, 10));
    assertThat(Rational.ofDecimal(Double.parseDouble("2e23"))).isEqualTo(Rational.parse("2e23"));
    assertThat(Rational.ofBinary(0.1)).isEqualTo(Rational.of(3602879701896397L, 1L << 55));
    assertThat(Rational.ofBinary(Double.MIN_VALUE)).isEqualTo(Rational.of(2).pow(-1074));
  }

  @Test
  void roundingGoesToEvenAndPastTheRangeOfDoubles() {
    assertThat(Rational.of((1L << 53) + 1).doubleValue()).isEqualTo(0x1p53);
    assertThat(Rational.of((1L << 53) + 3).doubleValue()).isEqualTo(0x1p53 + 4);
    assertThat(Rational.of(2).pow(-1075).doubleValue()).isZero();
    assertThat(Rational.parse("-1e400").doubleValue()).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void theFloorIsBelowNegativeNumbersToo() {
    assertThat(Rational.of(-7, 2).floor()).isEqualTo(-4);
    assertThat(Rational.of(7, 2).floor()).isEqualTo(3);
  }

  @Test
  void zeroIsNoDivisor() {
    assertThatThrownBy(() -> Rational.ONE.divide(Rational.ZERO))
        .isInstanceOf(ArithmeticException.class);
  }

  @Property(seed = "1", tries = 500)
  void everyFiniteDoubleSurvivesBothReadings(@ForAll Random random) {
    double value = Math.scalb(random.nextDouble() - 0.5, random.nextInt(2090) - 1066);
    assertThat(Rational.ofBinary(value)).isEqualTo(Rational.of(new BigDecimal(value)));
    assertThat(Rational.ofBinary(value).doubleValue()).isCloseTo(value, within(0.0));
    assertThat(Rational.ofDecimal(value).doubleValue()).isCloseTo(value, within(0.0));
  }

  @Property(seed = "9", tries = 500)
  void severalFractionsOverOneDenominatorAreEachInLowestTerms(@ForAll Random random) {
    BigInteger q = BigInteger.valueOf(1 + random.nextInt(720));
    List<BigInteger> numerators =
        random.ints(6, -720, 720).mapToObj(p -> BigInteger.valueOf(p / 2L * (p % 3))).toList();
    assertThat(Rational.over(q, numerators))
        .isEqualTo(numerators.stream().map(p -> Rational.of(p, q)).toList());
  }

  @ParameterizedTest
  @CsvSource({"'', ''", "-, .25", "+0., e-7", "-1, 0.0E+12"})
  void aLongNumberIsReadLikeAShortOne(String before, String after) {
    String text = before + "1029384756".repeat(333) + after;
    assertThat(Rational.parse(text)).isEqualTo(Rational.of(new BigDecimal(text)));
  }

  @Property(seed = "4711", tries = 500)
  void aDecimalIsItsDigitsOverAPowerOfTen(@ForAll Random random) {
    BigInteger digits = BigInteger.valueOf(random.nextLong() >> random.nextInt(64));
    int places = random.nextInt(22);
    assertThat(Rational.of(new BigDecimal(digits, places)))
        .isEqualTo(Rational.of(digits, BigInteger.TEN.pow(places)));
  }

  @Property(seed = "2", tries = 500)
  void noDoubleIsNearerThanTheRoundedValue(@ForAll Random random) {
    Rational value = any(random);
    double rounded = value.doubleValue();
    Rational error = Rational.ofBinary(rounded).subtract(value).abs();
    for (double other : new double[] {Math.nextUp(rounded), Math.nextDown(rounded)}) {
      assertThat(Rational.ofBinary(other).subtract(value).abs()).isGreaterThanOrEqualTo(error);
    }
  }

  @Property(seed = "3", tries = 500)
  void arithmeticAgreesWithTheSchoolFormulas(@ForAll Random random) {
    Rational a = any(random);
    Rational b = any(random);
    BigInteger left = a.numerator().multiply(b.denominator());
    BigInteger right = b.numerator().multiply(a.denominator());
    BigInteger below = a.denominator().multiply(b.denominator());
    assertIs(a.add(b), left.add(right), below);
    assertIs(a.subtract(b), left.subtract(right), below);
    assertIs(a.multiply(b), a.numerator().multiply(b.numerator()), below);
    assertIs(a.scaleByPowerOfTwo(-70), a.numerator(), a.denominator().shiftLeft(70));
    assertThat(Integer.signum(a.compareTo(b))).isEqualTo(left.compareTo(right));
  }

  private static void assertIs(Rational value, BigInteger p, BigInteger q) {
    assertThat(value.numerator()).isEqualTo(p.divide(p.gcd(q)));
    assertThat(value.denominator()).isEqualTo(q.divide(p.gcd(q)));
  }

  private static Rational any(Random random) {
    BigInteger p = new BigInteger(random.nextInt(150), random);
    BigInteger q = new BigInteger(random.nextInt(150), random).add(BigInteger.ONE);
    return Rational.of(random.nextBoolean() ? p : p.negate(), q);
  }
}
