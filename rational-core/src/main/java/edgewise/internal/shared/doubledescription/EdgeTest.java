package edgewise.internal.shared.doubledescription;

import java.util.Arrays;

/**
 * Decides whether a ray and one of its candidates are adjacent: they are unless a third ray is
 * tight wherever both are. If there is such a ray, there is one that shares more rows with the
 * first, since the face that holds all three has an edge through it. The stages run cheapest first.
 */
final class EdgeTest {
  /** A vector instruction intersects this many rays' bits while a scan looks at one rival. */
  private static final int RAYS_PER_STEP = 256;

  private final Incidence incidence;
  private final Candidates candidates;
  private int ray;

  /** For each ray that has refuted a pair, the first ray's tight rows that it lacks. */
  private final SparseSets refuters = new SparseSets();

  private final SparseSets common = new SparseSets();
  private long[] survivors = new long[0];

  EdgeTest(Incidence incidence, Candidates candidates) {
    this.incidence = incidence;
    this.candidates = candidates;
  }

  /** Turns to another ray, whose candidates must be sorted. */
  void begin(int newRay) {
    ray = newRay;
    refuters.clear();
  }

  boolean isEdge(int candidate) {
    int other = candidates.ray(candidate);
    int shared = candidates.shared(candidate);
    // Dropping one row from a ray's zero set lowers the rank by at most one.
    if (shared + 1 == Math.min(incidence.zeroCount(ray), incidence.zeroCount(other))) {
      return true;
    }
    long[] sets = incidence.zeroSets();
    int words = incidence.words();
    if (refuters.anyDisjoint(sets, other * words)) {
      return false;
    }
    common.clear();
    common.add(sets, ray * words, other * words, 0, words);
    int rivals = candidates.countSharingMore(shared);
    int refuter =
        rivals > (long) shared * incidence.rays() / RAYS_PER_STEP ? byRows(other) : byScan(rivals);
    if (refuter != ray) {
      refuters.add(sets, ray * words, refuter * words, -1L, words);
    }
    return refuter == ray;
  }

  /** A third ray that is tight on the common rows, or else the first ray. */
  private int byScan(int rivals) {
    for (int k = 0; k < rivals; k++) {
      int rival = candidates.ray(k);
      if (common.firstIsWithin(incidence.zeroSets(), rival * incidence.words()) && rival != ray) {
        return rival;
      }
    }
    return ray;
  }

  /** The same by intersecting the common rows' ray sets, which is faster among many rivals. */
  private int byRows(int other) {
    int length = (incidence.rays() + Long.SIZE - 1) / Long.SIZE;
    if (survivors.length < length) {
      survivors = new long[2 * length];
    }
    Arrays.fill(survivors, 0, length, -1L);
    for (int w = 0; w < incidence.words(); w++) {
      long bits = incidence.word(ray, w) & incidence.word(other, w);
      for (; bits != 0; bits &= bits - 1) {
        retain(
            survivors, incidence.raysOf(w * Long.SIZE + Long.numberOfTrailingZeros(bits)), length);
      }
    }
    survivors[ray / Long.SIZE] &= ~(1L << ray);
    survivors[other / Long.SIZE] &= ~(1L << other);
    for (int w = 0; w < length; w++) {
      if (survivors[w] != 0) {
        return w * Long.SIZE + Long.numberOfTrailingZeros(survivors[w]);
      }
    }
    return ray;
  }

  private static void retain(long[] set, long[] other, int length) {
    for (int w = 0; w < length; w++) {
      set[w] &= other[w];
    }
  }
}
