package edgewise.internal.exact.cone;

import edgewise.internal.exact.linear.IntegerVector;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;

/**
 * The linear relations among a cone's slacks, as the simplex method keeps them. Each relation says
 * that its product with the slacks is zero. It has one basic slack, which is in no other relation
 * and whose coefficient is negative, so the other coefficients' signs tell how that slack moves.
 */
final class Dictionary {
  /** The position of slack 0 within a relation. */
  private final int offset;

  private final int slacks;
  private final TreeMap<Integer, IntegerVector> relations = new TreeMap<>();

  Dictionary(int offset, int slacks) {
    this.offset = offset;
    this.slacks = slacks;
  }

  void add(int basic, IntegerVector relation) {
    relations.put(basic, relation.signum(offset + basic) < 0 ? relation : relation.negate());
  }

  /** The basic slacks, in order. */
  List<Integer> basics() {
    return List.copyOf(relations.keySet());
  }

  boolean isBasic(int slack) {
    return relations.containsKey(slack);
  }

  IntegerVector relation(int basic) {
    IntegerVector relation = relations.get(basic);
    if (relation == null) {
      throw new IllegalArgumentException("slack " + basic + " is not basic");
    }
    return relation;
  }

  /** The slack that a relation's k-th non-zero coefficient belongs to. */
  int slack(IntegerVector relation, int k) {
    return relation.index(k) - offset;
  }

  /** The sign of a basic slack's change as a non-basic one grows. */
  int sign(int basic, int slack) {
    return relation(basic).signum(offset + slack);
  }

  /** Exchanges a basic slack for one in its relation, and returns the entries that changed. */
  long pivot(int leaving, int entering) {
    IntegerVector pivot = relation(leaving);
    relations.remove(leaving);
    long work = pivot.size();
    for (var entry : relations.entrySet()) {
      if (entry.getValue().signum(offset + entering) != 0) {
        entry.setValue(entry.getValue().eliminate(pivot, offset + entering));
        work += entry.getValue().size();
      }
    }
    add(entering, pivot);
    return work;
  }

  /** Forgets a basic slack and its relation. */
  void drop(int basic) {
    relations.remove(basic);
  }

  /** Sets non-basic slacks to zero for good. */
  void fix(BitSet zero) {
    relations.replaceAll((basic, relation) -> relation.restrict(j -> !zero.get(j - offset)));
  }

  /** For each slack, a label that it shares with exactly those that relations link it to. */
  int[] components() {
    int[] parent = new int[slacks];
    Arrays.setAll(parent, slack -> slack);
    for (IntegerVector relation : relations.values()) {
      for (int k = 1; k < relation.size(); k++) {
        parent[root(parent, slack(relation, k))] = root(parent, slack(relation, 0));
      }
    }
    Arrays.setAll(parent, slack -> root(parent, slack));
    return parent;
  }

  private static int root(int[] parent, int slack) {
    int root = slack;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }
}
