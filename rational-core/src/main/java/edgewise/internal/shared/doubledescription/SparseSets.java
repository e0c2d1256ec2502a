package edgewise.internal.shared.doubledescription;

import java.util.Arrays;

/**
 * A reusable list of bit sets that keeps their non-zero words only, the last word first, because
 * the latest rows tell rays apart best. Dense sets are given as an array and a start within it.
 */
final class SparseSets {
  private long[] masks = new long[Long.SIZE];
  private int[] positions = new int[Long.SIZE];

  /** Set k has the entries from bounds[k] to bounds[k + 1]. */
  private int[] bounds = new int[Long.SIZE];

  private int size;

  void clear() {
    size = 0;
  }

  /** Adds the intersection of one dense set with another, which a flip of -1 complements. */
  void add(long[] dense, int first, int second, long flip, int words) {
    int end = bounds[size];
    if (masks.length < end + words) {
      masks = Arrays.copyOf(masks, 2 * (end + words));
      positions = Arrays.copyOf(positions, masks.length);
    }
    for (int w = words - 1; w >= 0; w--) {
      long mask = dense[first + w] & (dense[second + w] ^ flip);
      if (mask != 0) {
        masks[end] = mask;
        positions[end++] = w;
      }
    }
    if (++size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * size);
    }
    bounds[size] = end;
  }

  boolean anyDisjoint(long[] dense, int start) {
    for (int set = 0; set < size; set++) {
      int k = bounds[set];
      int end = bounds[set + 1];
      while (k < end && (masks[k] & dense[start + positions[k]]) == 0) {
        k++;
      }
      if (k == end) {
        return true;
      }
    }
    return false;
  }

  boolean firstIsWithin(long[] dense, int start) {
    for (int k = 0; k < bounds[1]; k++) {
      if ((masks[k] & ~dense[start + positions[k]]) != 0) {
        return false;
      }
    }
    return true;
  }
}
