package edgewise.internal.exact.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IntegerSystemsTest {
  private static final long PRIME = Residues.FIRST.prime();

  @Property(tries = 60, seed = "1")
  void liftingRecoversAPlantedSolutionOfAnyLength(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(8);
    int bits = 1 + random.nextInt(200);
    Rational[] x = new Rational[n];
    Arrays.setAll(
        x,
        j -> Rational.of(signed(bits, random), new BigInteger(bits, random).add(BigInteger.ONE)));
    List<IntegerRow> rows =
        IntStream.range(0, n).mapToObj(i -> dominantRow(n, i, bits, random)).toList();

    RationalVector right = times(rows, RationalVector.of(x));

    assertThat(LiftingSolver.ofNonsingular(rows).solve(right).toArray()).containsExactly(x);
  }

  @Test
  void aDeterminantThatThePrimeDividesIsSolvedWithAnotherPrime() {
    List<IntegerRow> rows = List.of(row(PRIME + 1, 1), row(1, 1));
    Rational[] x = {Rational.of(1, PRIME), Rational.of(-1, PRIME)};

    assertThat(LiftingSolver.of(rows).isSingular()).isTrue();
    assertThat(LiftingSolver.ofNonsingular(rows).solve(vector(1, 0)).toArray()).containsExactly(x);
    assertThat(SymmetricSystem.solve(rows, vector(1, 0)).vector().toArray()).containsExactly(x);
    assertThat(SymmetricSystem.rowBasis(rows)).isEmpty();
  }

  @Test
  void aSingularSymmetricSystemIsSolvedWhereItIsConsistent() {
    SymmetricSystem.Answer answer = SymmetricSystem.solve(pathLaplacian(), vector(1, 2, -3));

    assertThat(answer.solvable()).isTrue();
    assertThat(times(pathLaplacian(), answer.vector()).toArray())
        .containsExactly(vector(1, 2, -3).toArray());
    assertThat(SymmetricSystem.rowBasis(pathLaplacian()).orElseThrow()).hasSize(2);
  }

  @Test
  void anInconsistentSymmetricSystemGivesANullVectorAsProof() {
    SymmetricSystem.Answer answer = SymmetricSystem.solve(pathLaplacian(), vector(1, 0, 0));

    assertThat(answer.solvable()).isFalse();
    assertThat(times(pathLaplacian(), answer.vector()).toArray()).containsOnly(Rational.ZERO);
    assertThat(answer.vector().dot(vector(1, 0, 0))).isNotEqualTo(Rational.ZERO);
  }

  @Property(tries = 200, seed = "1")
  void residuesAgreeWithBigIntegers(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger prime = BigInteger.valueOf(PRIME);
    long residue = random.nextLong(1, PRIME);
    BigInteger value = signed(random.nextInt(300), random);
    long[] digits = Residues.FIRST.digits(value);
    BigInteger spelled = BigInteger.ZERO;
    for (int d = digits.length - 1; d >= 0; d--) {
      spelled = spelled.multiply(prime).add(BigInteger.valueOf(digits[d]));
    }

    assertThat(spelled).isEqualTo(value);
    assertThat((long) Residues.FIRST.reciprocal((double) residue))
        .isEqualTo(BigInteger.valueOf(residue).modInverse(prime).longValueExact());
  }

  /** Its null space is spanned by (1, 1, 1). */
  private static List<IntegerRow> pathLaplacian() {
    return List.of(row(1, -1, 0), row(-1, 2, -1), row(0, -1, 1));
  }

  /** Row i of a diagonally dominant, and so nonsingular, matrix of order at most 8. */
  private static IntegerRow dominantRow(int n, int i, int bits, Random random) {
    Rational[] entries = new Rational[n];
    Arrays.setAll(
        entries, j -> random.nextBoolean() ? Rational.ZERO : Rational.of(signed(bits, random)));
    entries[i] = Rational.of(BigInteger.ONE.shiftLeft(bits + 3));
    return IntegerRow.of(SparseRow.of(entries), BigInteger.ONE);
  }

  private static BigInteger signed(int bits, Random random) {
    BigInteger magnitude = new BigInteger(bits, random);
    return random.nextBoolean() ? magnitude : magnitude.negate();
  }

  private static RationalVector times(List<IntegerRow> rows, RationalVector x) {
    return RationalVector.of(rows.size(), i -> rows.get(i).dot(x), x.denominator());
  }

  private static IntegerRow row(long... entries) {
    return IntegerRow.of(SparseRow.of(vector(entries).toArray()), BigInteger.ONE);
  }

  private static RationalVector vector(long... entries) {
    return RationalVector.of(entries.length, j -> BigInteger.valueOf(entries[j]), BigInteger.ONE);
  }
}
