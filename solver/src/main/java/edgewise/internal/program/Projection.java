package edgewise.internal.program;

import edgewise.internal.exact.activeset.Verdict;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Slacks;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.shared.activeset.Instance;
import edgewise.internal.shared.activeset.Termination;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds points of a region, or points that come closest to being in it. */
public final class Projection {
  /** How far a floating projection may miss a row, as a part of the row's terms. */
  private static final double ROUNDING = 1e-12;

  private Projection() {}

  /**
   * The point of the region nearest to a given one; empty if the region is. In floating point it is
   * within the variables' bounds exactly, and satisfies the rows to rounding error.
   */
  public static Optional<Rational[]> nearest(
      LinearSystem system, Rational[] point, Arithmetic arithmetic) {
    Relaxation relaxation = new Relaxation(system);
    Optional<Rational[]> nearest;
    do {
      nearest = nearestAtOnce(relaxation.system(), point, arithmetic);
    } while (nearest.isPresent() && includeViolated(relaxation, system, nearest.get()));
    return nearest;
  }

  private static boolean includeViolated(Relaxation relaxation, LinearSystem system, Rational[] x) {
    Slacks slacks = Slacks.at(system, x);
    return relaxation.includeFailing(
        Arrays.stream(x).mapToDouble(Rational::doubleValue).toArray(),
        side -> slacks.signum(side) >= 0);
  }

  private static Optional<Rational[]> nearestAtOnce(
      LinearSystem system, Rational[] point, Arithmetic arithmetic) {
    if (system.contains(point)) {
      return Optional.of(point.clone());
    }
    // The unknown is the move, so that a point far from the origin loses no digits.
    List<SparseRow> identity = IntStream.range(0, point.length).mapToObj(SparseRow::unit).toList();
    WarmProgram program =
        new WarmProgram(new Instance(seenFrom(point, system), SparseRow.of(), identity, false));
    if (arithmetic == Arithmetic.FLOAT && program.estimate() == Termination.OPTIMAL) {
      Optional<Rational[]> rounded = rounded(system, point, program.point());
      if (rounded.isPresent()) {
        return rounded;
      }
    }
    Optional<Rational[]> move = point(program.prove());
    move.ifPresent(x -> Arrays.setAll(x, j -> x[j].add(point[j])));
    return move;
  }

  /**
   * A point within the variables' bounds with the least sum of violations of the rows; empty if a
   * variable's or a row's own bounds contradict each other.
   */
  public static Optional<Rational[]> leastViolating(LinearSystem system) {
    return point(new WarmProgram(new Instance(system, SparseRow.of(), List.of(), true)).prove());
  }

  private static Optional<Rational[]> point(Verdict verdict) {
    return verdict instanceof Verdict.Optimal optimal
        ? Optional.of(optimal.point().toArray())
        : Optional.empty();
  }

  private static LinearSystem seenFrom(Rational[] point, LinearSystem system) {
    List<Interval> bounds = new ArrayList<>();
    for (int k = 0; k < system.constraints(); k++) {
      Interval given = system.bounds().get(k);
      Rational value = system.normal(k).dot(point);
      bounds.add(
          new Interval(
              given.min() == null ? null : given.min().subtract(value),
              given.max() == null ? null : given.max().subtract(value)));
    }
    return system.withBounds(bounds);
  }

  private static Optional<Rational[]> rounded(
      LinearSystem system, Rational[] point, double[] move) {
    Rational[] nearest = new Rational[point.length];
    double[] x = new double[point.length];
    double distance = 0;
    for (int j = 0; j < x.length; j++) {
      double value = point[j].doubleValue() + move[j];
      if (!Double.isFinite(value)) {
        return Optional.empty();
      }
      nearest[j] = move[j] == 0 ? point[j] : Rational.ofDecimal(value);
      nearest[j] = snapped(nearest[j], system.bounds().get(j), Math.abs(move[j]));
      x[j] = nearest[j].doubleValue();
      distance = Math.max(distance, Math.abs(move[j]));
    }
    return Residuals.rowsHold(system, x, ROUNDING, Math.min(distance, 1))
        ? Optional.of(nearest)
        : Optional.empty();
  }

  /** A value that is past a bound, or short of it by the rounding of a move, is put on it. */
  private static Rational snapped(Rational value, Interval bounds, double move) {
    double error = 2 * Math.max(Math.ulp(move), Math.ulp(value.doubleValue()));
    if (bounds.min() != null && value.doubleValue() <= bounds.doubleMin() + error) {
      return bounds.min();
    }
    return bounds.max() != null && value.doubleValue() >= bounds.doubleMax() - error
        ? bounds.max()
        : value;
  }
}
