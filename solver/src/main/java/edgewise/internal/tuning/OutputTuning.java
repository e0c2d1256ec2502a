package edgewise.internal.tuning;

/**
 * The constants of the search with several outputs. Lengths are in units of each variable's own.
 * They were chosen on the constrained problems and the fits of docs/benchmarks.md.
 */
public final class OutputTuning {
  /** The first slopes come from steps of this share of the first radius. */
  public static final double FIRST_SLOPES = 0.03;

  /** A model rests on this many points for each dimension. */
  public static final int POINTS_PER_DIMENSION = 6;

  /** And on this many more. */
  public static final int EXTRA_POINTS = 10;

  /** But on no more than this many, or than two for each dimension and the extra ones. */
  public static final int MOST_POINTS = 120;

  /** Above this many operations for one set of slopes, a step takes fewer points and one pass. */
  public static final double LEAN_WORK = 1e6;

  /** The steps towards a better kernel, for each model. */
  public static final int CLIMBS = 2;

  /** The most quadratic programs in one minimization of a model. */
  public static final int PASSES = 10;

  /** A far point whose change is this many times what nearer ones suggest is left out. */
  public static final double WILD = 1e3;

  /** A step that gains less than this share of what was predicted is poor. */
  public static final double POOR_RATIO = 0.1;

  /** One that gains more than this share doubles the radius. */
  public static final double GOOD_RATIO = 0.7;

  /** One that is this near its prediction quadruples the radius. */
  public static final double NEARLY_EXACT = 0.1;

  /** A step waits for better slopes if their errors could be worth this many times its gain. */
  public static final double DOUBT = 10;

  /** The same after a poor step. */
  public static final double DOUBT_AFTER_POOR = 1;

  /** Points that improve the slopes lie this share of a step's length away. */
  public static final double GEOMETRY_SHARE = 0.3;

  /** After this many poor steps in a row, the model's own idea of its errors is not believed. */
  public static final int POOR_STEPS = 2;

  /** Every direction must then have a point within this many radii. */
  public static final double COVERED_RANGE = 10;

  /** Poor steps below this radius suggest noise, which is then measured. */
  public static final double NOISY_RADIUS = 1e-3;

  /** The radius within which the model must promise nothing before a point is called optimal. */
  public static final double VERDICT_RADIUS = 0.1;

  /** Steps keep this far inside a hard rule, so that the last poll has room. */
  public static final double HARD_MARGIN = 1e-7;

  /** Spare workers sample this far from a step's end, as a share of its length. */
  public static final double COMPANION_SHARE = 0.1;

  /** A wall rests on the points within this many radii. */
  public static final double WALL_RANGE = 10;

  /** Along a wall, the radius changes by no more than this factor for each step. */
  public static final double WALL_SHRINK = 0.7;

  /** A wall is followed down to this radius. */
  public static final double WALL_RADIUS = 1e-6;

  private OutputTuning() {}
}
