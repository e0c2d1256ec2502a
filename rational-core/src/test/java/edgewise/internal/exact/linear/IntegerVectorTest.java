package edgewise.internal.exact.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Entries lie near the powers of two at which products and sums leave an int or a long. */
class IntegerVectorTest {
  private static final int LENGTH = 5;
  private static final int[] EXPONENTS = {0, 15, 30, 31, 32, 61, 62, 63, 64};

  @Test
  void aRowBecomesItsPrimitivePositiveMultiple() {
    SparseRow row = SparseRow.of(Rational.of(-2, 3), Rational.ZERO, Rational.of(4, 5));
    assertThat(IntegerVector.of(row)).hasToString("[-5, 0, 6]");
  }

  @Test
  void aUnitVectorSurvivesEntriesBeyondDoubles() {
    SparseRow row =
        SparseRow.of(Rational.parse("3e400").add(Rational.ONE), Rational.parse("-4e400"));
    assertThat(IntegerVector.of(row).toUnit(2))
        .containsExactly(new double[] {0.6, -0.8}, within(1e-15));
  }

  @Property(seed = "1", tries = 2000)
  void eliminationDoesNotOverflow(@ForAll Random random) {
    BigInteger[] u = awkward(random);
    BigInteger[] pivot = awkward(random);
    pivot[0] = pivot[0].signum() == 0 ? BigInteger.ONE : pivot[0];
    BigInteger factor = pivot[0].signum() > 0 ? u[0].negate() : u[0];
    assertThat(IntegerVector.of(u).eliminate(IntegerVector.of(pivot), 0).toDense(LENGTH))
        .isEqualTo(primitiveSum(pivot[0].abs(), u, factor, pivot));
  }

  @Property(seed = "2", tries = 2000)
  void signsAndRootsAreExact(@ForAll Random random) {
    BigInteger[] a = awkward(random);
    BigInteger[] u = awkward(random);
    BigInteger[] v = awkward(random);
    LinearForm form = new LinearForm(IntegerVector.of(a), LENGTH);
    assertThat(form.signum(IntegerVector.of(u))).isEqualTo(dot(a, u).signum());
    if (dot(a, u).signum() > 0 && dot(a, v).signum() < 0) {
      IntegerVector root = form.root(IntegerVector.of(u), IntegerVector.of(v));
      BigInteger[] dense = root.toDense(LENGTH);
      assertThat(dense).isEqualTo(primitiveSum(dot(a, u), v, dot(a, v).negate(), u));
      assertThat(form.signum(root)).isZero();
      // One unit off the plane is far below what doubles can tell.
      dense[0] = dense[0].add(BigInteger.ONE);
      assertThat(form.signum(IntegerVector.of(dense))).isEqualTo(a[0].signum());
    }
  }

  @Property(seed = "3", tries = 500)
  void theOrderIsLexicographic(@ForAll Random random) {
    IntegerVector u = IntegerVector.of(awkward(random));
    IntegerVector v = IntegerVector.of(awkward(random));
    assertThat(Integer.signum(u.compareTo(v)))
        .isEqualTo(Integer.signum(Arrays.compare(u.toDense(LENGTH), v.toDense(LENGTH))));
  }

  private static BigInteger[] awkward(Random random) {
    int exponent = EXPONENTS[random.nextInt(EXPONENTS.length)];
    BigInteger[] vector = new BigInteger[LENGTH];
    Arrays.setAll(
        vector,
        j ->
            BigInteger.valueOf(random.nextInt(3) - 1)
                .shiftLeft(exponent)
                .add(BigInteger.valueOf(random.nextInt(3) - 1)));
    return vector;
  }

  private static BigInteger dot(BigInteger[] a, BigInteger[] x) {
    return IntStream.range(0, LENGTH)
        .mapToObj(j -> a[j].multiply(x[j]))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static BigInteger[] primitiveSum(
      BigInteger a, BigInteger[] u, BigInteger b, BigInteger[] v) {
    BigInteger[] sum = new BigInteger[LENGTH];
    Arrays.setAll(sum, j -> a.multiply(u[j]).add(b.multiply(v[j])));
    BigInteger common = Stream.of(sum).reduce(BigInteger.ZERO, BigInteger::gcd).max(BigInteger.ONE);
    Arrays.setAll(sum, j -> sum[j].divide(common));
    return sum;
  }
}
