package edgewise.internal.floating.activeset;

import edgewise.internal.exact.linear.Side;
import edgewise.internal.shared.activeset.Recursion;
import edgewise.internal.shared.activeset.Stop;
import edgewise.internal.shared.activeset.WorkingSet;
import java.util.Arrays;

/** The thick-pencil ratio test (equation 8), on true residuals and on pretended ones. */
final class RatioTest {
  /** A rate this far below the direction's largest cannot be told from zero. */
  private static final double LEAST_RATE = 1e-12;

  /** A pivot this far below the largest rate is avoided if the step can pass over it. */
  private static final double SMALL_PIVOT = 1e-5;

  /** The thickness of the ratio test for pretended residuals, which start near 1000. */
  private static final double PRETENDED_THICKNESS = 1e-3;

  private static final int NONE = -1;

  private final ScaledRegion region;
  private final WorkingSet set;
  private final Recursion recursion;
  private final Position position;
  private final SparseDirection direction;
  final double[] pretended;

  /**
   * The violated constraints that the direction would cure, packed with their steps for sorting.
   */
  private final long[] knots;

  private int blocker;
  private int blockerSide;
  private double step;

  /** The longest step that leaves every constraint violated by at most the pencil's thickness. */
  private double reach;

  RatioTest(
      ScaledRegion region,
      WorkingSet set,
      Recursion recursion,
      Position position,
      SparseDirection direction) {
    this.region = region;
    this.set = set;
    this.recursion = recursion;
    this.position = position;
    this.direction = direction;
    pretended = new double[set.size()];
    knots = new long[set.size()];
  }

  double step() {
    return step;
  }

  double reach() {
    return reach;
  }

  boolean isShortOfBounds() {
    return blocker == NONE;
  }

  /** Ends the step short of every bound. */
  Stop stopAt(double minimizer) {
    step = minimizer;
    blocker = NONE;
    return Stop.Open.MINIMUM;
  }

  /** The test at level 1. In phase 1 it passes knots for as long as the slope stays negative. */
  Stop atFirstLevel(double slope) {
    begin();
    double least = LEAST_RATE * direction.largest();
    boolean phaseOne = set.isPhaseOne();
    int knotCount = 0;
    for (int t = 0; t < direction.size(); t++) {
      int k = direction.constraint(t);
      double rate = Math.abs(direction.rates[k]);
      int heading = direction.heading(k);
      if (rate <= least && !set.isHeld(k)) {
        continue;
      }
      double residual = position.residual(k, heading);
      int side = set.boundAhead(k, heading);
      if (phaseOne && side == -heading && !set.isSoft(k)) {
        knots[knotCount++] =
            ((long) Float.floatToIntBits((float) (residual / rate)) << Integer.SIZE) + k;
        residual += region.max[k] - region.min[k];
        side = heading;
      }
      consider(k, side, residual, position.thickness());
    }
    passKnots(knotCount, slope);
    return stop();
  }

  /** The test at a higher level. */
  Stop atHigherLevel(double slope) {
    begin();
    double least = LEAST_RATE * direction.largest();
    for (int t = 0; t < direction.size(); t++) {
      int k = direction.constraint(t);
      int heading = direction.heading(k);
      if (recursion.blocks(k, heading) && Math.abs(direction.rates[k]) > least) {
        consider(k, set.boundAhead(k, heading), pretended[k], PRETENDED_THICKNESS);
      }
    }
    Stop stop = stop();
    if (blocker != NONE && pivotRatio() < SMALL_PIVOT) {
      // The pivot is too small to be safe. It is kept only if the test on the true residuals also
      // gives a zero step; otherwise the recursion leaves this level.
      int small = blocker;
      double pretendedStep = step;
      if (!(atFirstLevel(slope) instanceof Stop.Blocked block && block.degenerate())) {
        return Stop.Open.UNBOUNDED;
      }
      blocker = small;
      step = pretendedStep;
    }
    return stop;
  }

  /** The blocking constraint's rate as a part of the largest. */
  double pivotRatio() {
    return Math.abs(direction.rates[blocker]) / direction.largest();
  }

  void advancePretended(int relaxed) {
    for (int t = 0; t < direction.size(); t++) {
      int k = direction.constraint(t);
      if (recursion.includes(k) && !set.isRigid(k)) {
        double residual = pretended[k] - step * recursion.tightHeading(k) * direction.rates[k];
        pretended[k] = residual > PRETENDED_THICKNESS ? residual : 0;
      }
    }
    pretended[relaxed] = step > PRETENDED_THICKNESS ? step : 0;
  }

  private void begin() {
    blocker = NONE;
    reach = Double.POSITIVE_INFINITY;
    step = Double.POSITIVE_INFINITY;
  }

  private void consider(int k, int side, double residual, double thickness) {
    double rate = Math.abs(direction.rates[k]);
    double truncated = residual > thickness ? residual : 0;
    if (truncated + thickness < reach * rate) {
      blocker = k;
      blockerSide = side;
      reach = (truncated + thickness) / rate;
      step = truncated / rate;
    }
  }

  /** Stops at the best knot before the blocker, or at an earlier one with a far better pivot. */
  private void passKnots(int count, double slope) {
    Arrays.sort(knots, 0, count);
    int passed = 0;
    double remaining = slope;
    double largestRate = 0;
    while (passed < count && remaining < 0 && knotStep((int) knots[passed]) <= step) {
      double rate = Math.abs(direction.rates[(int) knots[passed++]]);
      remaining += rate;
      largestRate = Math.max(largestRate, rate);
    }
    boolean blockerIsSound = blocker != NONE && pivotRatio() >= SMALL_PIVOT;
    if (passed > 0 && (remaining >= LEAST_RATE * slope || !blockerIsSound)) {
      while (Math.abs(direction.rates[(int) knots[passed - 1]]) < largestRate / 10) {
        passed--;
      }
      blocker = (int) knots[passed - 1];
      blockerSide = -direction.heading(blocker);
      step = knotStep(blocker);
    }
  }

  private double knotStep(int k) {
    return position.residual(k, direction.heading(k)) / Math.abs(direction.rates[k]);
  }

  private Stop stop() {
    return blocker == NONE
        ? Stop.Open.UNBOUNDED
        : new Stop.Blocked(new Side(blocker, blockerSide > 0), step == 0);
  }
}
