package edgewise.checker.internal.bound;

import edgewise.checker.internal.exact.Limits;
import edgewise.checker.internal.interval.Box;
import edgewise.checker.internal.interval.Enclosure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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

  /**
   * A bound on the length of every step; it is infinite if none is found. Each variable with two
   * bounds has its width, those with one share a bound on their sum, and each free one needs two.
   */
  public double reach() {
    double[] widths = new double[variables];
    double[] inward = new double[variables];
    Enclosure offset = Enclosure.ZERO;
    List<Box> directions = new ArrayList<>();
    for (int j = 0; j < variables; j++) {
      double down = room(j, 1);
      double up = room(j, -1);
      if (Double.isFinite(down) && Double.isFinite(up)) {
        widths[j] = Math.max(down, up);
      } else if (Double.isFinite(down) || Double.isFinite(up)) {
        // A coordinate t that is at least -w has |t| <= t + 2w.
        inward[j] = Double.isFinite(down) ? 1 : -1;
        offset = offset.plus(Enclosure.of(Math.min(down, up)).times(2));
      } else {
        directions.add(axis(j));
      }
    }
    return reach(Box.of(inward), directions, offset.plus(Box.of(widths).norm()));
  }

  /** Solves |s| &le; known + sum &middot; s + the sizes of s along some axes. */
  private double reach(Box sum, List<Box> axes, Enclosure known) {
    double farthest = walls.stream().mapToDouble(FeasibleSteps::distance).max().orElse(0);
    double far = farthest > 0 ? FAR * farthest : 1;
    Limits.Budget budget = new Limits.Budget();
    Majorant shared = majorant(sum, far);
    Enclosure share = Enclosure.of(shared.residual);
    Enclosure squares = Enclosure.ZERO;
    for (int k = 0; k < axes.size() && share.high() < 1; k++) {
      budget.spend(2L * variables * variables * (walls.size() + variables));
      Majorant up = majorant(axes.get(k), far);
      Majorant down = majorant(axes.get(k).times(-1), far);
      share = share.plus(Enclosure.of(Math.max(up.residual, down.residual)));
      squares = squares.plus(Enclosure.of(Math.max(up.offset, down.offset)).squared());
    }
    Enclosure offset = known.plus(Enclosure.of(shared.offset)).plus(squares.sqrt());
    return share.high() < 1
        ? offset.over(Enclosure.ONE.minus(share)).high()
        : Double.POSITIVE_INFINITY;
  }

  /** The least slack of a side whose normal is an axis or its negation. */
  private double room(int j, int sign) {
    return walls.stream()
        .filter(wall -> wall.normal.get(j).equals(Enclosure.of(sign)))
        .filter(
            wall ->
                IntStream.range(0, variables)
                    .allMatch(k -> k == j || wall.normal.get(k).equals(Enclosure.ZERO)))
        .mapToDouble(Wall::slack)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static double distance(Wall wall) {
    double length = Span.norm(wall.normal.middle());
    return length > 0 ? wall.slack / length : 0;
  }

  private Box axis(int j) {
    return Box.of(variables, k -> Enclosure.of(k == j ? 1 : 0));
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
