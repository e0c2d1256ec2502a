package edgewise.internal.shared.doubledescription;

import java.util.Arrays;

/**
 * Counts the tight rows that one ray shares with every other, 64 rays to a word operation. The ray
 * sets of its rows are summed by carry-save adders; digit k holds bit k of every ray's count.
 */
final class SlicedCount {
  private static final int HALF = Integer.SIZE;
  private static final long LOWEST_OF_EACH_HALF = 1L | (1L << HALF);

  private final Incidence incidence;
  private int length;
  private int digitCount;
  private long[][] digits = new long[0][];

  /** For each digit, two arrays for the carries into it: one may wait while the other is made. */
  private long[][] carries = new long[0][];

  /** An adder takes two summands at a time. Bit k tells whether one waits at digit k. */
  private int waitingAt;

  private final long[][] waiting = new long[Integer.SIZE][];
  private long[] zeros = new long[0];
  private long[] passed = new long[0];
  private final long[] column = new long[Integer.SIZE];
  private final int[] counts = new int[Long.SIZE];

  SlicedCount(Incidence incidence) {
    this.incidence = incidence;
  }

  /** Adds every ray that shares at least the needed number of tight rows with the given one. */
  void search(int ray, int needed, Candidates candidates) {
    reset(incidence.zeroCount(ray));
    for (int w = 0; w < incidence.words(); w++) {
      for (long bits = incidence.word(ray, w); bits != 0; bits &= bits - 1) {
        add(0, incidence.raysOf(w * Long.SIZE + Long.numberOfTrailingZeros(bits)));
      }
    }
    Arrays.fill(passed, 0, length, -1L);
    passed[length - 1] >>>= -incidence.rays();
    for (int k = 0; k < digitCount; k++) {
      if ((waitingAt & (1 << k)) != 0) {
        add(k, zeros);
      }
      compare(digits[k], (needed & (1 << k)) != 0 ? 0 : -1L, passed, length);
    }
    collect(candidates);
  }

  private void reset(int largestCount) {
    length = (incidence.rays() + Long.SIZE - 1) / Long.SIZE;
    digitCount = Integer.SIZE - Integer.numberOfLeadingZeros(largestCount);
    if (digits.length < digitCount || zeros.length < length) {
      int most = Math.max(digitCount, digits.length);
      digits = new long[most][2 * length];
      carries = new long[2 * most + 2][2 * length];
      zeros = new long[2 * length];
      passed = new long[2 * length];
    }
    for (int k = 0; k < digitCount; k++) {
      Arrays.fill(digits[k], 0, length, 0);
    }
    waitingAt = 0;
  }

  private void add(int digit, long[] summand) {
    int k = digit;
    long[] next = summand;
    for (; k < digitCount && (waitingAt & (1 << k)) != 0; k++) {
      long[] carry = carries[2 * (k + 1) + ((waitingAt >> (k + 1)) & 1)];
      addThree(digits[k], waiting[k], next, carry, length);
      next = carry;
    }
    waiting[k] = next;
    waitingAt += 1 << digit;
  }

  private void collect(Candidates candidates) {
    for (int w = 0; w < length; w++) {
      if (passed[w] != 0) {
        readCounts(w);
      }
      for (long bits = passed[w]; bits != 0; bits &= bits - 1) {
        int position = Long.numberOfTrailingZeros(bits);
        candidates.add(w * Long.SIZE + position, counts[position]);
      }
    }
  }

  /** Reads the counts of one word's rays that passed, two at a time: one in each half of a long. */
  private void readCounts(int w) {
    for (int k = 0; k < digitCount; k++) {
      column[k] = digits[k][w];
    }
    for (int bits = (int) (passed[w] | (passed[w] >>> HALF)); bits != 0; bits &= bits - 1) {
      int position = Integer.numberOfTrailingZeros(bits);
      long both = 0;
      for (int k = digitCount - 1; k >= 0; k--) {
        both = (both << 1) | ((column[k] >>> position) & LOWEST_OF_EACH_HALF);
      }
      counts[position] = (int) both;
      counts[position + HALF] = (int) (both >>> HALF);
    }
  }

  // These two loops are apart and plain so that the JIT turns them into vector instructions.
  private static void addThree(long[] sum, long[] a, long[] b, long[] carry, int length) {
    for (int w = 0; w < length; w++) {
      long old = sum[w];
      long x = a[w];
      long y = b[w];
      long odd = x ^ y;
      sum[w] = old ^ odd;
      carry[w] = (x & y) | (old & odd);
    }
  }

  /** One step of "count is at least needed", from the lowest digit up. */
  private static void compare(long[] digit, long neededIsZero, long[] passed, int length) {
    for (int w = 0; w < length; w++) {
      passed[w] = (passed[w] & digit[w]) | ((passed[w] | digit[w]) & neededIsZero);
    }
  }
}
