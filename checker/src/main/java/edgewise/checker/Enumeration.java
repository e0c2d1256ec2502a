package edgewise.checker;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Limits;
import edgewise.checker.internal.exact.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The plain double description method: it starts from a subspace and cuts it with one row at a
 * time. It throws {@link Limits.Exceeded} for a cone that is too large.
 */
final class Enumeration {
  private final Limits.Budget budget = new Limits.Budget();
  private final List<Vector> lines;
  private List<Ray> rays = new ArrayList<>();

  /** The dimension of the space that the rays span with the lines left out, at most. */
  private int pointed;

  /** Bit i of {@code tight} is set if the vector is orthogonal to inequality i. */
  private record Ray(Vector vector, long[] tight) {}

  private Enumeration(List<Vector> span) {
    lines = new ArrayList<>(span);
  }

  /** A basis of the vectors of some length that are orthogonal to all rows. */
  static List<Vector> nullSpace(int length, List<Vector> rows) {
    Enumeration space = new Enumeration(IntStream.range(0, length).mapToObj(Vector::unit).toList());
    for (Vector row : rows) {
      space.removeLine(row);
    }
    return space.lines;
  }

  /** The lines and extreme rays of the vectors in a span whose product with no row is negative. */
  static Generators cone(List<Vector> span, List<Vector> inequalities) {
    Enumeration cone = new Enumeration(span);
    // In lexicographic order the cones on the way tend to stay small.
    List<Vector> rows = inequalities.stream().sorted(Vector::compareTo).toList();
    long[] all = new long[rows.size() / Long.SIZE + 1];
    for (int i = 0; i < rows.size(); i++) {
      Vector line = cone.removeLine(rows.get(i));
      if (line.size() == 0) {
        cone.cutRays(rows.get(i), i);
      } else {
        for (Ray ray : cone.rays) {
          set(ray.tight, i);
        }
        cone.rays.add(new Ray(line, all.clone()));
        cone.pointed++;
      }
      set(all, i);
    }
    return new Generators(cone.lines, cone.rays.stream().map(Ray::vector).toList());
  }

  /**
   * Takes out the line that crosses the row most steeply, and uses it to make everything else
   * orthogonal to the row. Returns its half on the row's positive side, or zero if no line crosses.
   */
  private Vector removeLine(Vector row) {
    int steepest = -1;
    int slope = Integer.MIN_VALUE;
    budget.spend(2L * lines.size() * Limits.Budget.STEPS_PER_NUMBER);
    for (int k = 0; k < lines.size(); k++) {
      Fraction product = row.dot(lines.get(k));
      if (product.signum() != 0 && product.p().bitLength() - lines.get(k).bits() > slope) {
        slope = product.p().bitLength() - lines.get(k).bits();
        steepest = k;
      }
    }
    if (steepest < 0) {
      return Vector.ZERO;
    }
    Vector line = lines.remove(steepest);
    Vector half = row.dot(line).signum() > 0 ? line : line.negate();
    lines.replaceAll(other -> eliminate(row, half, other));
    rays.replaceAll(ray -> new Ray(eliminate(row, half, ray.vector), ray.tight));
    return half;
  }

  /** Adds to a vector the multiple of a positive one that makes it orthogonal to the row. */
  private Vector eliminate(Vector row, Vector positive, Vector vector) {
    Fraction product = row.dot(vector);
    if (product.signum() == 0) {
      return vector;
    }
    Vector sum = vector.minus(positive.times(product.over(row.dot(positive))));
    budget.eliminate(sum);
    return sum.primitive();
  }

  private void cutRays(Vector row, int number) {
    List<Ray> inside = new ArrayList<>();
    List<Ray> outside = new ArrayList<>();
    List<Ray> next = new ArrayList<>();
    for (Ray ray : rays) {
      budget.multiply(ray.vector);
      int sign = row.dot(ray.vector).signum();
      (sign > 0 ? inside : sign < 0 ? outside : next).add(ray);
    }
    for (Ray in : inside) {
      for (Ray out : outside) {
        if (areAdjacent(in, out)) {
          next.add(new Ray(eliminate(row, in.vector, out.vector), common(in, out)));
        }
      }
      if (next.size() + inside.size() > Limits.RAYS) {
        throw new Limits.Exceeded("it takes more than " + Limits.RAYS + " rays");
      }
    }
    next.forEach(ray -> set(ray.tight, number));
    next.addAll(inside);
    rays = next;
  }

  /** Two rays span a face unless a third is tight on all the rows that they share. */
  private boolean areAdjacent(Ray one, Ray other) {
    budget.spend(one.tight.length);
    int shared = 0;
    for (int w = 0; w < one.tight.length; w++) {
      shared += Long.bitCount(one.tight[w] & other.tight[w]);
    }
    if (shared < pointed - 2) {
      return false;
    }
    long[] common = common(one, other);
    int holders = 0;
    int seen = 0;
    while (seen < rays.size() && holders <= 2) {
      holders += contains(rays.get(seen++).tight, common) ? 1 : 0;
    }
    budget.spend(seen);
    return holders == 2;
  }

  private static long[] common(Ray one, Ray other) {
    long[] common = one.tight.clone();
    for (int w = 0; w < common.length; w++) {
      common[w] &= other.tight[w];
    }
    return common;
  }

  private static boolean contains(long[] set, long[] subset) {
    for (int w = 0; w < set.length; w++) {
      if ((subset[w] & ~set[w]) != 0) {
        return false;
      }
    }
    return true;
  }

  private static void set(long[] bits, int number) {
    bits[number / Long.SIZE] |= 1L << (number % Long.SIZE);
  }
}
