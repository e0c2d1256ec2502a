package edgewise.internal.tuning;

/**
 * The constants of the quadratic model and its trust region. Those that are not Powell's were
 * chosen with the benchmark {@code tuning.ModelScore}; docs/benchmarks.md says how.
 */
public final class ModelTuning {
  /** The model keeps up to this many points for each coefficient of a quadratic. */
  public static final double POINTS_PER_COEFFICIENT = 2;

  /** But no more than this many for each dimension: older ones are too far away to help. */
  public static final int POINTS_PER_DIMENSION = 12;

  /** And this many more, which pay in few dimensions and cost nothing in many. */
  public static final int EXTRA_POINTS = 10;

  /**
   * This many cost a few milliseconds for each value. Beyond, it keeps Powell's two a dimension.
   */
  public static final int AFFORDABLE_POINTS = 400;

  /** The kernel and the metric are learned anew after this many values for each dimension. */
  public static final double VALUES_PER_LESSON = 0.5;

  /** The gradient's variance in the kernel: it explains what it can, before a Hessian does. */
  public static final double LINEAR_VARIANCE = 1e4;

  /**
   * The first variance of curvature along the user's variables, for each dimension. Objectives are
   * often nearly separable in them, and the values soon overrule this if not.
   */
  public static final double AXIAL_VARIANCE = 10;

  /** The first variance of a term of higher degree falls by this factor with each degree. */
  public static final double DEGREE_VARIANCE = 0.01;

  /** A term's present variance weighs as much as this many values do. */
  public static final double PRIOR_FREEDOM = 0.3;

  /** The size of errors is estimated from at least this many more points than a plane needs. */
  public static final int FEWEST_SPARE = 3;

  /** A far point is dropped if its squared error is this many times that of the nearer ones. */
  public static final double SURPRISE = 50;

  /** The share of a lesson's curvature that is remembered, if the points can hold none of it. */
  public static final double MEMORY = 0.5;

  /** How strongly a point's distance counts towards replacing it, as in NEWUOA. */
  public static final double DISTANCE_POWER = 6;

  /** The model's memory is harmful if a model without it has this share of the error. */
  public static final double OUTDONE = 0.2;

  /** The memory is dropped when that happens so often in a row, as in LINCOA. */
  public static final int OUTDONE_TIMES = 3;

  /** An axis of the metric changes by this power of its curvature; a half would make it round. */
  public static final double METRIC_POWER = 0.4;

  /** Curvatures below this share of the median lengthen their axes little more. */
  public static final double WEAK_CURVATURE = 0.2;

  /** For the metric, a curvature is at least this many of its standard deviations. */
  public static final double CURVATURE_DOUBT = 1.5;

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

  /**
   * After a poor step, a missing point is spared if the model's error there is below this share.
   */
  public static final double SURE_AFTER_POOR = 0.05;

  /** The same after a short step, which an error must nearly match in size to refute. */
  public static final double SURE_AFTER_SHORT = 0.5;

  /** It is also spared if that error is below this many times the noise. */
  public static final double WITHIN_NOISE = 4;

  /** It never is if its slope still has this share of the variance that it had without points. */
  public static final double UNSEEN = 0.03;

  /** A point adds a direction to that span if this share of its step is new. */
  public static final double NEW_SHARE = 0.1;

  /** Points that improve the geometry lie this share of the radius away, as in LINCOA. */
  public static final double GEOMETRY_SHARE = 0.1;

  /** Spare workers sample this far from a step's end, as a share of its length. */
  public static final double COMPANION_DISTANCE = 0.3;

  /** A round has at least (d / this)^2 points, since a step's cost grows with the square of d. */
  public static final double SHARED_STEP_DIMENSION = 300;

  /** A value this far beyond all others is a penalty that stands for a failure. */
  public static final double OUTLIER = 1e10;

  private ModelTuning() {}
}
