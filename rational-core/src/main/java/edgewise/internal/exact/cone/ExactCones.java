package edgewise.internal.exact.cone;

import edgewise.internal.exact.linear.Elimination;
import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.PivotRule;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.shared.doubledescription.Budget;
import edgewise.internal.shared.doubledescription.Enumeration;
import edgewise.internal.shared.doubledescription.Start;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/**
 * Primitive integer generators of the cones within one subspace. Independent normals take one
 * elimination (Lewis and Torczon 2000, Proposition 8.2); dependent ones take an enumeration. A ray
 * is zero in the columns that tell the lines apart.
 */
public final class ExactCones {
  /**
   * Bounds first, which keeps the elimination sparse; then lexicographic, which keeps the
   * intermediate cones of degenerate input small.
   */
  private static final Comparator<IntegerVector> INSERTION_ORDER =
      (a, b) -> (a.size() == 1) == (b.size() == 1) ? a.compareTo(b) : a.size() - b.size();

  private final Elimination equalities;

  private ExactCones(Elimination equalities) {
    this.equalities = equalities;
  }

  /** The whole space, with pivots that keep the generators well apart as doubles. */
  public static ExactCones in(int dimension) {
    return new ExactCones(new Elimination(dimension, PivotRule.LARGEST));
  }

  /** The cones within the part of this subspace where more equalities hold. */
  public ExactCones within(List<SparseRow> more) {
    return restrictedTo(directions(more), Budget.ofRays(0));
  }

  /**
   * Solves one cone as fast as possible, with an answer that does not depend on the order of its
   * equalities or, but for the order of independent rays, of its inequalities.
   */
  public static Generators<IntegerVector> solve(Cone cone, Budget budget) {
    List<IntegerVector> inequalities = directions(cone.inequalities());
    return sparseSubspace(cone, inequalities, budget)
        .generate(inequalities, Enumeration.DOUBLE_DESCRIPTION, budget);
  }

  /** The same cone with distinct primitive rows, in an order that is good for enumeration. */
  public static Cone arranged(Cone cone) {
    return new Cone(
        cone.dimension(),
        rows(arranged(directions(cone.equalities()))),
        rows(arranged(directions(cone.inequalities()))));
  }

  /** The same cone with implied equalities declared and redundant rows gone, where that pays. */
  public static Cone presolved(Cone cone, Budget budget) {
    List<IntegerVector> inequalities = arranged(directions(cone.inequalities()));
    Elimination equalities = sparseSubspace(cone, inequalities, budget).equalities;
    Frame frame = new Frame(equalities, inequalities, budget);
    if (!Presolve.pays(frame)) {
      return cone;
    }
    Presolve presolve = new Presolve(frame, budget);
    List<SparseRow> all = new ArrayList<>(cone.equalities());
    all.addAll(rows(presolve.implied()));
    return new Cone(cone.dimension(), all, rows(presolve.necessary()));
  }

  /** The generators of the cone that inward normals cut from this subspace. */
  public Generators<IntegerVector> generators(
      List<SparseRow> inequalities, Enumeration method, Budget budget) {
    return generate(directions(inequalities), method, budget);
  }

  private Generators<IntegerVector> generate(
      List<IntegerVector> inequalities, Enumeration method, Budget budget) {
    List<IntegerVector> rows = arranged(inequalities);
    Frame frame = new Frame(equalities, rows, budget);
    if (frame.rank() == inequalities.size()) {
      List<IntegerVector> rays = new ArrayList<>();
      for (IntegerVector row : inequalities) {
        rays.add(frame.ray(Collections.binarySearch(rows, row, INSERTION_ORDER)));
      }
      return new Generators<>(frame.lines(), rays, true);
    }
    if (!Presolve.pays(frame)) {
      return enumerate(frame, List.of(frame.whole()), method, budget);
    }
    Presolve presolve = new Presolve(frame, budget);
    List<IntegerVector> necessary = presolve.necessary();
    if (necessary.size() < rows.size()) {
      frame = new Frame(restrictedTo(presolve.implied(), budget).equalities, necessary, budget);
    }
    return enumerate(frame, frame.blocks(), method, budget);
  }

  private Generators<IntegerVector> enumerate(
      Frame frame, List<Start<IntegerVector>> blocks, Enumeration method, Budget budget) {
    ExactConeKernel kernel = new ExactConeKernel(frame.rows(), equalities.columns());
    List<IntegerVector> rays = new ArrayList<>();
    Budget left = budget;
    for (Start<IntegerVector> block : blocks) {
      List<IntegerVector> found = method.rays(kernel, block, left);
      long bytes = 0;
      for (IntegerVector ray : found) {
        bytes += ray.bytes();
      }
      // Rays that no enumeration was needed for do not count against its limit.
      left = left.less(block.cuts().length == 0 ? 0 : found.size(), bytes);
      rays.addAll(found);
    }
    return new Generators<>(frame.lines(), rays, false);
  }

  private static ExactCones sparseSubspace(
      Cone cone, List<IntegerVector> inequalities, Budget budget) {
    List<IntegerVector> equalities = arranged(directions(cone.equalities()));
    List<IntegerVector> all = new ArrayList<>(equalities);
    all.addAll(inequalities);
    PivotRule rule = PivotRule.sparsest(cone.dimension(), all);
    return new ExactCones(new Elimination(cone.dimension(), rule)).restrictedTo(equalities, budget);
  }

  private ExactCones restrictedTo(List<IntegerVector> more, Budget budget) {
    Elimination elimination = equalities.copy();
    for (IntegerVector row : more) {
      budget.checkTime();
      elimination.add(row);
    }
    return new ExactCones(elimination);
  }

  /** The distinct non-zero rows in the order of insertion. */
  private static List<IntegerVector> arranged(List<IntegerVector> rows) {
    TreeSet<IntegerVector> distinct = new TreeSet<>(INSERTION_ORDER);
    for (IntegerVector row : rows) {
      if (row.size() > 0) {
        distinct.add(row);
      }
    }
    return new ArrayList<>(distinct);
  }

  private static List<SparseRow> rows(List<IntegerVector> directions) {
    return directions.stream().map(direction -> direction.toRow(BigInteger.ONE)).toList();
  }

  private static List<IntegerVector> directions(List<SparseRow> rows) {
    List<IntegerVector> directions = new ArrayList<>(rows.size());
    for (SparseRow row : rows) {
      directions.add(IntegerVector.of(row));
    }
    return directions;
  }
}
