package edgewise.internal.exact.analysis;

import edgewise.internal.exact.linear.Elimination;
import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Linear dependencies among the normals of sides. */
public final class Dependencies {
  private Dependencies() {}

  /** The sides whose normals are combinations of the others'. */
  public static Set<Side> dependent(LinearSystem system, List<Side> sides) {
    Elimination elimination = transposed(system, sides);
    return Arrays.stream(elimination.freeColumns())
        .mapToObj(elimination::nullVector)
        .map(IntegerVector::support)
        .flatMapToInt(Arrays::stream)
        .mapToObj(sides::get)
        .collect(Collectors.toSet());
  }

  /**
   * Reduces the proof of a conflict to one whose normals have a single dependency. Any fewer of
   * them are independent, so the conflict is irreducible.
   */
  public static Proof irreducible(LinearSystem system, Proof conflict) {
    Proof proof = conflict;
    while (true) {
      List<Side> sides = List.copyOf(proof.sides());
      Elimination elimination = transposed(system, sides);
      int[] free = elimination.freeColumns();
      if (free.length == 1) {
        return proof;
      }
      Rational[] weights = proof.weights().values().toArray(Rational[]::new);
      Rational[] step = dense(elimination.nullVector(free[0]), weights.length);
      if (isMultiple(step, weights)) {
        step = dense(elimination.nullVector(free[1]), weights.length);
      }
      proof = shorter(system, sides, weights, step);
    }
  }

  /** Moves the weights along a dependency, in a way that keeps the gap, until one vanishes. */
  private static Proof shorter(
      LinearSystem system, List<Side> sides, Rational[] weights, Rational[] dependency) {
    SparseRow constants =
        SparseRow.of(sides.stream().map(s -> Sides.constant(system, s)).toArray(Rational[]::new));
    Rational share = constants.dot(dependency).divide(constants.dot(weights));
    Rational[] rates = new Rational[weights.length];
    Arrays.setAll(rates, i -> dependency[i].divide(weights[i]).subtract(share));
    Rational fastest = Arrays.stream(rates).max(Comparator.comparing(Rational::abs)).orElseThrow();
    Map<Side, Rational> moved = new HashMap<>();
    for (int i = 0; i < weights.length; i++) {
      moved.put(sides.get(i), weights[i].multiply(Rational.ONE.subtract(rates[i].divide(fastest))));
    }
    return new Proof(moved);
  }

  private static boolean isMultiple(Rational[] vector, Rational[] positive) {
    Rational factor = vector[0].divide(positive[0]);
    return IntStream.range(0, vector.length)
        .allMatch(i -> vector[i].equals(factor.multiply(positive[i])));
  }

  private static Rational[] dense(IntegerVector vector, int length) {
    BigInteger[] entries = vector.toDense(length);
    return Arrays.stream(entries).map(Rational::of).toArray(Rational[]::new);
  }

  /** Eliminates the matrix whose columns are the normals, shortest rows first. */
  private static Elimination transposed(LinearSystem system, List<Side> sides) {
    Map<Integer, Map<Integer, Rational>> byVariable = new TreeMap<>();
    for (int i = 0; i < sides.size(); i++) {
      SparseRow normal = Sides.normal(system, sides.get(i));
      for (int k = 0; k < normal.size(); k++) {
        byVariable.computeIfAbsent(normal.index(k), j -> new HashMap<>()).put(i, normal.value(k));
      }
    }
    List<SparseRow> rows = new ArrayList<>();
    byVariable.values().forEach(entries -> rows.add(SparseRow.of(entries)));
    rows.sort(Comparator.comparingInt(SparseRow::size));
    return Elimination.of(sides.size(), rows);
  }
}
