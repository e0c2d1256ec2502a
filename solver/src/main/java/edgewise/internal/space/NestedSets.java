package edgewise.internal.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** The working sets that a growing radius passes through (Lewis and Torczon 2000, 3.5.2). */
final class NestedSets {
  private NestedSets() {}

  /** Returns the faces at distance zero, then those within each further distance in turn. */
  static <D extends Comparable<D>> List<List<Integer>> of(Map<Integer, D> distances, D zero) {
    TreeMap<D, List<Integer>> byDistance = new TreeMap<>();
    byDistance.put(zero, new ArrayList<>());
    distances.forEach(
        (face, distance) -> byDistance.computeIfAbsent(distance, d -> new ArrayList<>()).add(face));
    TreeSet<Integer> within = new TreeSet<>();
    List<List<Integer>> sets = new ArrayList<>();
    for (List<Integer> next : byDistance.values()) {
      within.addAll(next);
      sets.add(List.copyOf(within));
    }
    return sets;
  }
}
