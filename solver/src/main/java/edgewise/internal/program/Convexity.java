package edgewise.internal.program;

import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.exact.sparse.IntegerRow;
import edgewise.internal.exact.sparse.SymmetricSystem;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Tells whether a symmetric matrix is positive semidefinite, one connected block at a time. */
public final class Convexity {
  /**
   * Cholesky's factors of a k by k matrix with a unit diagonal are exact for one that is less than
   * k(k + 1) rounding units away. So success after a larger shift down proves definiteness.
   */
  private static final double SHIFT = 8 * Math.ulp(1.0);

  /** A larger block would take too much time and memory as a dense matrix; it is left in doubt. */
  private static final int LARGEST_BLOCK = 3000;

  private Convexity() {}

  /** True unless an eigenvalue is negative by more than rounding error. */
  public static boolean seemsConvex(List<SparseRow> hessian) {
    return blocks(hessian).stream().allMatch(block -> factors(block, 1));
  }

  /**
   * Whether a matrix that does not seem convex was merely too large to factor, and shows no
   * negative curvature in any one or two coordinates.
   */
  public static boolean isInDoubt(List<SparseRow> hessian) {
    return blocks(hessian).stream()
        .allMatch(
            block -> block.size() > LARGEST_BLOCK ? hasConvexPairs(block) : factors(block, 1));
  }

  private static boolean hasConvexPairs(List<SparseRow> block) {
    double[] diagonal = new double[block.size()];
    Arrays.setAll(diagonal, j -> Residuals.entry(block.get(j), j));
    for (int i = 0; i < diagonal.length; i++) {
      SparseRow row = block.get(i);
      for (int e = 0; e < row.size(); e++) {
        double most = Math.sqrt(diagonal[i]) * Math.sqrt(diagonal[row.index(e)]);
        if (!(Math.abs(row.value(e).doubleValue()) <= most * (1 + SHIFT))) {
          return false;
        }
      }
    }
    return true;
  }

  /** True only with proof. */
  public static boolean isConvex(List<SparseRow> hessian) {
    return blocks(hessian).stream().allMatch(Convexity::isSemidefinite);
  }

  /** A singular matrix is semidefinite if a nonsingular principal part of full rank is definite. */
  private static boolean isSemidefinite(List<SparseRow> block) {
    if (factors(block, -1)) {
      return true;
    }
    if (!factors(block, 1)) {
      return false;
    }
    BigInteger denominator = IntegerRow.denominator(block);
    Optional<int[]> basis =
        SymmetricSystem.rowBasis(
            block.stream().map(row -> IntegerRow.of(row, denominator)).toList());
    return (basis.isPresent() && factors(part(block, basis.get()), -1)) || eliminates(block);
  }

  /** The connected blocks, but for those that a dominant diagonal shows to be semidefinite. */
  private static List<List<SparseRow>> blocks(List<SparseRow> hessian) {
    List<List<SparseRow>> blocks = new ArrayList<>();
    BitSet seen = new BitSet();
    int[] queue = new int[hessian.size()];
    for (int first = 0; first < hessian.size(); first++) {
      if (seen.get(first) || isDominant(hessian.get(first), first)) {
        continue;
      }
      int size = 0;
      queue[size++] = first;
      seen.set(first);
      for (int head = 0; head < size; head++) {
        SparseRow row = hessian.get(queue[head]);
        for (int e = 0; e < row.size(); e++) {
          if (!seen.get(row.index(e))) {
            seen.set(row.index(e));
            queue[size++] = row.index(e);
          }
        }
      }
      blocks.add(part(hessian, Arrays.copyOf(queue, size)));
    }
    return blocks;
  }

  private static boolean isDominant(SparseRow row, int diagonal) {
    Rational margin = Rational.ZERO;
    for (int e = 0; e < row.size(); e++) {
      margin = margin.add(row.index(e) == diagonal ? row.value(e) : row.value(e).abs().negate());
    }
    return margin.signum() >= 0;
  }

  private static List<SparseRow> part(List<SparseRow> matrix, int[] chosen) {
    int[] places = IntegerRow.places(chosen, matrix.size());
    List<SparseRow> part = new ArrayList<>();
    for (int i : chosen) {
      SparseRow row = matrix.get(i);
      Map<Integer, Rational> entries = new HashMap<>();
      for (int e = 0; e < row.size(); e++) {
        if (places[row.index(e)] >= 0) {
          entries.put(places[row.index(e)], row.value(e));
        }
      }
      part.add(SparseRow.of(entries));
    }
    return part;
  }

  /**
   * Whether the block has Cholesky factors once scaled to a unit diagonal and shifted up or down.
   */
  private static boolean factors(List<SparseRow> block, int shiftSign) {
    int size = block.size();
    if (size > LARGEST_BLOCK) {
      return false;
    }
    DMatrixRMaj dense = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int e = 0; e < block.get(i).size(); e++) {
        dense.set(i, block.get(i).index(e), block.get(i).value(e).doubleValue());
      }
    }
    double[] roots = new double[size];
    Arrays.setAll(roots, i -> dense.get(i, i) < Double.MIN_NORMAL ? 0 : Math.sqrt(dense.get(i, i)));
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double entry = dense.get(i, j) / roots[i] / roots[j];
        if (!(Math.abs(entry) < 2)) {
          return false;
        }
        dense.set(i, j, i == j ? 1 + shiftSign * SHIFT * size * (size + 1) : entry);
      }
    }
    return DecompositionFactory_DDRM.chol(size, true).decompose(dense);
  }

  /** Symmetric elimination in fractions, for the few matrices that doubles cannot decide. */
  private static boolean eliminates(List<SparseRow> block) {
    int size = block.size();
    Rational[][] rest = block.stream().map(row -> row.toDense(size)).toArray(Rational[][]::new);
    for (int p = 0; p < size; p++) {
      if (rest[p][p].signum() < 0) {
        return false;
      }
      for (int i = p + 1; i < size; i++) {
        if (rest[p][i].isZero()) {
          continue;
        }
        if (rest[p][p].isZero()) {
          return false;
        }
        Rational multiple = rest[p][i].divide(rest[p][p]);
        for (int j = i; j < size; j++) {
          rest[i][j] = rest[i][j].subtract(multiple.multiply(rest[p][j]));
        }
      }
    }
    return true;
  }
}
