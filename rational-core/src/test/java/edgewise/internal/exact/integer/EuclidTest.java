package edgewise.internal.exact.integer;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EuclidTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0, 0",
    "0, -5, 5",
    "-12, 18, 6",
    "4611686018427387904, -6, 2",
    "9223372036854775807, 49, 49"
  })
  void theDivisorOfLongsIsNotNegative(long a, long b, long divisor) {
    assertThat(Euclid.gcd(a, b)).isEqualTo(divisor);
  }

  @Property(seed = "1", tries = 5000)
  void agreesWithBigInteger(@ForAll Random random) {
    BigInteger common = number(random, 130);
    BigInteger a = number(random, 400).multiply(common);
    BigInteger b = number(random, 400).multiply(common);
    assertThat(Euclid.gcd(a, b)).isEqualTo(a.gcd(b));
    assertThat(Euclid.gcd(a, a.add(common))).isEqualTo(common.abs());
    assertThat(Euclid.gcd(BigInteger.ZERO, b)).isEqualTo(b.abs());
  }

  @Property(seed = "3", tries = 2000)
  void aVectorLosesExactlyItsCommonFactor(@ForAll Random random) {
    BigInteger common = number(random, 200);
    BigInteger[] values = new BigInteger[1 + random.nextInt(6)];
    Arrays.setAll(values, k -> number(random, 200).multiply(common));
    BigInteger divisor = Arrays.stream(values).reduce(BigInteger.ZERO, BigInteger::gcd);
    List<BigInteger> expected = Arrays.stream(values).map(v -> v.divide(divisor)).toList();
    Euclid.removeCommonFactor(values, values.length);
    assertThat(values).containsExactlyElementsOf(expected);
  }

  @Property(seed = "2", tries = 200)
  void aResidueGivesBackItsFractionsDenominator(@ForAll Random random) {
    BigInteger prime = BigInteger.ONE.shiftLeft(521).subtract(BigInteger.ONE);
    BigInteger p = new BigInteger(250, random);
    BigInteger q = new BigInteger(1 + random.nextInt(250), random).add(BigInteger.ONE);
    BigInteger residue = p.multiply(q.modInverse(prime)).mod(prime);
    assertThat(Euclid.denominator(residue, prime, 255)).isEqualTo(q.divide(p.gcd(q)));
  }

  /** Not zero, and often with the long runs of equal bits on which carries go wrong. */
  private static BigInteger number(Random random, int mostBits) {
    int bits = 1 + random.nextInt(mostBits);
    BigInteger power = BigInteger.ONE.shiftLeft(bits);
    BigInteger size =
        switch (random.nextInt(4)) {
          case 0 -> power.subtract(BigInteger.ONE.shiftLeft(random.nextInt(bits)));
          case 1 -> power.add(BigInteger.valueOf(random.nextInt(3) - 1));
          default -> new BigInteger(bits, random).add(BigInteger.ONE);
        };
    return random.nextBoolean() ? size : size.negate();
  }
}
