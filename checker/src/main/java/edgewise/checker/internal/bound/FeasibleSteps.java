package edgewise.checker.internal.bound;

import edgewise.checker.internal.interval.Box;
import edgewise.checker.internal.interval.Enclosure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The steps s from a point that stay in a region: normal &middot; s + slack &ge; 0 on each side.
 */
public final class FeasibleSteps {
  // One round comes within a factor of the square root of 2, and each further one comes nearer.
  private static final int ROUNDS = 5;

  // Neither term of the bound gets more than this many times the other's weight.
  private static final double LOPSIDED = 1e6;

  // A region that reaches this many times farther than its farthest side counts as unbounded.
  private static final double FAR = 1e6;

  private final int variables;
  private final List<Wall> walls;

  /** A side's inward normal, and a bound on its slack that is not negative. */
  public record Wall(Box normal, double slack) {}

  /** For every step, v &middot; s &le; residual |s| + offset. */
  private record Majorant(double residual, double offset) {
    double at(double radius) {
      return Enclosure.of(residual).times(radius).plus(Enclosure.of(offset)).high();
    }
  }

  /** Leaves out the sides that are beyond doubles, which only weakens the bounds. */
  public FeasibleSteps(int variables, List<Wall> walls) {
    this.variables = variables;
    this.walls =
        walls.stream().filter(w -> w.normal.isKnown() && Double.isFinite(w.slack)).toList();
  }

  /** A bound on v &middot; s for every v of a box, and every step no longer than a radius. */
  public double most(Box v, double radius) {
    return radius == 0 ? 0 : majorant(v, radius).at(radius);
  }

  /** A bound on the length of every step; it is infinite if none is found. */
  public double reach() {
    double far = FAR * walls.stream().mapToDouble(FeasibleSteps::distance).max().orElse(0);
    double[] residuals = new double[variables];
    double[] offsets = new double[variables];
    for (int j = 0; j < variables; j++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        Majorant along = alongAxis(j, sign, far > 0 ? far : 1);
        if (!(along.residual < 1.0 / (2 * variables))) {
          return Double.POSITIVE_INFINITY;
        }
        residuals[j] = Math.max(residuals[j], along.residual);
        offsets[j] = Math.max(offsets[j], along.offset);
      }
    }
    return Box.of(offsets).norm().over(Enclosure.ONE.minus(Box.of(residuals).norm())).high();
  }

  private static double distance(Wall wall) {
    double length = Span.norm(wall.normal.middle());
    return length > 0 ? wall.slack / length : 0;
  }

  private Majorant alongAxis(int j, int sign, double radius) {
    return majorant(Box.of(variables, k -> Enclosure.of(k == j ? sign : 0)), radius);
  }

  /**
   * Any weights y &ge; 0 give v &middot; s &le; |v + A'y| |s| + y &middot; slack. The sum of those
   * two terms is made small by least squares, with each weighted anew in each round. The last round
   * leaves out the smaller term, which the others approach only slowly.
   */
  private Majorant majorant(Box v, double radius) {
    Majorant best = new Majorant(v.norm().high(), 0);
    double[] target = Arrays.copyOf(v.times(-1).middle(), variables + 1);
    double balance = 1;
    for (int round = 0; round < ROUNDS; round++) {
      Majorant found = check(v, NearestCombination.weights(columns(balance / radius), target));
      best = found.at(radius) < best.at(radius) ? found : best;
      if (found.offset == 0 || !Double.isFinite(found.at(radius))) {
        break;
      }
      double ratio = found.residual * radius / found.offset;
      double wanted = round < ROUNDS - 2 ? Math.sqrt(ratio) : ratio > 1 ? LOPSIDED : 0;
      balance = Math.max(1 / LOPSIDED, Math.min(LOPSIDED, wanted));
    }
    return best;
  }

  private List<double[]> columns(double slackWeight) {
    List<double[]> columns = new ArrayList<>();
    for (Wall wall : walls) {
      double[] column = Arrays.copyOf(wall.normal.middle(), variables + 1);
      column[variables] = wall.slack * slackWeight;
      columns.add(column);
    }
    return columns;
  }

  private Majorant check(Box v, double[] weights) {
    Box residual = v;
    Enclosure offset = Enclosure.ZERO;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0) {
        residual = residual.plus(weights[i], walls.get(i).normal);
        offset = offset.plus(Enclosure.of(walls.get(i).slack).times(weights[i]));
      }
    }
    return new Majorant(residual.norm().high(), offset.high());
  }
}
