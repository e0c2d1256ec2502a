package edgewise.internal.floating.cone;

import edgewise.internal.exact.cone.Generators;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.floating.vector.PivotedQr;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.shared.doubledescription.Budget;
import edgewise.internal.shared.doubledescription.Enumeration;
import edgewise.internal.shared.doubledescription.Start;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Unit generators of the cones within one subspace, by the cases of Lewis, Shepherd and Torczon
 * (2007, section 5). The lines are orthonormal, and the rays are orthogonal to them. Every method
 * throws {@link DoubtException} rather than guess.
 */
public final class FloatCones {
  private final int dimension;
  private final List<UnitRow> equalities;

  /** Orthonormal vectors that span the subspace. */
  private final double[][] basis;

  private FloatCones(int dimension, List<UnitRow> equalities, double[][] basis) {
    this.dimension = dimension;
    this.equalities = equalities;
    this.basis = basis;
  }

  /** The whole space. */
  public static FloatCones in(int dimension) {
    double[][] axes = new double[dimension][];
    Arrays.setAll(axes, j -> Vectors.unit(dimension, j));
    return new FloatCones(dimension, List.of(), axes);
  }

  /** The cones within the part of this subspace where more equalities hold. */
  public FloatCones within(List<SparseRow> more) {
    if (more.isEmpty() || basis.length == 0) {
      return this;
    }
    List<UnitRow> rows = UnitRow.of(more);
    double[][] smaller = areAxes(rows) ? axesBeside(rows) : lift(factor(rows).complement());
    return new FloatCones(
        dimension, Stream.concat(equalities.stream(), rows.stream()).toList(), smaller);
  }

  /** The generators of the cone that inward normals cut from this subspace. */
  public Generators<double[]> generators(
      List<SparseRow> inequalities, Enumeration method, Budget budget) {
    List<UnitRow> rows = UnitRow.of(inequalities);
    Generators<double[]> generators;
    if (rows.isEmpty() || basis.length == 0) {
      generators = new Generators<>(List.of(basis), List.of(), rows.isEmpty()).map(double[]::clone);
    } else if (areAxes(rows)) {
      generators = ofBounds(rows);
    } else {
      generators = ofGeneralRows(rows, method, budget);
    }
    checkResiduals(generators, rows, budget);
    return generators;
  }

  /** Whether the rows and the equalities so far are all bounds, so that the basis is of axes. */
  private boolean areAxes(List<UnitRow> rows) {
    return Stream.concat(rows.stream(), equalities.stream())
        .allMatch(row -> row.indices().length == 1);
  }

  private double[][] axesBeside(List<UnitRow> bounds) {
    return Stream.of(basis)
        .filter(axis -> bounds.stream().allMatch(bound -> axis[bound.indices()[0]] == 0))
        .map(double[]::clone)
        .toArray(double[][]::new);
  }

  private Generators<double[]> ofBounds(List<UnitRow> bounds) {
    boolean[] noRise = new boolean[dimension];
    boolean[] noFall = new boolean[dimension];
    for (UnitRow fixed : equalities) {
      noRise[fixed.indices()[0]] = true;
      noFall[fixed.indices()[0]] = true;
    }
    for (UnitRow bound : bounds) {
      (bound.values()[0] > 0 ? noFall : noRise)[bound.indices()[0]] = true;
    }
    List<double[]> rays = new ArrayList<>();
    for (UnitRow bound : bounds) {
      int j = bound.indices()[0];
      if (noRise[j] != noFall[j]) {
        rays.add(Vectors.times(Math.signum(bound.values()[0]), Vectors.unit(dimension, j)));
        // A repeated bound gives no second ray.
        noRise[j] = true;
        noFall[j] = true;
      }
    }
    return new Generators<>(List.of(axesBeside(bounds)), rays, rays.size() == bounds.size());
  }

  private Generators<double[]> ofGeneralRows(
      List<UnitRow> rows, Enumeration method, Budget budget) {
    PivotedQr qr = factor(rows);
    int[] independent = qr.independent();
    List<double[]> duals = IntStream.range(0, qr.rank()).mapToObj(k -> unitDual(qr, k)).toList();
    double[][] rays = new double[qr.rank()][];
    if (qr.rank() == rows.size()) {
      for (int k = 0; k < independent.length; k++) {
        rays[independent[k]] = duals.get(k);
      }
    } else {
      Start<double[]> start = new Start<>(independent, duals, qr.dependent());
      rays =
          method
              .rays(new FloatConeKernel(qr.coordinates()), start, budget)
              .toArray(double[][]::new);
      budget.check(0, (long) rays.length * Double.BYTES * (dimension + qr.rank()));
    }
    return new Generators<>(
        List.of(lift(qr.complement())),
        List.of(combine(rays, lift(qr.range()))),
        qr.rank() == rows.size());
  }

  /** Factors the rows' projections; a pivot that is neither clearly zero nor not is a doubt. */
  private PivotedQr factor(List<UnitRow> rows) {
    // The threshold is below ZERO, so that the tolerances alone decide the rank.
    return new PivotedQr(
        project(rows), Tolerances.ZERO / 10, pivot -> Tolerances.sign(pivot, "a pivot") != 0);
  }

  private static double[] unitDual(PivotedQr qr, int k) {
    double[] dual = qr.dual(k);
    double length = Vectors.norm(dual);
    if (!(length * Tolerances.CLEAR < 1)) {
      throw new DoubtException("the normals are almost dependent");
    }
    return Vectors.times(1 / length, dual);
  }

  /** Each row's projection onto the subspace, in its basis. */
  private double[][] project(List<UnitRow> rows) {
    double[][] projected = new double[rows.size()][basis.length];
    for (int j = 0; j < basis.length; j++) {
      for (int i = 0; i < projected.length; i++) {
        projected[i][j] = rows.get(i).dot(basis[j]);
      }
    }
    return projected;
  }

  private double[][] lift(double[][] coordinates) {
    return equalities.isEmpty() ? coordinates : combine(coordinates, basis);
  }

  private double[][] combine(double[][] weights, double[][] vectors) {
    double[][] sums = new double[weights.length][dimension];
    for (int i = 0; i < weights.length; i++) {
      for (int j = 0; j < vectors.length; j++) {
        Vectors.addTo(sums[i], weights[i][j], vectors[j]);
      }
    }
    return sums;
  }

  /** Pivoted QR can underestimate a rank, and errors grow along an enumeration. */
  private void checkResiduals(Generators<double[]> generators, List<UnitRow> rows, Budget budget) {
    for (double[] line : generators.lines()) {
      checkRows(line, equalities, true);
      checkRows(line, rows, true);
    }
    for (double[] ray : generators.rays()) {
      budget.checkTime();
      checkRows(ray, equalities, true);
      checkRows(ray, rows, false);
    }
  }

  private static void checkRows(double[] generator, List<UnitRow> rows, boolean tight) {
    for (UnitRow row : rows) {
      double value = row.dot(generator);
      if (!((tight ? Math.abs(value) : -value) <= Tolerances.RESIDUAL)) {
        throw new DoubtException("a generator violates a row");
      }
    }
  }
}
