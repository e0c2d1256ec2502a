package edgewise.internal.shared.doubledescription;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rays adjacent to a given one from the zero sets alone. In a pointed cone of rank d, two
 * adjacent rays share at least d - 2 tight rows; those that pass this count are the candidates for
 * the {@link EdgeTest}. One thread uses an instance.
 */
final class Neighbours {
  private final Incidence incidence;
  private final int needed;
  private final Candidates candidates = new Candidates();
  private final SlicedCount count;
  private final EdgeTest test;
  private int[] found = new int[0];

  Neighbours(Incidence incidence, int needed) {
    this.incidence = incidence;
    this.needed = needed;
    count = new SlicedCount(incidence);
    test = new EdgeTest(incidence, candidates);
  }

  /** The neighbours whose sign is opposite to the ray's, in an order fixed by the zero sets. */
  int[] across(int ray, byte[] signs, @Nullable PatternTree tree) {
    candidates.clear();
    if (tree != null && PatternTree.suits(incidence, ray, needed)) {
      tree.search(ray, needed, candidates);
    } else {
      count.search(ray, needed, candidates);
    }
    candidates.sortByShared();
    if (found.length < candidates.size()) {
      found = new int[2 * candidates.size()];
    }
    test.begin(ray);
    int size = 0;
    for (int k = 0; k < candidates.size(); k++) {
      if (signs[candidates.ray(k)] == -signs[ray] && test.isEdge(k)) {
        found[size++] = candidates.ray(k);
      }
    }
    return Arrays.copyOf(found, size);
  }
}
