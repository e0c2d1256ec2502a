package edgewise.internal.exact.analysis;

import edgewise.internal.exact.linear.Elimination;
import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.PivotRule;
import edgewise.internal.exact.linear.Quotients;
import edgewise.internal.exact.linear.Side;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The solutions of a system's equalities, which must have one. Some variables are free, and they
 * are the coordinates; the equalities give the others.
 */
public final class AffineHull {
  private final LinearSystem system;
  private final Elimination elimination;
  private final int[] free;

  public AffineHull(LinearSystem system) {
    List<IntegerVector> equations =
        IntStream.range(0, system.constraints())
            .filter(k -> system.bounds().get(k).isPoint())
            .mapToObj(k -> IntegerVector.of(Sides.homogeneous(system, new Side(k, false))))
            .toList();
    int n = system.variables();
    this.system = system;
    this.elimination = Elimination.of(n, equations, PivotRule.sparsest(n + 1, equations));
    this.free = elimination.freeColumns();
  }

  public int dimension() {
    return free.length;
  }

  /** The free variables, in order. */
  public int[] free() {
    return free.clone();
  }

  /** A positive multiple of a side's slack on the hull: a row for (x, 1) in the free variables. */
  public IntegerVector restrict(LinearSystem source, Side side) {
    return elimination.reduce(IntegerVector.of(Sides.homogeneous(source, side)));
  }

  /** The point of the hull that has some coordinates. */
  public Rational[] point(Rational[] coordinates) {
    int n = system.variables();
    Rational[] x = new Rational[n + 1];
    x[n] = Rational.ONE;
    for (int j = 0; j < free.length; j++) {
      x[free[j]] = coordinates[j];
    }
    for (IntegerVector equation : elimination.echelon()) {
      int pivot = pivot(equation);
      Rational rest = Rational.ZERO;
      for (int k = 0; k < equation.size(); k++) {
        if (equation.index(k) != pivot) {
          rest = rest.add(Rational.of(equation.value(k)).multiply(x[equation.index(k)]));
        }
      }
      x[pivot] = rest.divide(Rational.of(equation.get(pivot).negate()));
    }
    return Arrays.copyOf(x, n);
  }

  /** Entry [i][j] is how fast variable i changes with coordinate j, rounded. */
  public double[][] basis() {
    double[][] basis = new double[system.variables()][free.length];
    for (int j = 0; j < free.length; j++) {
      basis[free[j]][j] = 1;
    }
    for (IntegerVector equation : elimination.echelon()) {
      int pivot = pivot(equation);
      BigInteger divisor = equation.get(pivot).negate();
      for (int k = 0; k < equation.size(); k++) {
        int j = coordinate(equation.index(k));
        if (j >= 0) {
          basis[pivot][j] = Quotients.approximate(equation.value(k), divisor);
        }
      }
    }
    return basis;
  }

  /** A variable's position among the coordinates; negative if it is not free. */
  public int coordinate(int variable) {
    return Arrays.binarySearch(free, variable);
  }

  private int pivot(IntegerVector equation) {
    return Arrays.stream(equation.support())
        .filter(variable -> coordinate(variable) < 0)
        .findFirst()
        .orElseThrow();
  }
}
