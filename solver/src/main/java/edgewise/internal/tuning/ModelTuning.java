package edgewise.internal.tuning;

/**
 * The constants of the quadratic model and its trust region. Those that are not Powell's were
 * chosen on the problems of docs/benchmarks.md.
 */
public final class ModelTuning {
  /** The model keeps Powell's two points for each dimension. */
  public static final int POINTS_PER_DIMENSION = 2;

  /** And this many more, which pay in few dimensions and cost nothing in many. */
  public static final int EXTRA_POINTS = 10;

  /** It keeps at least this many, which determine the whole quadratic in up to 8 dimensions. */
  public static final int FEW_POINTS = 45;

  /** The gradient's weight in the kernel: it explains what it can, before a Hessian does. */
  public static final double LINEAR_WEIGHT = 1e4;

  /**
   * The weight of curvature along the user's variables, for each dimension. Objectives are often
   * nearly separable in them.
   */
  public static final double DIAGONAL_WEIGHT = 10;

  /** How strongly a point's distance counts towards replacing it, as in NEWUOA. */
  public static final double DISTANCE_POWER = 6;

  /** The model's memory is harmful if a model without it has this share of the error. */
  public static final double OUTDONE = 0.2;

  /** The memory is dropped when that happens so often in a row, as in LINCOA. */
  public static final int OUTDONE_TIMES = 3;

  /** A model whose strongest curvature is within this factor of its median needs no metric. */
  public static final double ROUND_ENOUGH = 10;

  /** A step that gains no more than this share of what was predicted is poor, as in LINCOA. */
  public static final double POOR_RATIO = 0.1;

  /** One that gains more than this share doubles the radius, as in LINCOA. */
  public static final double GOOD_RATIO = 0.7;

  /** One that is this near its prediction quadruples the radius: the model is as good as exact. */
  public static final double NEARLY_EXACT = 0.05;

  /** The resolution falls by Powell's factor. */
  public static final double REFINEMENT = 0.1;

  /** It falls by up to this factor if the model's step is that short. */
  public static final double LONGEST_REFINEMENT = 1e-3;

  /** Lengths within this factor are the same scale, as in LINCOA. */
  public static final double SAME_SCALE = 1.5;

  /** A good step shows that the model needs no resolution finer than this share of it. */
  public static final double FINEST_NEEDED = 0.01;

  /** A poor step is the radius's fault if points within this many radii span all directions. */
  public static final double RANGE_AFTER_POOR = 4;

  /** A short step is believed if points within this many resolutions span all directions. */
  public static final double RANGE_AFTER_SHORT = 10;

  /** A point adds a direction to that span if this share of its step is new. */
  public static final double NEW_SHARE = 0.1;

  /** Points that improve the geometry lie this share of the radius away, as in LINCOA. */
  public static final double GEOMETRY_SHARE = 0.1;

  /** Spare workers sample this far from a step's end, as a share of its length. */
  public static final double COMPANION_DISTANCE = 0.3;

  /** A value this far beyond all others is a penalty that stands for a failure. */
  public static final double OUTLIER = 1e10;

  private ModelTuning() {}
}
