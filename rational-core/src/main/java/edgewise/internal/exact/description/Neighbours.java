package edgewise.internal.exact.description;

import java.util.Arrays;

/**
 * Finds the rays adjacent to a given one from the zero sets alone. In a pointed cone of rank d, two
 * adjacent rays share at least d - 2 tight rows; among the rays that pass this count, the adjacent
 * ones are those whose shared rows are not among another's. One thread uses an instance.
 */
final class Neighbours {
  /** The index is used while it takes no more word operations than this for each word of a set. */
  private static final int INDEX_OPERATIONS = 200;

  private final Incidence incidence;
  private final int needed;
  private final EdgeTest edges;
  private final Candidates candidates = new Candidates();

  /** Level k holds the rays that miss at most k of the rows seen so far. */
  private long[][] levels = new long[0][];

  private int[] found = new int[0];

  Neighbours(Incidence incidence, int rank) {
    this.incidence = incidence;
    this.edges = new EdgeTest(incidence);
    this.needed = Math.max(rank - 2, 0);
  }

  /** Whether a ray's candidates come faster from the rows' ray sets than from a pattern tree. */
  boolean prefersIndex(int ray) {
    long zeros = incidence.zeroCount(ray);
    return zeros * (zeros - needed + 1) <= (long) INDEX_OPERATIONS * incidence.words();
  }

  /** The neighbours whose sign is opposite to the ray's, in an order fixed by the zero sets. */
  int[] across(int ray, byte[] signs, PatternTree tree) {
    candidates.clear();
    if (prefersIndex(ray)) {
      searchIndex(ray);
    } else {
      tree.search(ray, needed, candidates);
    }
    candidates.sortByShared();
    int wanted = -signs[ray];
    int end = candidates.size();
    while (end > 0 && signs[candidates.ray(end - 1)] != wanted) {
      end--;
    }
    if (found.length < end) {
      found = new int[2 * end];
    }
    int count = 0;
    edges.begin(ray);
    for (int k = 0; k < end; k++) {
      int other = candidates.ray(k);
      if (other != ray && edges.accept(other, candidates.shared(k)) && signs[other] == wanted) {
        found[count++] = other;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Counts the missed rows of 64 rays in each word operation. */
  private void searchIndex(int ray) {
    int zeros = incidence.zeroCount(ray);
    int spare = zeros - needed;
    int length = (incidence.rays() + Long.SIZE - 1) / Long.SIZE;
    resetLevels(spare + 1, length);
    int seen = 0;
    for (int w = 0; w < incidence.words(); w++) {
      long bits = incidence.word(ray, w);
      for (; bits != 0; bits &= bits - 1) {
        long[] tight = incidence.raysOf(w * Long.SIZE + Long.numberOfTrailingZeros(bits));
        for (int k = Math.min(seen++, spare); k > 0; k--) {
          keep(levels[k], tight, levels[k - 1], length);
        }
        keep(levels[0], tight, length);
      }
    }
    collect(zeros, spare, length);
  }

  private void resetLevels(int count, int length) {
    if (levels.length < count || levels[0].length < length) {
      levels = new long[Math.max(count, levels.length)][2 * length];
    }
    for (int k = 0; k < count; k++) {
      Arrays.fill(levels[k], 0, length, -1L);
      levels[k][length - 1] >>>= -incidence.rays();
    }
  }

  private void collect(int zeros, int spare, int length) {
    long[] passed = levels[spare];
    for (int w = 0; w < length; w++) {
      for (long bits = passed[w]; bits != 0; bits &= bits - 1) {
        int missed = spare;
        while (missed > 0 && (levels[missed - 1][w] & Long.lowestOneBit(bits)) != 0) {
          missed--;
        }
        candidates.add(w * Long.SIZE + Long.numberOfTrailingZeros(bits), zeros - missed);
      }
    }
  }

  // These two loops are apart and plain so that the JIT turns them into vector instructions.
  private static void keep(long[] level, long[] tight, long[] forgiven, int length) {
    for (int w = 0; w < length; w++) {
      level[w] = (level[w] & tight[w]) | forgiven[w];
    }
  }

  private static void keep(long[] level, long[] tight, int length) {
    for (int w = 0; w < length; w++) {
      level[w] &= tight[w];
    }
  }
}
