package edgewise.program;

import edgewise.number.Rational;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * The function f(x) = k + c &middot; x + x &middot; Gx / 2. Variables are counted from 0.
 *
 * @param constant k
 * @param linear the non-zero entries of c, in order
 * @param hessian the non-zero entries of the symmetric G by row and then column, both triangles
 */
public record QuadraticFunction(
    Rational constant,
    Map<Integer, Rational> linear,
    Map<Integer, Map<Integer, Rational>> hessian) {
  /** The function that is 0 everywhere. */
  public static final QuadraticFunction ZERO =
      new QuadraticFunction(Rational.ZERO, Map.of(), Map.of());

  /** Copies the coefficients, without the zeros, and checks that G is symmetric. */
  public QuadraticFunction {
    linear = withoutZeros(linear);
    Map<Integer, Map<Integer, Rational>> rows = new TreeMap<>();
    hessian.forEach((i, row) -> rows.put(i, withoutZeros(row)));
    rows.values().removeIf(Map::isEmpty);
    rows.forEach((i, row) -> row.forEach((j, entry) -> requireMirrored(rows, i, j, entry)));
    hessian = Collections.unmodifiableMap(rows);
  }

  /** Returns c &middot; x. A double means its shortest decimal. */
  public static QuadraticFunction of(double... c) {
    return new QuadraticFunction(Rational.ZERO, entries(c), Map.of());
  }

  /** Returns c &middot; x + x &middot; Gx / 2 for a symmetric G. */
  public static QuadraticFunction of(double[] c, double[][] g) {
    Map<Integer, Map<Integer, Rational>> hessian = new HashMap<>();
    for (int i = 0; i < g.length; i++) {
      if (g.length != c.length || g[i].length != c.length) {
        throw new IllegalArgumentException(
            "the Hessian must have " + c.length + " rows and columns, one for each cost");
      }
      hessian.put(i, entries(g[i]));
    }
    return new QuadraticFunction(Rational.ZERO, entries(c), hessian);
  }

  /** Tells whether G is zero. */
  public boolean isLinear() {
    return hessian.isEmpty();
  }

  private static Map<Integer, Rational> entries(double[] dense) {
    Map<Integer, Rational> entries = new HashMap<>();
    for (int j = 0; j < dense.length; j++) {
      if (dense[j] != 0) {
        entries.put(j, Rational.ofDecimal(dense[j]));
      }
    }
    return entries;
  }

  private static Map<Integer, Rational> withoutZeros(Map<Integer, Rational> entries) {
    Map<Integer, Rational> sorted = new TreeMap<>(entries);
    sorted.values().removeIf(Rational::isZero);
    return Collections.unmodifiableMap(sorted);
  }

  private static void requireMirrored(
      Map<Integer, Map<Integer, Rational>> rows, int i, int j, Rational entry) {
    if (!entry.equals(rows.getOrDefault(j, Map.of()).get(i))) {
      throw new IllegalArgumentException(
          "the Hessian is not symmetric: entries (%d, %d) and (%d, %d) differ"
              .formatted(i, j, j, i));
    }
  }
}
