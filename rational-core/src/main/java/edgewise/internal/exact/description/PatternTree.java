package edgewise.internal.exact.description;

import java.util.Arrays;

/**
 * A bit pattern tree (Terzer and Stelling 2008). The rays are split again and again on whether one
 * row is tight, and each node holds the union of the zero sets below it, so that a search for rays
 * that share many rows with a given one can skip whole subtrees.
 */
final class PatternTree {
  private static final int LEAF_SIZE = 24;

  /** The rays looked at to choose the row that splits a node most evenly. */
  private static final int SAMPLE_SIZE = 24;

  /** Building costs about as much as this many plain scans. */
  private static final int SEARCHES_TO_PAY = 200;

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

  /** A single leaf, unless enough searches will follow. Valid until the incidence changes. */
  PatternTree(Incidence incidence, int searches) {
    this.incidence = incidence;
    words = incidence.words();
    rays = new int[searches == 0 ? 0 : incidence.rays()];
    for (int k = 0; k < rays.length; k++) {
      rays[k] = k;
    }
    unions = new long[firsts.length * words];
    if (searches < SEARCHES_TO_PAY) {
      sets = incidence.zeroSets();
      successors[nodes++] = 1;
      Arrays.fill(unions, -1L);
    } else {
      sets = Arrays.copyOf(incidence.zeroSets(), rays.length * words);
      build(0, rays.length, 0);
    }
    firsts[nodes] = rays.length;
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
    if (set.length == 1) {
      return Long.bitCount(set[0] & others[other]);
    }
    int start = other * set.length;
    int count = Long.bitCount(set[0] & others[start]) + Long.bitCount(set[1] & others[start + 1]);
    for (int w = 2; w < set.length; w++) {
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
