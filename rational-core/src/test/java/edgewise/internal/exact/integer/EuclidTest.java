package edgewise.internal.exact.integer;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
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

  @Property(seed = "1", tries = 1000)
  void agreesWithBigInteger(@ForAll Random random) {
    BigInteger common = new BigInteger(random.nextInt(130), random);
    BigInteger a = new BigInteger(random.nextInt(400), random).multiply(common);
    BigInteger b = new BigInteger(random.nextInt(400), random).multiply(common).negate();
    assertThat(Euclid.gcd(a, b)).isEqualTo(a.gcd(b));
  }

  @Property(seed = "2", tries = 200)
  void aResidueGivesBackItsFractionsDenominator(@ForAll Random random) {
    BigInteger prime = BigInteger.ONE.shiftLeft(521).subtract(BigInteger.ONE);
    BigInteger p = new BigInteger(250, random);
    BigInteger q = new BigInteger(1 + random.nextInt(250), random).add(BigInteger.ONE);
    BigInteger residue = p.multiply(q.modInverse(prime)).mod(prime);
    assertThat(Euclid.denominator(residue, prime, 255)).isEqualTo(q.divide(p.gcd(q)));
  }
}
