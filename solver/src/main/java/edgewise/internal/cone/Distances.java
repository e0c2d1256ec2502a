package edgewise.internal.cone;

import edgewise.internal.exact.linear.Elimination;
import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.floating.vector.GramSchmidt;
import edgewise.internal.floating.vector.Vectors;
import edgewise.number.Rational;
import java.util.List;

/** How far a point is from the faces of a region, for moves that keep its equalities. */
public final class Distances {
  private final int dimension;
  private final Elimination equalities;

  /** An orthonormal basis of the equalities' normals. */
  private final List<double[]> blocked;

  public Distances(int dimension, List<SparseRow> equalities) {
    this.dimension = dimension;
    this.equalities = Elimination.of(dimension, equalities);
    blocked = UnitGenerators.orthonormal(this.equalities.echelon(), dimension);
  }

  /** Infinite if no move changes the slack; otherwise zero exactly if there is no slack. */
  public double to(SparseRow normal, Rational slack) {
    IntegerVector direction = IntegerVector.of(normal);
    if (equalities.reduce(direction).size() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    if (slack.signum() <= 0) {
      return 0;
    }
    // The largest entry gives the normal's length without overflow.
    int largest = 0;
    for (int k = 1; k < normal.size(); k++) {
      largest = normal.value(k).abs().compareTo(normal.value(largest).abs()) > 0 ? k : largest;
    }
    double[] unit = direction.toUnit(dimension);
    double direct = slack.divide(normal.value(largest)).doubleValue() * unit[normal.index(largest)];
    double rate = Vectors.norm(GramSchmidt.remainder(unit, blocked));
    return Math.max(direct / rate, Double.MIN_VALUE);
  }
}
