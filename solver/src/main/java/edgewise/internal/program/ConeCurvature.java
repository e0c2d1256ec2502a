package edgewise.internal.program;

import edgewise.internal.exact.activeset.Verdict;
import edgewise.internal.exact.cone.Cone;
import edgewise.internal.exact.cone.ExactCones;
import edgewise.internal.exact.cone.Generators;
import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.shared.doubledescription.Budget;
import edgewise.internal.shared.doubledescription.OverBudgetException;
import edgewise.number.Interval;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks exactly for directions of a cone along which a quadratic form is negative. */
final class ConeCurvature {
  private static final int MOST_RAYS = 2000;
  private static final int DRAWS = 8;

  // The products of fractions that the form between all generators may take: a few seconds.
  private static final long MOST_PRODUCTS = 30_000_000;

  private final List<SparseRow> hessian;
  private final List<SparseRow> generators;
  private final int lines;

  private ConeCurvature(List<SparseRow> hessian, Cone cone) {
    Generators<SparseRow> found =
        ExactCones.solve(cone, Budget.ofRays(MOST_RAYS)).map(v -> v.toRow(BigInteger.ONE));
    this.hessian = hessian;
    generators = Stream.concat(found.lines().stream(), found.rays().stream()).toList();
    lines = found.lines().size();
  }

  /** Decides the question from the cone's generators, and where that is too much work, samples. */
  static Bends search(List<SparseRow> hessian, Cone cone) {
    Bends decided = decide(hessian, cone);
    return decided.complete() || !decided.directions().isEmpty() ? decided : sample(hessian, cone);
  }

  /** Of a cone with too many rays, the subspace around it may still show that it has no bend. */
  private static Bends decide(List<SparseRow> hessian, Cone cone) {
    try {
      return new ConeCurvature(hessian, cone).search();
    } catch (OverBudgetException e) {
      Cone subspace = new Cone(cone.dimension(), cone.equalities(), List.of());
      return decide(hessian, subspace).areRuledOut() ? Bends.NONE : Bends.UNKNOWN;
    }
  }

  /** Minimizes the form over the cone's part of a cube, from points that random costs lead to. */
  private static Bends sample(List<SparseRow> hessian, Cone cone) {
    int n = cone.dimension();
    List<SparseRow> rows = new ArrayList<>(cone.equalities());
    rows.addAll(cone.inequalities());
    List<Interval> bounds = new ArrayList<>(Collections.nCopies(n, Interval.of(-1, 1)));
    cone.equalities().forEach(unused -> bounds.add(Interval.point(Rational.ZERO)));
    cone.inequalities().forEach(unused -> bounds.add(new Interval(Rational.ZERO, null)));
    WarmProgram cube = new WarmProgram(new LinearSystem(n, rows, bounds));
    Random random = new Random(0);
    for (int draw = 0; draw < DRAWS; draw++) {
      Rational[] cost = random.ints(n, -9, 10).mapToObj(Rational::of).toArray(Rational[]::new);
      cube.setObjective(SparseRow.of(cost), List.of());
      cube.estimate();
      cube.setObjective(SparseRow.of(), hessian);
      if (cube.prove() instanceof Verdict.Optimal end && end.objective().signum() < 0) {
        SparseRow direction =
            IntegerVector.of(SparseRow.of(end.point().toArray())).toRow(BigInteger.ONE);
        return new Bends(List.of(direction), false);
      }
    }
    return Bends.UNKNOWN;
  }

  /** The sum of some rows, each times its weight. */
  static SparseRow combine(SparseRow weights, List<SparseRow> rows) {
    Map<Integer, Rational> sum = new HashMap<>();
    for (int i = 0; i < weights.size(); i++) {
      SparseRow row = rows.get(weights.index(i));
      for (int e = 0; e < row.size(); e++) {
        sum.merge(row.index(e), weights.value(i).multiply(row.value(e)), Rational::add);
      }
    }
    return SparseRow.of(sum);
  }

  private Bends search() {
    List<SparseRow> images = generators.stream().map(v -> combine(v, hessian)).toList();
    List<SparseRow> concave =
        IntStream.range(0, generators.size())
            .filter(i -> images.get(i).dot(generators.get(i).toDense(hessian.size())).signum() < 0)
            .mapToObj(generators::get)
            .toList();
    return concave.isEmpty() ? searchCombinations(images) : new Bends(concave, true);
  }

  private Bends searchCombinations(List<SparseRow> images) {
    List<SparseRow> columns = columns();
    if (images.stream().mapToLong(image -> products(image, columns)).sum() > MOST_PRODUCTS) {
      return Bends.UNKNOWN;
    }
    List<SparseRow> form = images.stream().map(image -> combine(image, columns)).toList();
    if (Convexity.isConvex(form)) {
      return Bends.NONE;
    }
    Bends weights = Copositivity.search(form, lines);
    return new Bends(
        weights.directions().stream().map(y -> combine(y, generators)).toList(),
        weights.complete());
  }

  /** For each variable, its entries in all the generators. */
  private List<SparseRow> columns() {
    List<Map<Integer, Rational>> columns = new ArrayList<>();
    hessian.forEach(unused -> columns.add(new HashMap<>()));
    for (int i = 0; i < generators.size(); i++) {
      SparseRow generator = generators.get(i);
      for (int e = 0; e < generator.size(); e++) {
        columns.get(generator.index(e)).put(i, generator.value(e));
      }
    }
    return columns.stream().map(SparseRow::of).toList();
  }

  private static long products(SparseRow weights, List<SparseRow> rows) {
    return IntStream.range(0, weights.size())
        .mapToLong(i -> rows.get(weights.index(i)).size())
        .sum();
  }
}
