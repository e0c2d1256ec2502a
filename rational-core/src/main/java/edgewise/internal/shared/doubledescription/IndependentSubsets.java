package edgewise.internal.shared.doubledescription;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The construction of Brezhneva and Dennis (2003, section 4.3): every extreme ray is a generator of
 * some maximal independent subset of the normals. The subsets are visited depth first, so that
 * those with the same first rows share their elimination, and the feasible generators are kept.
 */
final class IndependentSubsets<V> {
  private final ConeKernel<V> kernel;
  private final Budget budget;
  private final int[] rows;

  /** An extreme ray is known by its tight rows. */
  private final Map<BitSet, V> rays = new LinkedHashMap<>();

  private IndependentSubsets(ConeKernel<V> kernel, int[] rows, Budget budget) {
    this.kernel = kernel;
    this.rows = rows;
    this.budget = budget;
  }

  static <V> List<V> rays(ConeKernel<V> kernel, Start<V> start, Budget budget) {
    int[] rows =
        IntStream.concat(IntStream.of(start.basis()), IntStream.of(start.cuts())).toArray();
    budget.check(subsets(rows.length, start.cuts().length), 0);
    IndependentSubsets<V> search = new IndependentSubsets<>(kernel, rows, budget);
    search.extend(start.rays(), 0, 0);
    return List.copyOf(search.rays.values());
  }

  /** Their bound (4.5), the binomial coefficient, or the largest long if it is more. */
  private static long subsets(int rows, int leftOut) {
    BigInteger count = BigInteger.ONE;
    for (int k = 1; k <= Math.min(leftOut, rows - leftOut); k++) {
      count = count.multiply(BigInteger.valueOf(rows - k + 1L)).divide(BigInteger.valueOf(k));
      if (count.bitLength() >= Long.SIZE) {
        return Long.MAX_VALUE;
      }
    }
    return count.longValue();
  }

  /**
   * Tries every way to complete a subset with rows from the given one on. Each of the basis's first
   * vectors is positive on one chosen row and zero on the others; the rest are zero on all.
   */
  private void extend(List<V> basis, int chosen, int from) {
    budget.checkTime();
    if (chosen == basis.size()) {
      basis.forEach(this::keepIfFeasible);
      return;
    }
    for (int k = from; k <= rows.length - (basis.size() - chosen); k++) {
      int pivot = chosen;
      while (pivot < basis.size() && kernel.sign(rows[k], basis.get(pivot)) == 0) {
        pivot++;
      }
      if (pivot < basis.size()) {
        List<V> next = eliminate(basis, pivot, rows[k]);
        Collections.swap(next, pivot, chosen);
        extend(next, chosen + 1, k + 1);
      }
    }
  }

  /** Makes the pivot positive on a row, and adds multiples of it to make the others zero. */
  private List<V> eliminate(List<V> basis, int pivot, int row) {
    V vector = basis.get(pivot);
    V up = kernel.sign(row, vector) > 0 ? vector : kernel.negate(vector);
    V down = kernel.negate(up);
    List<V> next = new ArrayList<>(basis);
    for (int j = 0; j < next.size(); j++) {
      V other = next.get(j);
      int sign = kernel.sign(row, other);
      if (j == pivot) {
        next.set(j, up);
      } else if (sign != 0) {
        next.set(j, sign > 0 ? kernel.root(row, other, down) : kernel.root(row, up, other));
      }
    }
    return next;
  }

  private void keepIfFeasible(V generator) {
    BitSet tight = new BitSet(rows.length);
    for (int k = rows.length - 1; k >= 0; k--) {
      int sign = kernel.sign(rows[k], generator);
      if (sign < 0) {
        return;
      }
      tight.set(k, sign == 0);
    }
    rays.putIfAbsent(tight, generator);
  }
}
