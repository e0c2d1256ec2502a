package edgewise.internal.region;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.floating.vector.NullBasis;
import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Equalities in doubles: an orthonormal basis of their null space, and the way back to them. */
public final class Equalities {
  // A unit row this near the span of the others adds nothing that doubles can hold.
  private static final double DEPENDENT = 1e-13;

  // Relative to a row's terms. More would leave room to gain by drifting, one rounding at a time.
  private static final double DRIFT = 2 * Math.ulp(1.0);

  private final double[] scales;
  private final UpdatedQr span = new UpdatedQr();
  private final List<Equation> independent = new ArrayList<>();

  private record Equation(Row row, double value, double scaledLength) {}

  /** Takes each equality's value by the number of its constraint. */
  Equalities(LinearSystem system, Map<Integer, Rational> values, double[] scales) {
    this.scales = scales;
    values.forEach(
        (constraint, value) -> {
          Checkpoint.reach(Activity.PREPARING);
          Row row = new Row(system.normal(constraint));
          double[] scaled = row.scaled(scales);
          double length = Vectors.norm(scaled);
          if (length > 0
              && span.appendIfIndependent(Vectors.times(1 / length, scaled), DEPENDENT)) {
            independent.add(new Equation(row, value.doubleValue(), length));
          }
        });
  }

  /** The basis, in scaled variables. A variable that is in no equality keeps its own axis. */
  NullBasis nullSpace() {
    return new NullBasis(
        scales.length,
        independent.stream().map(equation -> equation.row().scaled(scales)).toList());
  }

  /** The least change of x that undoes its drift from the equalities; zero if there is none. */
  public double[] repair(double[] x) {
    double[] residuals = new double[independent.size()];
    boolean drifted = false;
    for (int i = 0; i < residuals.length; i++) {
      Equation equation = independent.get(i);
      double residual = equation.value() - equation.row().dot(x);
      if (Math.abs(residual) > DRIFT * equation.row().magnitude(x)) {
        residuals[i] = residual / equation.scaledLength();
        drifted = true;
      }
    }
    double[] change = new double[x.length];
    if (drifted) {
      change = span.move(change, span.coordinatesFor(residuals));
      for (int j = 0; j < change.length; j++) {
        change[j] *= scales[j];
      }
    }
    return change;
  }
}
