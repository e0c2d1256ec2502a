package edgewise.internal.exact.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * The Graver basis of a lattice: its non-zero vectors that are minimal in the conformal order, in
 * which u is below v if each entry of u lies between 0 and that of v. Every vector of the lattice
 * is a sum of basis vectors that are below it. So if none of them is a feasible and improving move
 * for a separable convex function under bounds, the point is optimal.
 *
 * <p>This is Pottier's completion, the shortest vectors first. The basis can be huge, so the work
 * has a budget.
 */
public final class GraverBasis {
  // Sums of entries of this many bits, and their sums over a vector, stay within a long.
  private static final int MAX_BITS = 40;

  private final List<Element> complete = new ArrayList<>();
  private final Queue<Element> waiting =
      new PriorityQueue<>(Comparator.comparingLong(Element::norm));
  private long budget;

  /** A vector, with its signs folded into two words that rule out most comparisons at once. */
  private record Element(long[] entries, long positive, long negative, long norm) {
    static Element of(long[] entries) {
      long positive = 0;
      long negative = 0;
      long norm = 0;
      for (int j = 0; j < entries.length; j++) {
        positive |= entries[j] > 0 ? 1L << (j % Long.SIZE) : 0;
        negative |= entries[j] < 0 ? 1L << (j % Long.SIZE) : 0;
        norm += Math.abs(entries[j]);
      }
      return new Element(entries, positive, negative, norm);
    }

    Element plus(long factor, Element other) {
      long[] sum = new long[entries.length];
      for (int j = 0; j < sum.length; j++) {
        sum[j] = entries[j] + factor * other.entries[j];
      }
      return of(sum);
    }

    /** False only if no entry has the opposite sign to that of sign * other. */
    boolean mayOppose(int sign, Element other) {
      return sign > 0
          ? ((positive & other.negative) | (negative & other.positive)) != 0
          : ((positive & other.positive) | (negative & other.negative)) != 0;
    }

    /** The largest multiple of sign * this that is below another vector. */
    long timesBelow(int sign, Element other) {
      long up = sign > 0 ? positive : negative;
      long down = sign > 0 ? negative : positive;
      if (((up & ~other.positive) | (down & ~other.negative)) != 0) {
        return 0;
      }
      long times = Long.MAX_VALUE;
      for (int j = 0; j < entries.length && times > 0; j++) {
        times = entries[j] == 0 ? times : Math.min(times, other.entries[j] / (sign * entries[j]));
      }
      return Math.max(times, 0);
    }

    boolean isBelow(Element other) {
      return timesBelow(1, other) > 0 || timesBelow(-1, other) > 0;
    }
  }

  private GraverBasis(long budget) {
    this.budget = budget;
  }

  /**
   * Returns one of each pair of opposite vectors, the shortest first; empty if the budget runs out.
   *
   * @param generators their whole combinations are the lattice
   * @param budget the number of times that two vectors may be compared
   */
  public static Optional<List<long[]>> of(List<BigInteger[]> generators, long budget) {
    if (generators.stream().flatMap(Arrays::stream).anyMatch(v -> v.bitLength() > MAX_BITS)) {
      return Optional.empty();
    }
    GraverBasis basis = new GraverBasis(budget);
    for (BigInteger[] generator : generators) {
      basis.waiting.add(
          Element.of(Arrays.stream(generator).mapToLong(BigInteger::longValue).toArray()));
    }
    return basis.complete() ? Optional.of(basis.minimal()) : Optional.empty();
  }

  private boolean complete() {
    while (!waiting.isEmpty() && budget >= 0) {
      Element next = remainder(waiting.remove());
      if (next.norm() >> MAX_BITS > 0) {
        return false;
      }
      if (next.norm() > 0) {
        complete.add(next);
        addSums(next);
      }
    }
    return budget >= 0;
  }

  /** A sum of two vectors of the same signs has both below it, and needs no look. */
  private void addSums(Element newest) {
    for (int i = 0; i < complete.size() - 1 && budget >= 0; i++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        if (newest.mayOppose(sign, complete.get(i))) {
          Element rest = remainder(newest.plus(sign, complete.get(i)));
          if (rest.norm() > 0) {
            waiting.add(rest);
          }
        }
      }
    }
  }

  /** Subtracts the vectors that are below one. That only shrinks it, so one pass is enough. */
  private Element remainder(Element vector) {
    Element rest = vector;
    budget -= vector.entries().length;
    for (int i = 0; i < complete.size() && rest.norm() > 0; i++, budget--) {
      Element part = complete.get(i);
      long times = part.timesBelow(1, rest) - part.timesBelow(-1, rest);
      rest = times == 0 ? rest : rest.plus(-times, part);
    }
    return rest;
  }

  private List<long[]> minimal() {
    List<Element> minimal = new ArrayList<>();
    complete.sort(Comparator.comparingLong(Element::norm));
    for (Element element : complete) {
      if (minimal.stream().noneMatch(shorter -> shorter.isBelow(element))) {
        minimal.add(element);
      }
    }
    return minimal.stream().map(Element::entries).toList();
  }
}
