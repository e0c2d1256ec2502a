package edgewise.internal.floating.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class NullBasisTest {
  private static final List<double[]> ROWS =
      List.of(
          new double[] {0, 0, 2, 0, 0},
          new double[] {1, 3, 1, 0, -2},
          new double[] {1, 1, 0, 0, 1});
  private final NullBasis basis = new NullBasis(5, ROWS);

  @Test
  void itIsOrthonormalAndOrthogonalToTheRows() {
    assertThat(basis.dimension()).isEqualTo(2);
    for (int i = 0; i < 2; i++) {
      double[] vector = basis.vector(Vectors.unit(2, i));
      ROWS.forEach(row -> assertThat(Vectors.dot(row, vector)).isCloseTo(0, within(1e-15)));
      assertThat(Vectors.norm(vector)).isCloseTo(1, within(1e-15));
      assertThat(basis.coordinates(vector)).containsExactly(Vectors.unit(2, i), within(1e-15));
    }
  }

  @Test
  void aFixedCoordinateNeverMovesAndOneInNoRowKeepsItsAxis() {
    assertThat(basis.vector(new double[] {0.3, 0.7})[2]).isZero();
    assertThat(basis.vector(basis.coordinates(Vectors.unit(5, 3)))).containsExactly(0, 0, 0, 1, 0);
  }
}
