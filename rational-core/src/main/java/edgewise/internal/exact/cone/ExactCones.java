package edgewise.internal.exact.cone;

import edgewise.internal.exact.description.Budget;
import edgewise.internal.exact.description.Enumeration;
import edgewise.internal.exact.description.Start;
import edgewise.internal.exact.linear.Elimination;
import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.PivotRule;
import edgewise.internal.exact.linear.SparseRow;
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
  /** Presolving pays up to this many cuts for each dimension; beyond, its pivots cost too much. */
  private static final int CUTS_TO_PRESOLVE = 3;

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
    List<IntegerVector> equalities = arranged(directions(cone.equalities()));
    List<IntegerVector> inequalities = directions(cone.inequalities());
    List<IntegerVector> all = new ArrayList<>(equalities);
    all.addAll(inequalities);
    PivotRule rule = PivotRule.sparsest(cone.dimension(), all);
    return new ExactCones(new Elimination(cone.dimension(), rule))
        .restrictedTo(equalities, budget)
        .generate(inequalities, Enumeration.DOUBLE_DESCRIPTION, budget);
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
    if (frame.cutCount() > CUTS_TO_PRESOLVE * frame.rank()) {
      return enumerate(frame, List.of(frame.whole()), method, budget);
    }
    Frame reduced = presolved(frame, budget);
    return enumerate(reduced, reduced.blocks(), method, budget);
  }

  private Frame presolved(Frame frame, Budget budget) {
    Presolve presolve = new Presolve(frame.dictionary(), budget);
    List<IntegerVector> implied = new ArrayList<>();
    List<IntegerVector> kept = new ArrayList<>();
    for (int row = 0; row < frame.rows().size(); row++) {
      if (!presolve.redundant().get(row)) {
        (presolve.implied().get(row) ? implied : kept).add(frame.rows().get(row));
      }
    }
    return kept.size() == frame.rows().size()
        ? frame
        : new Frame(restrictedTo(implied, budget).equalities, kept, budget);
  }

  private Generators<IntegerVector> enumerate(
      Frame frame, List<Start<IntegerVector>> blocks, Enumeration method, Budget budget) {
    ExactKernel kernel = new ExactKernel(frame.rows(), equalities.columns());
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

  private static List<IntegerVector> directions(List<SparseRow> rows) {
    List<IntegerVector> directions = new ArrayList<>(rows.size());
    for (SparseRow row : rows) {
      directions.add(IntegerVector.of(row));
    }
    return directions;
  }
}
