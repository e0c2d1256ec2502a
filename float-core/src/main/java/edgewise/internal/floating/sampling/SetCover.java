package edgewise.internal.floating.sampling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The set covering matrix E of Asgari (2010, section 2.4). An observation is the set of constraints
 * that some point violates; every system with the same solutions keeps at least one of them.
 */
final class SetCover {
  /** Bounds the memory of a long walk. A singleton, which says the most, is always kept. */
  private static final int MOST_OBSERVATIONS = 20_000;

  private final BitSet singletons = new BitSet();
  private final Set<BitSet> others = new LinkedHashSet<>();

  void add(BitSet observation) {
    int size = observation.cardinality();
    if (size == 1) {
      singletons.or(observation);
    } else if (size > 1
        && !observation.intersects(singletons)
        && others.size() < MOST_OBSERVATIONS) {
      others.add((BitSet) observation.clone());
    }
  }

  /** The constraints that some point violates alone, which are necessary (Corollary 2.4.4). */
  BitSet singletons() {
    return (BitSet) singletons.clone();
  }

  /** Cleans the matrix of what its singletons cover (step 7), then runs Chvatal's greedy method. */
  BitSet cover() {
    BitSet cover = singletons();
    List<BitSet> uncovered = new ArrayList<>(others);
    uncovered.removeIf(cover::intersects);
    int[] counts = new int[uncovered.stream().mapToInt(BitSet::length).max().orElse(0)];
    uncovered.forEach(observation -> observation.stream().forEach(member -> counts[member]++));
    while (!uncovered.isEmpty()) {
      int best = mostFrequent(counts);
      cover.set(best);
      uncovered.stream()
          .filter(observation -> observation.get(best))
          .forEach(observation -> observation.stream().forEach(member -> counts[member]--));
      uncovered.removeIf(observation -> observation.get(best));
    }
    return cover;
  }

  private static int mostFrequent(int[] counts) {
    int best = 0;
    for (int constraint = 1; constraint < counts.length; constraint++) {
      if (counts[constraint] > counts[best]) {
        best = constraint;
      }
    }
    return best;
  }
}
