package edgewise.internal.exact.linear;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EliminationTest {
  @Test
  void dependentRowsAddNoRank() {
    Elimination elimination =
        Elimination.of(
            3, List.of(row(0, 0, 0), row(1, 1, 0), row(2, 2, 0), row(0, 1, 1), row(1, 0, -1)));
    assertThat(elimination.rank()).isEqualTo(2);
    assertThat(elimination.nullVector(elimination.freeColumns()[0]).toString())
        .isIn("[1, -1, 1]", "[-1, 1, -1]");
  }

  @Test
  void preferredColumnsBecomePivots() {
    List<SparseRow> rows = List.of(row(1, 1, 2), row(1, 2, 4));
    assertThat(Elimination.of(3, rows, new int[] {2, 1, 0}).freeColumns()).containsExactly(1);
  }

  @Test
  void aCopyGoesItsOwnWay() {
    Elimination first = Elimination.of(2, List.of(row(1, 1)));
    Elimination second = first.copy();
    assertThat(second.add(IntegerVector.unit(0))).isTrue();
    assertThat(first.rank()).isOne();
    assertThat(first.reduce(IntegerVector.of(row(3, 3))).size()).isZero();
  }

  @Test
  void aHilbertMatrixHasFullRank() {
    int size = 30;
    List<SparseRow> rows =
        IntStream.range(0, size)
            .mapToObj(
                i ->
                    SparseRow.of(
                        IntStream.rangeClosed(1, size)
                            .mapToObj(j -> Rational.of(1, i + j))
                            .toArray(Rational[]::new)))
            .toList();
    assertThat(Elimination.of(size, rows).rank()).isEqualTo(size);
  }

  @Property(seed = "1", tries = 300)
  void theNullSpaceCompletesTheRank(@ForAll Random random) {
    int columns = 1 + random.nextInt(7);
    List<SparseRow> rows =
        Stream.generate(
                () ->
                    row(
                        random
                            .longs(columns, -1, 2)
                            .map(sign -> sign * (random.nextLong() >>> 1))
                            .toArray()))
            .limit(random.nextInt(8))
            .toList();
    Elimination elimination = Elimination.of(columns, rows);
    List<BigInteger[]> basis = elimination.nullSpace();
    assertThat(basis).hasSize(columns - elimination.rank());
    int[] free = elimination.freeColumns();
    for (int i = 0; i < free.length; i++) {
      Rational[] x = Stream.of(basis.get(i)).map(Rational::of).toArray(Rational[]::new);
      assertThat(rows).allMatch(row -> row.dot(x).isZero());
      for (int k = 0; k < free.length; k++) {
        assertThat(x[free[k]].signum()).isEqualTo(k == i ? 1 : 0);
      }
    }
  }

  private static SparseRow row(long... entries) {
    return SparseRow.of(Arrays.stream(entries).mapToObj(Rational::of).toArray(Rational[]::new));
  }
}
