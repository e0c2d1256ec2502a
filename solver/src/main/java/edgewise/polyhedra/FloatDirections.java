package edgewise.polyhedra;

import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.floating.cone.Tolerances;
import edgewise.internal.floating.cone.UnitRow;
import edgewise.number.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** Reads the floating core's unit vectors: all but points get a largest entry of 1. */
final class FloatDirections implements Homogenization.Directions<double[]> {
  /** The last two digits of a double are the enumeration's rounding error. */
  private static final MathContext DIGITS = new MathContext(14);

  /** An entry of a unit vector below those digits is zero. */
  private static final double NOISE = 1e-14;

  @Override
  public boolean hasHeight(double[] direction) {
    return Tolerances.sign(direction[0], "a generator's height") > 0;
  }

  @Override
  public Predicate<double[]> tightOnAny(List<SparseRow> rows) {
    List<UnitRow> units = UnitRow.of(rows);
    return direction ->
        units.stream().anyMatch(row -> Tolerances.sign(row.dot(direction), "a slack") == 0);
  }

  @Override
  public int compare(double[] first, double[] second) {
    return Arrays.compare(first, second);
  }

  @Override
  public SparseRow row(double[] direction, boolean asPoint) {
    double largest = 0;
    for (double entry : direction) {
      largest = Math.max(largest, Math.abs(entry));
    }
    double divisor = asPoint ? direction[0] : largest;
    Rational[] row = new Rational[direction.length];
    for (int j = 0; j < row.length; j++) {
      // Noise in the first entry would turn a ray into a point.
      boolean zero = Math.abs(direction[j]) <= (j == 0 ? Tolerances.RESIDUAL : NOISE);
      row[j] = zero ? Rational.ZERO : Rational.of(new BigDecimal(direction[j] / divisor, DIGITS));
    }
    return SparseRow.of(row);
  }
}
