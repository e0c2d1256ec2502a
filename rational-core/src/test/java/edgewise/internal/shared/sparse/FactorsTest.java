package edgewise.internal.shared.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FactorsTest {
  /** Real arithmetic with threshold pivoting. */
  private static final Field REALS =
      new Field() {
        @Override
        public double reciprocal(double a) {
          return 1 / a;
        }

        @Override
        public double multiply(double a, double b) {
          return a * b;
        }

        @Override
        public double subtractProduct(double a, double b, double c) {
          return Math.abs(a - b * c) <= 1e-12 * Math.abs(a) ? 0 : a - b * c;
        }

        @Override
        public double leastPivot(double largest) {
          return 0.1 * largest;
        }
      };

  @Property(tries = 200, seed = "1")
  void theFactorsMultiplyToThePermutedMatrix(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(12);
    double[][] matrix = new double[n][n];
    for (double[] row : matrix) {
      Arrays.setAll(row, j -> random.nextInt(3) == 0 ? random.nextInt(19) - 9 : 0);
    }
    Factors factors = Factors.of(sparse(matrix), REALS);
    double[][] product = product(factors);

    for (int s = 0; s < n; s++) {
      for (int t = 0; t < n; t++) {
        assertThat(product[s][t])
            .isCloseTo(matrix[factors.row(s)][factors.column(t)], within(1e-8));
      }
    }
  }

  @Test
  void anArrowheadIsFactoredWithoutFill() {
    int n = 40;
    double[][] arrowhead = new double[n][n];
    for (int j = 0; j < n; j++) {
      arrowhead[0][j] = 1;
      arrowhead[j][0] = 1;
      arrowhead[j][j] = 4;
    }
    Factors factors = Factors.of(sparse(arrowhead), REALS);

    assertThat(factors.rank()).isEqualTo(n);
    assertThat(factors.lowerColumns().size() + factors.upperRows().size()).isEqualTo(2 * (n - 1));
  }

  @Test
  void whatFindsNoPivotComesLast() {
    Factors factors = Factors.of(sparse(new double[][] {{0, 0, 0}, {1, 0, 2}, {3, 0, 4}}), REALS);

    assertThat(factors.rank()).isEqualTo(2);
    assertThat(factors.row(2)).isEqualTo(0);
    assertThat(factors.column(2)).isEqualTo(1);
  }

  @Test
  void aMatrixAndItsTransposeMultiplyVectors() {
    SparseMatrix matrix = sparse(new double[][] {{1, 0, -2}, {0, 0, 0}, {0, 0, 5}});
    SparseMatrix transposed = matrix.transposed(3);
    double[] x = {1, 10, 100};

    assertThat(IntStream.range(0, 3).mapToDouble(i -> matrix.dot(i, x)).toArray())
        .containsExactly(-199, 0, 500);
    assertThat(IntStream.range(0, 3).mapToDouble(j -> transposed.dot(j, x)).toArray())
        .containsExactly(1, 0, 498);
    assertThat(matrix.absoluteDot(0, x)).isEqualTo(201);
  }

  private static SparseMatrix sparse(double[][] dense) {
    SparseMatrix matrix = new SparseMatrix();
    for (double[] row : dense) {
      for (int j = 0; j < row.length; j++) {
        if (row[j] != 0) {
          matrix.add(j, row[j]);
        }
      }
      matrix.endRow();
    }
    return matrix;
  }

  /** LU in pivot order, as the sum of each column of L times the same row of U. */
  private static double[][] product(Factors factors) {
    int n = factors.size();
    double[][] product = new double[n][n];
    for (int pivot = 0; pivot < factors.rank(); pivot++) {
      double[] column = new double[n];
      column[pivot] = 1;
      factors.lowerColumns().addTo(column, pivot, 1);
      for (int s = 0; s < n; s++) {
        product[s][pivot] += column[s] / factors.reciprocal(pivot);
        factors.upperRows().addTo(product[s], pivot, column[s]);
      }
    }
    return product;
  }
}
