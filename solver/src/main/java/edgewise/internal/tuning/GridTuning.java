package edgewise.internal.tuning;

import java.util.List;

/** The constants of the search over integer and stepped variables. Lengths are in scales. */
public final class GridTuning {
  /** A variable's scale is at most this share of its range, and at least its step. */
  public static final double RANGE_SHARE = 0.1;

  /**
   * The nodes that branch and bound may spend on a first point, or on showing that there is none.
   */
  public static final int FIRST_POINT_NODES = 20_000;

  /** Once it has a point, it spends this many more on finding a nearer one. */
  public static final int NEARER_NODES = 200;

  /** A node is not worth opening for less than this share of the best value so far. */
  public static final double GAP = 0.01;

  /** The nodes of a model step, times the square of the dimension, which their cost grows with. */
  public static final int STEP_WORK = 600_000;

  /** A model step has at most this many nodes. */
  public static final int STEP_NODES = 1000;

  /** The comparisons that a Graver basis may cost: about a tenth of a second. */
  public static final long GRAVER_BUDGET = 10_000_000;

  /** A Graver basis is polled if it has at most this many feasible moves for each variable. */
  public static final int GRAVER_MOVES = 12;

  /** A poll ends with at least this many of the model's best untried points for each dimension. */
  public static final int PROMISING_POINTS = 2;

  /** Those are sought within radii that grow by this factor. */
  public static final double LADDER = 4;

  /** The radii reach this far, which is the whole range of a bounded variable. */
  public static final double FAR = 16;

  /** A region is tried in full if no more than this many points for each variable are left. */
  public static final int REMAINING_POINTS = 10;

  /** The radius below which the continuous variables are left to their own search. */
  public static final double CONTINUOUS_RADIUS = 0.1;

  /** Points with the same grid values count as one within this share of the radius. */
  public static final double SAME_POINT = 0.1;

  /** Points within this many radii show the model a direction. */
  public static final double COVER_RANGE = 4;

  /** They do if this share of the step to them is new. */
  public static final double NEW_SHARE = 0.2;

  /** A rival is given up if this many times the gain that the model expects cannot win. */
  public static final double OPTIMISM = 2;

  /** It is not given up while a round closes this share of its lag. */
  public static final double CATCHING_UP = 0.05;

  /** A descent has at most this many rounds for each dimension. */
  public static final int DESCENT_ROUNDS = 15;

  /** The sums of up to this many moves of the reduced basis are polled, as far as they are few. */
  public static final int LONGEST_SUM = 3;

  /** They are few if there are at most this many for each grid variable, and one more. */
  public static final int SUMS = 8;

  /** A rival's violation counts this many times its first-order cost, which far off is too low. */
  public static final double PENALTY = 10;

  /** The runner-up gets a full search if it lags by less than this share of a scale's curvature. */
  public static final double CLOSE_RACE = 0.1;

  /** This many other settings of the switches are tried and searched, for each switch. */
  public static final int RIVALS_PER_SWITCH = 2;

  /** The model chooses them among at most this many. */
  public static final int FLIPS = 100;

  /**
   * At least this many other settings of all grid variables are searched, or one for each of those.
   */
  public static final int RIVALS = 4;

  /** The model is fitted to this many times the points that determine a quadratic. */
  public static final double OVERSAMPLING = 1.5;

  /** And to this many more, which help in few dimensions. */
  public static final int EXTRA_POINTS = 30;

  /** The powers of the model's curvature among which the values choose the metric of the fit. */
  public static final List<Double> METRIC_POWERS = List.of(0.0, 0.5, 1.0);

  /** It is fitted to at most this many points, or two for each dimension: the cost is cubic. */
  public static final int MOST_POINTS = 500;

  /** The weight of the gradient in the kernel, beside 1 for the Hessian. */
  public static final double LINEAR_WEIGHT = 1e3;

  /** The further weight of curvature along the user's own variables. */
  public static final double DIAGONAL_WEIGHT = 3;

  /** The sizes of the third-order error, beside the curvature, among which the values choose. */
  public static final List<Double> ROUGHNESS = List.of(1e-7, 1e-4, 1e-2, 1e-1, 1.0);

  /**
   * With this many points they choose anew for every fit. With more, as much less often as it costs
   * more.
   */
  public static final int FEW_POINTS = 150;

  /**
   * A change this many times the centre's value and the small changes is a penalty, and is not
   * fitted.
   */
  public static final double OUTLIER = 1e8;

  /** A convex model's curvatures are at least this share of its slope over the radius. */
  public static final double LEAST_CURVATURE = 0.01;

  /** The times that a step is corrected for the curvature of nonlinear constraints. */
  public static final int CORRECTIONS = 3;

  private GridTuning() {}
}
