package edgewise.internal.shared.doubledescription;

import java.util.Arrays;

/** A reusable list of rays, each with the number of tight rows that it shares with a given ray. */
final class Candidates {
  private int[] rays = new int[Long.SIZE];
  private int[] shared = new int[Long.SIZE];
  private int[] order = new int[Long.SIZE];
  private int[] starts = new int[0];
  private int size;
  private int most;
  private int least;

  void clear() {
    size = 0;
    most = 0;
    least = Integer.MAX_VALUE;
  }

  void add(int ray, int sharedRows) {
    if (size == rays.length) {
      rays = Arrays.copyOf(rays, 2 * size);
      shared = Arrays.copyOf(shared, 2 * size);
      order = new int[2 * size];
    }
    rays[size] = ray;
    shared[size++] = sharedRows;
    most = Math.max(most, sharedRows);
    least = Math.min(least, sharedRows);
  }

  /** A stable counting sort, most shared rows first. It must precede the reads. */
  void sortByShared() {
    starts = new int[Math.max(most - least, 0) + 2];
    for (int k = 0; k < size; k++) {
      starts[most - shared[k] + 1]++;
    }
    for (int k = 1; k < starts.length; k++) {
      starts[k] += starts[k - 1];
    }
    for (int k = 0; k < size; k++) {
      order[starts[most - shared[k]]++] = k;
    }
  }

  /** How many candidates, which come first, share more rows than the given one does. */
  int countSharingMore(int sharedRows) {
    // Sorting has moved each start to the end of its group.
    return sharedRows == most ? 0 : starts[most - sharedRows - 1];
  }

  int size() {
    return size;
  }

  int ray(int k) {
    return rays[order[k]];
  }

  int shared(int k) {
    return shared[order[k]];
  }
}
