package edgewise.checker;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Vector;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jscience.mathematics.number.LargeInteger;

/** JScience has known faults, so every operation that the checker uses meets BigInteger here. */
class ArithmeticTest {
  @Property(seed = "1", tries = 500)
  void fractionsAgreeWithBigInteger(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger a = awkward(random);
    BigInteger b = awkward(random).abs().add(BigInteger.ONE);
    BigInteger c = awkward(random);
    BigInteger d = awkward(random).abs().add(BigInteger.ONE);
    Fraction x = fraction(a, b);
    Fraction y = fraction(c, d);
    assertThat(x.plus(y)).hasToString(text(a.multiply(d).add(c.multiply(b)), b.multiply(d)));
    assertThat(x.times(y)).hasToString(text(a.multiply(c), b.multiply(d)));
    assertThat(x.power(3)).hasToString(text(a.pow(3), b.pow(3)));
    assertThat(x.compareTo(y)).isEqualTo(a.multiply(d).compareTo(c.multiply(b)));
    assertThat(x.isWhole()).isEqualTo(a.mod(b).signum() == 0);
    assertThat(fraction(a.multiply(b), b).isWhole()).isTrue();
    if (c.signum() != 0) {
      assertThat(x.over(y).times(y)).hasToString(text(a, b));
    }
  }

  @Property(seed = "2", tries = 300)
  void vectorsAgreeWithTheirEntries(@ForAll long seed) {
    Random random = new Random(seed);
    Fraction[] f = new Fraction[4];
    for (int k = 0; k < f.length; k++) {
      f[k] = fraction(awkward(random), awkward(random).abs().add(BigInteger.ONE));
    }
    Vector u = Vector.of(Map.of(0, f[0], 2, f[1]));
    Vector v = Vector.of(Map.of(2, f[2], 5, f[3]));
    assertThat(u.dot(v).isEqualTo(f[1].times(f[2]))).isTrue();
    assertThat(u.plus(v).isEqualTo(Vector.of(Map.of(0, f[0], 2, f[1].plus(f[2]), 5, f[3]))))
        .isTrue();
    Vector sum = Vector.of(Map.of(0, f[3], 1, f[0])).combine(List.of(u, v)::get);
    assertThat(sum.isEqualTo(u.times(f[3]).plus(v.times(f[0])))).isTrue();
    assertThat(u.primitive().isEqualTo(u.times(f[3].abs().plus(Fraction.ONE)).primitive()))
        .isTrue();
  }

  @Property(seed = "3", tries = 500)
  void aDoubleStandsForItsExactValue(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    if (Double.isFinite(value)) {
      BigDecimal exact = new BigDecimal(value);
      assertThat(Fraction.ofBinary(value))
          .hasToString(text(exact.unscaledValue(), BigInteger.TEN.pow(exact.scale())));
      assertThat(Fraction.ofBinary(value).approximate()).isEqualTo(value + 0.0);
    }
  }

  /** Often with long runs of ones or zeros, which end at the edges of JScience's 63-bit words. */
  private static BigInteger awkward(Random random) {
    BigInteger number =
        switch (random.nextInt(4)) {
          case 0 -> BigInteger.valueOf(random.nextInt(3));
          case 1 -> BigInteger.ONE.shiftLeft(63 * random.nextInt(6)).subtract(BigInteger.ONE);
          case 2 -> new BigInteger(random.nextInt(70), random).shiftLeft(random.nextInt(200));
          default -> new BigInteger(random.nextInt(1500), random);
        };
    return random.nextBoolean() ? number : number.negate();
  }

  private static Fraction fraction(BigInteger p, BigInteger q) {
    return new Fraction(LargeInteger.valueOf(p), LargeInteger.valueOf(q));
  }

  private static String text(BigInteger p, BigInteger q) {
    BigInteger common = p.gcd(q);
    return p.divide(common) + (q.equals(common) ? "" : "/" + q.divide(common));
  }
}
