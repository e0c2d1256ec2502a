package edgewise.internal.floating.sampling;

import edgewise.internal.floating.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Homogeneous rows as they look within the null space of some equalities, where a row may vanish,
 * or share its boundary with another (Asgari 2010, section 3.4).
 */
final class HomogeneousRows {
  private final Subspace space;
  private final double[][] rows;
  private final BitSet distinct = new BitSet();
  private final BitSet vanishing = new BitSet();
  private final List<BitSet> opposites = new ArrayList<>();

  /** Takes unit rows. Of rows that coincide, a strict one is kept, or else the first. */
  HomogeneousRows(int variables, double[][] all, BitSet strict, BitSet equal, Random random) {
    space = Subspace.orthogonalTo(variables, equal.stream().mapToObj(i -> all[i]).toList());
    rows = new double[all.length][];
    for (int i = equal.nextClearBit(0); i < all.length; i = equal.nextClearBit(i + 1)) {
      double[] projected = space.coordinates(all[i]);
      (Subspace.length(projected) <= Subspace.NOISE ? vanishing : distinct).set(i);
      rows[i] = Subspace.unit(projected);
    }
    findSharedBoundaries(strict, Subspace.unit(Seeds.gaussian(random, space.dimension())));
  }

  Subspace space() {
    return space;
  }

  /** The rows that neither vanish nor repeat another, in order. */
  int[] distinct() {
    return distinct.stream().toArray();
  }

  /** Sets that can only hold with equality: each vanishing row, and each opposite pair. */
  List<BitSet> plainlyTight() {
    List<BitSet> sets = new ArrayList<>(opposites);
    vanishing.stream().forEach(i -> sets.add(setOf(i)));
    return sets;
  }

  /** Entry [j][k] is coordinate j of the k-th of some rows. */
  double[][] columns(int[] chosen) {
    double[][] columns = new double[space.dimension()][];
    Arrays.setAll(columns, j -> Arrays.stream(chosen).mapToDouble(i -> rows[i][j]).toArray());
    return columns;
  }

  /**
   * Looks among some rows for ones that sum to zero with positive weights, and so can only hold
   * with equality. It projects equal weights onto the rows' dependencies, and drops the rows that
   * come out without weight.
   */
  BitSet positivelyDependent(int[] suspects) {
    int[] chosen = suspects;
    while (chosen.length > 0) {
      Subspace dependencies = Subspace.orthogonalTo(chosen.length, Arrays.asList(columns(chosen)));
      double[] ones = new double[chosen.length];
      Arrays.fill(ones, 1);
      double[] weights = dependencies.vector(dependencies.coordinates(ones));
      int[] before = chosen;
      chosen =
          IntStream.range(0, before.length)
              .filter(k -> weights[k] > Subspace.NOISE)
              .map(k -> before[k])
              .toArray();
      if (chosen.length == before.length) {
        break;
      }
    }
    return setOf(chosen);
  }

  static BitSet setOf(int... members) {
    BitSet set = new BitSet();
    Arrays.stream(members).forEach(set::set);
    return set;
  }

  /** Rows with one boundary tie at a random point; the ties are then checked algebraically. */
  private void findSharedBoundaries(BitSet strict, double[] probe) {
    double[] distance = new double[rows.length];
    distinct.stream().forEach(i -> distance[i] = Math.abs(Vectors.dot(rows[i], probe)));
    List<Integer> order =
        distinct.stream().boxed().sorted(Comparator.comparingDouble(i -> distance[i])).toList();
    for (int k = 0; k < order.size(); k++) {
      for (int i : order.subList(k + 1, order.size())) {
        if (!distinct.get(order.get(k)) || distance[i] - distance[order.get(k)] > Subspace.NOISE) {
          break;
        }
        compare(Math.min(i, order.get(k)), Math.max(i, order.get(k)), strict);
      }
    }
  }

  private void compare(int first, int second, BitSet strict) {
    if (Subspace.length(Vectors.plus(rows[first], 1, rows[second])) <= Subspace.NOISE) {
      opposites.add(setOf(first, second));
    } else if (Subspace.length(Vectors.plus(rows[first], -1, rows[second])) <= Subspace.NOISE) {
      distinct.clear(strict.get(second) && !strict.get(first) ? first : second);
    }
  }
}
