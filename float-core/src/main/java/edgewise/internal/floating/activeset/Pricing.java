package edgewise.internal.floating.activeset;

import edgewise.internal.shared.activeset.Edge;
import edgewise.internal.shared.activeset.EdgeWeights;
import edgewise.internal.shared.activeset.Place;
import edgewise.internal.shared.activeset.WorkingSet;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The gradient and the multipliers in doubles, and the choice of the steepest edge. */
final class Pricing {
  /** The least slope in phase 1, where every violation has the slope 1. */
  private static final double PHASE_ONE_TOLERANCE = 1e-10;

  /** A slope that cancels to this part of its terms is zero. */
  private static final double CANCELLATION = 1e-14;

  private static final double LOOSENING = 10;
  private static final double GREATEST_LOOSENESS = 1e5;

  /** The multipliers and reduced gradients: the slope of the objective along each edge. */
  final double[] slopes;

  /** The objective's derivative by each constraint's value, the penalties included. */
  private final double[] gradient;

  private final ScaledRegion region;
  private final WorkingSet set;
  private final FloatBasis basis;
  private final EdgeWeights weights;
  private final double[] measured;

  /** Edges that led to a tiny pivot, which are taken only when there is no other. */
  private final BitSet shunned = new BitSet();

  private int objectiveExponent;
  private double tolerance;
  private double looseness = 1;
  private boolean current;
  private long violationChanges;

  Pricing(ScaledRegion region, WorkingSet set, FloatBasis basis) {
    this.region = region;
    this.set = set;
    this.basis = basis;
    weights = new EdgeWeights(set);
    slopes = new double[set.size()];
    gradient = new double[set.size()];
    measured = new double[set.size()];
  }

  double tolerance() {
    return looseness * tolerance;
  }

  void resetTolerance() {
    looseness = 1;
  }

  /** Tolerates larger slopes, if they are still small enough to be rounding error. */
  boolean loosen() {
    looseness *= LOOSENING;
    return looseness <= GREATEST_LOOSENESS;
  }

  void invalidate() {
    current = false;
  }

  void resetWeights() {
    weights.reset();
  }

  /** Computes the slopes, unless updates have kept them right. */
  void refresh(ScaledObjective objective, double[] x) {
    if (current && violationChanges == set.violationChanges()) {
      return;
    }
    objectiveExponent = objective.exponent();
    Arrays.fill(gradient, 0);
    tolerance = set.isPhaseOne() ? PHASE_ONE_TOLERANCE : objective.gradient(x, gradient);
    for (int k = 0; k < gradient.length; k++) {
      if (set.violation(k) != 0) {
        gradient[k] += set.violation(k) * penalty(k);
      }
    }
    System.arraycopy(gradient, 0, slopes, 0, slopes.length);
    basis.express(slopes);
    current = true;
    violationChanges = set.violationChanges();
  }

  /** The cost of violating a constraint by 1 in the present phase. */
  double penalty(int k) {
    if (!set.isPenalized(k)) {
      return 0;
    }
    return set.isSoft(k) ? Math.scalb(1.0, region.exponent(k) - objectiveExponent) : 1;
  }

  /** The steepest descending edge among the free constraints, or among the working set. */
  @Nullable Edge steepest(boolean free) {
    double least = tolerance();
    int best = -1;
    double bestSteepness = 0;
    for (int k = 0; k < slopes.length; k++) {
      if (Math.abs(slopes[k]) > least) {
        double descent = descent(k, free);
        if (descent > least) {
          double steepness = shunned.get(k) ? 0 : weights.steepness(k, descent);
          if (best < 0 || steepness > bestSteepness) {
            best = k;
            bestSteepness = steepness;
          }
        }
      }
    }
    return best < 0 ? null : new Edge(best, slopes[best] < 0 ? 1 : -1);
  }

  /** The slope along a direction, from the gradient rather than the multipliers. */
  double slope(SparseDirection direction) {
    return direction.dot(gradient);
  }

  /**
   * Checks an edge's multiplier against its direction, which is the more accurate of the two.
   * Returns the slope, penalty included, or 0 after correcting a multiplier that was mistaken.
   */
  double verifiedSlope(Edge edge, SparseDirection direction) {
    int k = edge.constraint();
    double penalty = set.isHeld(k) && set.violationAlong(k, edge.heading()) != 0 ? penalty(k) : 0;
    double slope = slope(direction) + penalty;
    if (slope < -Math.max(tolerance() / 2, CANCELLATION * direction.absoluteDot(gradient))) {
      slopes[k] = edge.heading() * (slope - penalty);
      return slope;
    }
    slopes[k] = -edge.heading() * penalty;
    return 0;
  }

  /** Puts an edge last in line; false if it is there already, and so must be the only one. */
  boolean shun(int k) {
    boolean first = !shunned.get(k);
    shunned.set(k);
    return first;
  }

  /** Updates the slopes and the weights; the basis is still the one from before the exchange. */
  void exchange(int leaving, int entering, SparseDirection edge, double[] row) {
    double weight = 0;
    for (int t = 0; t < edge.size(); t++) {
      int k = edge.constraint(t);
      if (weights.measures(k)) {
        measured[k] = edge.rates[k] * edge.rates[leaving];
        weight += measured[k] * measured[k];
      }
    }
    double[] duals = basis.duals(measured);
    weights.exchange(leaving, entering, weight, row, k -> basis.slope(k, measured, duals));
    for (int t = 0; t < edge.size(); t++) {
      measured[edge.constraint(t)] = 0;
    }
    double ratio = slopes[leaving] / row[leaving];
    for (int k = 0; k < slopes.length; k++) {
      slopes[k] -= ratio * row[k];
    }
    slopes[leaving] = 0;
    slopes[entering] = ratio;
    shunned.clear();
  }

  private double descent(int k, boolean free) {
    double magnitude = Math.abs(slopes[k]);
    if (free) {
      return set.place(k) == Place.FREE ? magnitude : 0;
    }
    int heading = slopes[k] < 0 ? 1 : -1;
    if (!set.canRelax(k, heading)) {
      return 0;
    }
    return set.violationAlong(k, heading) == 0 ? magnitude : magnitude - penalty(k);
  }
}
