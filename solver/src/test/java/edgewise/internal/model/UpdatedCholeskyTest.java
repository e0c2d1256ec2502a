package edgewise.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.internal.floating.vector.Vectors;
import org.junit.jupiter.api.Test;

class UpdatedCholeskyTest {
  private static final double[][] GRAM = {{4, 2, 1}, {2, 5, 3}, {1, 3, 6}};

  @Test
  void itSolvesWithTheMatrixThatIsLeftAfterARowGoes() {
    UpdatedCholesky factor = new UpdatedCholesky();
    for (int i = 0; i < GRAM.length; i++) {
      double[] forward = factor.forward(GRAM[i]);
      factor.append(forward, GRAM[i][i] - Vectors.dot(forward, forward));
    }
    assertThat(factor.solve(new double[] {11, 21, 25}))
        .containsExactly(new double[] {1, 2, 3}, within(1e-12));
    factor.remove(0);
    assertThat(factor.solve(new double[] {19, 24}))
        .containsExactly(new double[] {2, 3}, within(1e-12));
  }
}
