package edgewise.internal.exact.description;

import java.util.Arrays;

/**
 * Decides which of a ray's candidates are adjacent to it, when they come in order of their shared
 * tight rows, most first. A pair that is not an edge spans a larger face; that face has an edge
 * through the ray, which shares more rows and so came earlier. Only those edges need to be tried.
 */
final class EdgeTest {
  private final Incidence incidence;
  private int ray;

  // The two words of the ray's zero set with the most bits. They settle most comparisons.
  private int firstWord;
  private int secondWord;

  private int edges;
  private int[] ends = new int[Long.SIZE];

  /** For each edge, the rows of those two words that are not tight at its other end. */
  private long[] slack = new long[2 * Long.SIZE];

  EdgeTest(Incidence incidence) {
    this.incidence = incidence;
  }

  void begin(int newRay) {
    ray = newRay;
    edges = 0;
    firstWord = 0;
    secondWord = incidence.words() - 1;
    for (int w = 1; w < incidence.words() - 1; w++) {
      if (bitsIn(firstWord) < bitsIn(secondWord)) {
        firstWord = bitsIn(w) > bitsIn(firstWord) ? w : firstWord;
      } else {
        secondWord = bitsIn(w) > bitsIn(secondWord) ? w : secondWord;
      }
    }
  }

  /** Tests the next candidate, and remembers it if it is adjacent. */
  boolean accept(int other, int shared) {
    // Dropping one row from a ray's zero set lowers the rank by at most one.
    boolean byCount = shared + 1 == Math.min(incidence.zeroCount(ray), incidence.zeroCount(other));
    if (!byCount && isRefuted(other)) {
      return false;
    }
    if (edges == ends.length) {
      ends = Arrays.copyOf(ends, 2 * edges);
      slack = Arrays.copyOf(slack, 4 * edges);
    }
    slack[2 * edges] = ~incidence.word(other, firstWord);
    slack[2 * edges + 1] = ~incidence.word(other, secondWord);
    ends[edges++] = other;
    return true;
  }

  private boolean isRefuted(int other) {
    long first = incidence.word(ray, firstWord) & incidence.word(other, firstWord);
    long second = incidence.word(ray, secondWord) & incidence.word(other, secondWord);
    for (int edge = 0; edge < edges; edge++) {
      if (((first & slack[2 * edge]) | (second & slack[2 * edge + 1])) == 0
          && incidence.isTightWhereBothAre(ends[edge], ray, other)) {
        return true;
      }
    }
    return false;
  }

  private int bitsIn(int w) {
    return Long.bitCount(incidence.word(ray, w));
  }
}
