package edgewise.internal.shared.sparse;

import java.util.Arrays;

/** Rows or columns grouped by their number of entries, so that the sparsest are found at once. */
final class CountLists {
  static final int NONE = -1;

  private final int[] first;
  private final int[] next;
  private final int[] previous;
  private final int[] counts;

  CountLists(int size) {
    first = new int[size + 1];
    next = new int[size];
    previous = new int[size];
    counts = new int[size];
    Arrays.fill(first, NONE);
    Arrays.fill(counts, NONE);
  }

  int first(int count) {
    return first[count];
  }

  int next(int item) {
    return next[item];
  }

  void put(int item, int count) {
    remove(item);
    counts[item] = count;
    previous[item] = NONE;
    next[item] = first[count];
    if (first[count] != NONE) {
      previous[first[count]] = item;
    }
    first[count] = item;
  }

  void remove(int item) {
    if (counts[item] == NONE) {
      return;
    }
    if (previous[item] == NONE) {
      first[counts[item]] = next[item];
    } else {
      next[previous[item]] = next[item];
    }
    if (next[item] != NONE) {
      previous[next[item]] = previous[item];
    }
    counts[item] = NONE;
  }
}
