package edgewise.internal.cone;

import edgewise.internal.exact.cone.Cone;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The extreme rays of a small cone from every subset of its rows, by textbook elimination. */
final class BruteForce {
  private BruteForce() {}

  static int lines(Cone cone) {
    return nullSpace(cone, -1).size();
  }

  /** Each ray as the bits of the inequalities that are tight on it. */
  static Set<Integer> rays(Cone cone) {
    int lines = lines(cone);
    Set<Integer> rays = new HashSet<>();
    for (int subset = 0; subset < 1 << cone.inequalities().size(); subset++) {
      List<Rational[]> basis =
          Integer.bitCount(subset) < cone.dimension() ? nullSpace(cone, subset) : List.of();
      for (Rational[] x : basis.size() == lines + 1 ? basis : List.<Rational[]>of()) {
        int[] signs = cone.inequalities().stream().mapToInt(row -> row.dot(x).signum()).toArray();
        if (IntStream.of(signs).filter(sign -> sign != 0).distinct().count() == 1) {
          rays.add(IntStream.range(0, signs.length).map(i -> signs[i] == 0 ? 1 << i : 0).sum());
        }
      }
    }
    return rays;
  }

  private static List<Rational[]> nullSpace(Cone cone, int subset) {
    List<Rational[]> basis = new ArrayList<>();
    for (int j = 0; j < cone.dimension(); j++) {
      basis.add(SparseRow.unit(j).toDense(cone.dimension()));
    }
    cone.equalities().forEach(row -> restrict(basis, row));
    for (int i = 0; i < cone.inequalities().size(); i++) {
      if (((subset >> i) & 1) == 1) {
        restrict(basis, cone.inequalities().get(i));
      }
    }
    return basis;
  }

  private static void restrict(List<Rational[]> basis, SparseRow row) {
    Rational[] pivot = basis.stream().filter(x -> !row.dot(x).isZero()).findFirst().orElse(null);
    if (basis.remove(pivot)) {
      for (Rational[] x : basis) {
        Rational factor = row.dot(x).divide(row.dot(pivot));
        for (int j = 0; j < x.length; j++) {
          x[j] = x[j].subtract(factor.multiply(pivot[j]));
        }
      }
    }
  }
}
