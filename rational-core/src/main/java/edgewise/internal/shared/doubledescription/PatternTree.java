package edgewise.internal.shared.doubledescription;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A bit pattern tree. The rays are split again and again on whether one row is tight, and each node
 * holds the union of the zero sets below it, so that a search for rays that share many rows with a
 * given one can skip whole subtrees.
 */
final class PatternTree {
  private static final int LEAF_SIZE = 24;

  /** The rays looked at to choose the row that splits a node most evenly. */
  private static final int SAMPLE_SIZE = 24;

  /** Building costs about as much as this many searches by {@link SlicedCount}. */
  private static final int SEARCHES_TO_PAY = 500;

  /** Among fewer rays than this, a {@link SlicedCount} of all is as fast. */
  private static final int RAYS_TO_PAY = 8192;

  /** A search that may miss more rows than this skips too few subtrees. */
  private static final int MOST_MISSES = 2;

  /** Bounds the recursion where the splits are very uneven. */
  private static final int MAX_DEPTH = 64;

  private final Incidence incidence;
  private final int words;
  private final int[] rays;

  /** The zero sets in the order of {@link #rays}. */
  private final long[] sets;

  // Nodes are in depth-first order. A node's rays begin at its first, and a leaf's successor is the
  // next node.
  private int nodes;
  private int[] firsts = new int[2];
  private int[] successors = new int[2];
  private long[] unions;

  private PatternTree(Incidence incidence) {
    this.incidence = incidence;
    words = incidence.words();
    rays = new int[incidence.rays()];
    Arrays.setAll(rays, ray -> ray);
    unions = new long[firsts.length * words];
    sets = Arrays.copyOf(incidence.zeroSets(), rays.length * words);
    build(0, rays.length, 0);
    firsts[nodes] = rays.length;
  }

  /** A tree, if the searches from the given rays repay it. Valid until the incidence changes. */
  static @Nullable PatternTree ifWorthwhile(Incidence incidence, int[] from, int needed) {
    if (incidence.rays() < RAYS_TO_PAY) {
      return null;
    }
    int searches = 0;
    for (int ray : from) {
      searches += suits(incidence, ray, needed) ? 1 : 0;
    }
    return searches < SEARCHES_TO_PAY ? null : new PatternTree(incidence);
  }

  /** Trees prune well for a nearly simple ray that is tight on a third of the rows or more. */
  static boolean suits(Incidence incidence, int ray, int needed) {
    int zeros = incidence.zeroCount(ray);
    return zeros - needed <= MOST_MISSES && 3 * zeros >= incidence.rows();
  }

  /** Adds every ray that shares at least the needed number of tight rows with the given one. */
  void search(int ray, int needed, Candidates candidates) {
    long[] set = incidence.common(ray, ray);
    for (int node = 0; node < nodes; ) {
      if (shared(set, unions, node) < needed) {
        node = successors[node];
        continue;
      }
      // An inner node begins where its first child does, so it has no rays of its own.
      scan(set, firsts[node], firsts[node + 1], needed, candidates);
      node++;
    }
  }

  private void scan(long[] set, int from, int to, int needed, Candidates candidates) {
    for (int k = from; k < to; k++) {
      int shared = shared(set, sets, k);
      if (shared >= needed) {
        candidates.add(rays[k], shared);
      }
    }
  }

  private static int shared(long[] set, long[] others, int other) {
    int start = other * set.length;
    int count = 0;
    for (int w = 0; w < set.length; w++) {
      count += Long.bitCount(set[w] & others[start + w]);
    }
    return count;
  }

  private int build(int from, int to, int depth) {
    int node = nodes++;
    if (nodes == firsts.length) {
      firsts = Arrays.copyOf(firsts, 2 * nodes);
      successors = Arrays.copyOf(successors, 2 * nodes);
      unions = Arrays.copyOf(unions, 2 * nodes * words);
    }
    firsts[node] = from;
    boolean small = to - from <= LEAF_SIZE || depth == MAX_DEPTH;
    int middle = small ? from : partition(from, to, evenestRow(from, to));
    if (middle == from || middle == to) {
      for (int k = from; k < to; k++) {
        unite(node, sets, k);
      }
    } else {
      int left = build(from, middle, depth + 1);
      int right = build(middle, to, depth + 1);
      unite(node, unions, left);
      unite(node, unions, right);
    }
    successors[node] = nodes;
    return node;
  }

  private void unite(int node, long[] others, int other) {
    for (int w = 0; w < words; w++) {
      unions[node * words + w] |= others[other * words + w];
    }
  }

  private int evenestRow(int from, int to) {
    int[] counts = new int[incidence.rows()];
    for (int s = 0; s < SAMPLE_SIZE; s++) {
      int k = from + (int) ((long) s * (to - from) / SAMPLE_SIZE);
      for (int w = 0; w < words; w++) {
        for (long bits = sets[k * words + w]; bits != 0; bits &= bits - 1) {
          counts[w * Long.SIZE + Long.numberOfTrailingZeros(bits)]++;
        }
      }
    }
    int best = 0;
    for (int row = 1; row < counts.length; row++) {
      if (Math.abs(2 * counts[row] - SAMPLE_SIZE) < Math.abs(2 * counts[best] - SAMPLE_SIZE)) {
        best = row;
      }
    }
    return best;
  }

  /** Moves the rays that are tight on a row to the front, and returns where they end. */
  private int partition(int from, int to, int row) {
    int middle = from;
    for (int k = from; k < to; k++) {
      if ((sets[k * words + row / Long.SIZE] & (1L << row)) != 0) {
        swap(k, middle++);
      }
    }
    return middle;
  }

  private void swap(int i, int j) {
    int ray = rays[i];
    rays[i] = rays[j];
    rays[j] = ray;
    for (int w = 0; w < words; w++) {
      long word = sets[i * words + w];
      sets[i * words + w] = sets[j * words + w];
      sets[j * words + w] = word;
    }
  }
}
