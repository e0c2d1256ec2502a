package edgewise.internal.stochastic;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.step.TrustRegion;
import edgewise.internal.floating.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Minimizes a surface in the unit ball, within faces and within limits on other surfaces. The
 * limits and then the ball go into an augmented Lagrangian, which Newton's method minimizes within
 * the faces. Where the limits cannot be met, the step comes as near to them as it can.
 */
final class SurfaceProgram {
  private static final int ROUNDS = 20;
  private static final int NEWTON_STEPS = 30;
  // The penalty, for surfaces of size 1. It ends low enough for the multipliers to stay moderate
  // when the limits are out of reach.
  private static final double FIRST_PENALTY = 10;
  private static final double LAST_PENALTY = 1e3;
  // The ball must hold against any such multipliers.
  private static final double BALL_WEIGHT = 10;
  private static final double SOLVED = 1e-10;

  private final Halfspaces faces;
  private final List<Limit> limits;

  /** The constraint min &le; surface &le; max. */
  record Limit(Surface surface, double min, double max) {
    /** By how much a value is above the limits; negative below them. */
    double excess(double value) {
      return value - Math.max(min, Math.min(max, value));
    }

    /** The same for a surface of some size, that is 0 at the centre and no further than 2 off. */
    Limit withSize(double size) {
      double factor = surface.size() > 0 ? size / surface.size() : 0;
      Surface scaled = Surface.bowl(surface.slope().length, 0).plus(factor, surface);
      return factor == 0
          ? new Limit(scaled, 0, 0)
          : new Limit(
              scaled.withConstant(0),
              Math.min(2, factor * (min - surface.constant())),
              Math.max(-2, factor * (max - surface.constant())));
    }
  }

  /**
   * A step.
   *
   * @param multipliers the weight of each limit's surface in the Lagrangian
   */
  record Step(double[] u, double[] multipliers) {}

  SurfaceProgram(Halfspaces faces, List<Limit> limits) {
    this.faces = faces;
    this.limits = limits;
  }

  Step minimize(Surface objective) {
    if (limits.isEmpty()) {
      return new Step(TrustRegion.minimize(objective, faces, 1, new Projector()), new double[0]);
    }
    int dimension = objective.slope().length;
    double unit = objective.size() > 0 ? objective.size() : 1;
    List<Limit> all = new ArrayList<>(limits.stream().map(limit -> limit.withSize(1)).toList());
    all.add(new Limit(Surface.bowl(dimension, 2 * BALL_WEIGHT), -1, BALL_WEIGHT));
    Lagrangian lagrangian =
        new Lagrangian(Surface.bowl(dimension, 0).plus(1 / unit, objective.withConstant(0)), all);
    double[] u = new double[dimension];
    for (int round = 0; round < ROUNDS; round++) {
      u = descend(lagrangian, u);
      if (lagrangian.update(u) < SOLVED) {
        break;
      }
    }
    double[] multipliers = new double[limits.size()];
    for (int j = 0; j < multipliers.length; j++) {
      double size = limits.get(j).surface().size();
      multipliers[j] = size > 0 ? lagrangian.multipliers[j] * unit / size : 0;
    }
    return new Step(Vectors.times(1 / Math.max(1, Vectors.norm(u)), u), multipliers);
  }

  private double[] descend(Lagrangian lagrangian, double[] from) {
    double[] u = from;
    double radius = 0.5;
    for (int k = 0; k < NEWTON_STEPS && radius > SOLVED; k++) {
      Surface local = lagrangian.around(u);
      double[] step =
          TrustRegion.minimize(local, faces.after(u).within(radius), radius, new Projector());
      double[] next = Vectors.plus(u, 1, step);
      boolean gains = lagrangian.around(next).constant() < local.constant();
      u = gains ? next : u;
      radius = Math.min(1, Vectors.norm(step) * (gains ? 3 : 0.25));
    }
    return u;
  }

  private static final class Lagrangian {
    private final Surface objective;
    private final List<Limit> limits;
    private final double[] multipliers;
    private double penalty = FIRST_PENALTY;

    Lagrangian(Surface objective, List<Limit> limits) {
      this.objective = objective;
      this.limits = limits;
      multipliers = new double[limits.size()];
    }

    /** Its Taylor expansion at a point. */
    Surface around(double[] u) {
      Surface sum = objective.around(u);
      for (int j = 0; j < multipliers.length; j++) {
        double excess = shiftedExcess(j, u);
        if (excess != 0) {
          Surface limit = limits.get(j).surface().around(u);
          double[][] outer = new double[u.length][];
          Arrays.setAll(outer, i -> Vectors.times(limit.slope()[i], limit.slope()));
          sum =
              sum.plus(penalty * excess, limit.withConstant(excess / 2))
                  .plus(penalty, new Surface(0, new double[u.length], outer));
        }
      }
      return sum;
    }

    /** Moves the multipliers, and returns the largest violation that moved them. */
    double update(double[] u) {
      double largest = 0;
      for (int j = 0; j < multipliers.length; j++) {
        double next = penalty * shiftedExcess(j, u);
        largest = Math.max(largest, Math.abs(next - multipliers[j]) / penalty);
        multipliers[j] = next;
      }
      penalty = Math.min(LAST_PENALTY, 3 * penalty);
      return largest;
    }

    private double shiftedExcess(int j, double[] u) {
      Limit limit = limits.get(j);
      return limit.excess(limit.surface().at(u) + multipliers[j] / penalty);
    }
  }
}
