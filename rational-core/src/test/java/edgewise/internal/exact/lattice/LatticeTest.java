package edgewise.internal.exact.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LatticeTest {
  private static final long AMPLE = 100_000_000;
  private static final int REACH = 4;

  /** Each NAME.gra is what 4ti2-graver 1.6.9 wrote for NAME.mat. */
  @ParameterizedTest
  @ValueSource(strings = {"coins", "twisted", "partitions", "table", "packs", "slack"})
  void graverBasesEqualThoseOf4ti2(String name) throws IOException {
    List<BigInteger[]> matrix = read(name + ".mat");

    List<long[]> basis = GraverBasis.of(reduced(matrix).vectors(), AMPLE).orElseThrow();

    assertThat(basis.stream().map(LatticeTest::big).map(LatticeTest::upToSign))
        .containsExactlyInAnyOrderElementsOf(
            read(name + ".gra").stream().map(LatticeTest::upToSign).toList());
  }

  @Test
  void aGraverBasisPastItsBudgetIsGivenUp() {
    List<BigInteger[]> kernel =
        reduced(List.<BigInteger[]>of(big(33, 59, 21, 28, 49, 42, 97))).vectors();

    assertThat(GraverBasis.of(kernel, 100_000)).isEmpty();
  }

  @Test
  void theFormIsTriangularWithReducedRows() {
    HermiteForm form = new HermiteForm(3, List.of(big(4, 6, 0), big(8, 12, 0), big(1, 5, 14)));

    assertThat(form.form()).containsExactly(big(2, 4, 4), big(0, 0, 7));
  }

  @Test
  void anEvenSumIsNeverOdd() {
    HermiteForm form = new HermiteForm(3, List.<BigInteger[]>of(big(6, 10, -14)));

    assertThat(form.solve(big(1001))).isEmpty();
    assertThat(WholeVectors.dot(big(6, 10, -14), form.solve(big(1002)).orElseThrow()))
        .isEqualTo(1002);
  }

  @Test
  void reductionFindsTheShortVectorsOfTheGivenMetric() {
    List<BigInteger[]> skewed = List.of(big(1_000_003, 1_000_001), big(1_000_002, 1_000_000));

    assertThat(new ReducedBasis(skewed, big(1, 1)).vectors().stream().map(LatticeTest::upToSign))
        .containsExactlyInAnyOrder(upToSign(big(1, 1)), upToSign(big(1, -1)));
    assertThat(upToSign(new ReducedBasis(skewed, big(1, 100)).vectors().get(0)))
        .isEqualTo(upToSign(big(2, 0)));
  }

  @Property(tries = 60, seed = "16")
  void theReducedKernelBasisGeneratesEverySolution(@ForAll long seed) {
    Random random = new Random(seed);
    List<BigInteger[]> matrix =
        Stream.generate(() -> big(random.longs(4, -4, 5).toArray()))
            .limit(1 + random.nextInt(3))
            .toList();
    BigInteger[] b = big(random.longs(matrix.size(), -3, 4).toArray());
    ReducedBasis basis = reduced(matrix);

    Optional<BigInteger[]> first = new HermiteForm(4, matrix).solve(b);

    first.ifPresent(x -> assertThat(times(matrix, x)).isEqualTo(b));
    basis.vectors().forEach(v -> assertThat(times(matrix, v)).containsOnly(BigInteger.ZERO));
    for (BigInteger[] x : box().filter(x -> Arrays.equals(times(matrix, x), b)).toList()) {
      WholeVectors.addTo(x, BigInteger.ONE.negate(), first.orElseThrow());
      assertThat(basis.remainder(x)).containsOnly(BigInteger.ZERO);
    }
  }

  private static Stream<BigInteger[]> box() {
    int side = 2 * REACH + 1;
    return IntStream.range(0, side * side * side * side)
        .mapToObj(
            k ->
                big(
                    IntStream.iterate(k, rest -> rest / side)
                        .limit(4)
                        .mapToLong(rest -> rest % side - REACH)
                        .toArray()));
  }

  private static ReducedBasis reduced(List<BigInteger[]> matrix) {
    BigInteger[] ones = new BigInteger[matrix.get(0).length];
    Arrays.fill(ones, BigInteger.ONE);
    return new ReducedBasis(new HermiteForm(ones.length, matrix).kernel(), ones);
  }

  private static BigInteger[] times(List<BigInteger[]> matrix, BigInteger[] x) {
    return matrix.stream().map(row -> WholeVectors.dot(row, x)).toArray(BigInteger[]::new);
  }

  private static BigInteger[] big(long... entries) {
    return Arrays.stream(entries).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
  }

  private static List<BigInteger> upToSign(BigInteger[] vector) {
    int sign =
        Arrays.stream(vector)
            .mapToInt(BigInteger::signum)
            .filter(s -> s != 0)
            .findFirst()
            .orElse(1);
    return Arrays.stream(vector).map(entry -> sign < 0 ? entry.negate() : entry).toList();
  }

  private static List<BigInteger[]> read(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(LatticeTest.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(
              line ->
                  Arrays.stream(line.trim().split(" +"))
                      .map(BigInteger::new)
                      .toArray(BigInteger[]::new))
          .toList();
    }
  }
}
