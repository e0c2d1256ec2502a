package edgewise.internal.exact.activeset;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.exact.sparse.IntegerRow;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The matrix A with each row multiplied by the least factor that makes it integral. */
public final class IntegerRows {
  private final int variables;
  private final List<IntegerRow> rows = new ArrayList<>();
  private final BigInteger[] factors;

  public IntegerRows(LinearSystem system) {
    variables = system.variables();
    factors = new BigInteger[system.constraints()];
    Arrays.fill(factors, BigInteger.ONE);
    for (SparseRow row : system.rows()) {
      BigInteger factor = IntegerRow.denominator(List.of(row));
      factors[variables + rows.size()] = factor;
      rows.add(IntegerRow.of(row, factor));
    }
  }

  int variables() {
    return variables;
  }

  /** n + m. */
  int constraints() {
    return factors.length;
  }

  /** The normal of a constraint that is a row. */
  IntegerRow row(int constraint) {
    return rows.get(constraint - variables);
  }

  BigInteger factor(int constraint) {
    return factors[constraint];
  }

  /** The values of all n + m constraints at a point, of which only the first n entries count. */
  RationalVector values(RationalVector x) {
    return RationalVector.of(
        constraints(), k -> k < variables ? x.numerator(k) : row(k).dot(x), x.denominator());
  }

  /** The sum of the n + m normals, each times its weight. */
  RationalVector combine(RationalVector weights) {
    BigInteger[] sum = new BigInteger[variables];
    Arrays.setAll(sum, weights::numerator);
    for (int k = variables; k < constraints(); k++) {
      row(k).addTo(sum, weights.numerator(k));
    }
    return RationalVector.of(variables, j -> sum[j], weights.denominator());
  }
}
