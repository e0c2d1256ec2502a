package edgewise.internal.shared.doubledescription;

import java.util.Arrays;

/**
 * Which inserted rows are tight at which rays: one bit matrix, kept both by ray and by row. Rays
 * are numbered without gaps, and rows in the order of their insertion.
 */
final class Incidence {
  private int rays;
  private int rows;
  private int capacity = Long.SIZE;

  /** The length of one ray's zero set. */
  private int words = 1;

  private long[] zeroSets = new long[capacity];
  private int[] zeroCounts = new int[capacity];
  private long[][] raysOfRow = new long[Long.SIZE][];

  int rays() {
    return rays;
  }

  int rows() {
    return rows;
  }

  int words() {
    return words;
  }

  /** The zero sets, one after another. Not a copy. */
  long[] zeroSets() {
    return zeroSets;
  }

  long word(int ray, int w) {
    return zeroSets[ray * words + w];
  }

  int zeroCount(int ray) {
    return zeroCounts[ray];
  }

  /** The rays that are tight on a row, as bits. Not a copy. */
  long[] raysOf(int row) {
    return raysOfRow[row];
  }

  /** Adds a row that is tight nowhere yet, and returns its number. */
  int addRow() {
    if (rows == words * Long.SIZE) {
      long[] wider = new long[Math.multiplyExact(capacity, words + 1)];
      for (int ray = 0; ray < rays; ray++) {
        System.arraycopy(zeroSets, ray * words, wider, ray * (words + 1), words);
      }
      zeroSets = wider;
      raysOfRow = Arrays.copyOf(raysOfRow, ++words * Long.SIZE);
    }
    raysOfRow[rows] = new long[capacity / Long.SIZE];
    return rows++;
  }

  /** Adds a ray that is tight nowhere yet, and returns its number. */
  int addRay() {
    if (rays == capacity) {
      capacity += Math.max(capacity / 2 / Long.SIZE, 1) * Long.SIZE;
      zeroSets = Arrays.copyOf(zeroSets, Math.multiplyExact(capacity, words));
      zeroCounts = Arrays.copyOf(zeroCounts, capacity);
      for (int row = 0; row < rows; row++) {
        raysOfRow[row] = Arrays.copyOf(raysOfRow[row], capacity / Long.SIZE);
      }
    }
    return rays++;
  }

  /** Marks a row as tight at a ray, which it was not. */
  void setTight(int ray, int row) {
    zeroSets[ray * words + row / Long.SIZE] |= 1L << row;
    raysOfRow[row][ray / Long.SIZE] |= 1L << ray;
    zeroCounts[ray]++;
  }

  /** The rows that are tight at both rays. */
  long[] common(int first, int second) {
    long[] common = new long[words];
    for (int w = 0; w < words; w++) {
      common[w] = zeroSets[first * words + w] & zeroSets[second * words + w];
    }
    return common;
  }

  void replace(int ray, long[] zeroSet) {
    int count = 0;
    for (int w = 0; w < words; w++) {
      long changed = zeroSets[ray * words + w] ^ zeroSet[w];
      for (; changed != 0; changed &= changed - 1) {
        int row = w * Long.SIZE + Long.numberOfTrailingZeros(changed);
        raysOfRow[row][ray / Long.SIZE] ^= 1L << ray;
      }
      zeroSets[ray * words + w] = zeroSet[w];
      count += Long.bitCount(zeroSet[w]);
    }
    zeroCounts[ray] = count;
  }

  /** Removes a ray; the last one takes its number. */
  void remove(int ray) {
    int last = --rays;
    replace(ray, common(last, last));
    replace(last, new long[words]);
  }
}
