package edgewise.internal.program;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Row generation for a system with far more rows than variables. A question is put to a few of the
 * rows; those that its answer violates are added, and it is put again. A round looks at each row
 * once, where a program over all rows would do so in every iteration.
 */
public final class Relaxation {
  /** With up to this many rows, and as many more for each variable, all are taken at once. */
  private static final int FEW_ROWS = 1000;

  private static final int FEW_ROWS_PER_VARIABLE = 10;

  /** A round adds this many rows for each variable, or a quarter more, so that rounds are few. */
  private static final int ADDED_PER_VARIABLE = 3;

  private final LinearSystem whole;
  private final BitSet isChosen = new BitSet();

  /** The constraints of the whole that the relaxed system has, in its order. */
  private final List<Integer> chosen = new ArrayList<>();

  /** Starts with the variables' bounds and the equalities. */
  public Relaxation(LinearSystem whole) {
    this.whole = whole;
    boolean few = whole.rows().size() <= FEW_ROWS + FEW_ROWS_PER_VARIABLE * whole.variables();
    for (int k = 0; k < whole.constraints(); k++) {
      if (few || k < whole.variables() || whole.bounds().get(k).isPoint()) {
        include(k);
      }
    }
  }

  /** The system of the rows so far. */
  public LinearSystem system() {
    return new LinearSystem(
        whole.variables(),
        chosen.stream().skip(whole.variables()).map(whole::normal).toList(),
        chosen.stream().map(whole.bounds()::get).toList());
  }

  /** The side of the whole system that a side of the relaxed one is. */
  public Side original(Side relaxed) {
    return new Side(chosen.get(relaxed.constraint()), relaxed.upper());
  }

  private void include(int constraint) {
    if (!isChosen.get(constraint)) {
      isChosen.set(constraint);
      chosen.add(constraint);
    }
  }

  /**
   * Adds the rows that are deepest among those that fail a test, and tells whether any failed.
   *
   * @param x the point from which depths are measured
   */
  public boolean includeFailing(double[] x, Predicate<Side> passes) {
    Checkpoint.reach(Activity.PROGRAM);
    record Failure(int constraint, double distance) {}
    List<Failure> failures = new ArrayList<>();
    for (int k = isChosen.nextClearBit(0);
        k < whole.constraints();
        k = isChosen.nextClearBit(k + 1)) {

      for (Side side : whole.sides(k)) {
        if (!passes.test(side)) {
          failures.add(new Failure(k, distance(side, x)));
        }
      }
    }
    failures.stream()
        .sorted(Comparator.comparingDouble(Failure::distance))
        .limit(Math.max(ADDED_PER_VARIABLE * (whole.variables() + 1), chosen.size() / 4))
        .forEach(failure -> include(failure.constraint()));
    return !failures.isEmpty();
  }

  /** A side's slack over its largest coefficient, in doubles; negative outside. */
  public double distance(Side side, double[] x) {
    SparseRow normal = whole.normal(side.constraint());
    double excess = normal.dot(x) - whole.bound(side).doubleValue();
    return (side.upper() ? -excess : excess) / Math.max(normal.largest(), Double.MIN_NORMAL);
  }
}
