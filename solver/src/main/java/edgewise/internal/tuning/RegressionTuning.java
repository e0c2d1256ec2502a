package edgewise.internal.tuning;

/** The constants of the search under random values. Sizes of values are in noise deviations. */
public final class RegressionTuning {

  /** Up to this dimension the model is a whole quadratic; beyond, its Hessian is diagonal. */
  public static final int FULL_DIMENSIONS = 30;

  /** A batch has at least this many points for each dimension. */
  public static final int POINTS_PER_DIMENSION = 2;

  /** And at least this share of the model's coefficients. */
  public static final double COEFFICIENT_SHARE = 0.4;

  /** Batches grow by this factor while only more values can show more. */
  public static final double BATCH_GROWTH = 1.3;

  /** A step's end gets this many repeats for each point of a batch, which measure the noise. */
  public static final double REPEAT_SHARE = 0.2;

  /** A value at this many radii has half the weight of one at the centre. */
  public static final double HALF_WEIGHT = 1.2;

  /** Values beyond this many radii are left out. */
  public static final double RANGE = 4;

  /** An axis grows until the model's curvature makes it rise this far. */
  public static final double WANTED_RISE = 10;

  /** No axis grows for want of a rise beyond this many first steps. */
  public static final double LONGEST_AXIS = 1e3;

  /** A step is short if it is less than this share of the radius. */
  public static final double SHORT_STEP = 0.7;

  /** The radius falls by no more than this factor at a time. */
  public static final double FASTEST_SHRINKING = 0.3;

  /** A difference of this many standard errors is real. */
  public static final double SIGNIFICANT = 3;

  /** One value among many is believed if it is this far below the centre's. */
  public static final double DISCOVERY = 5;

  /** Without a value tolerance, the search ends when it expects to gain no more than this. */
  public static final double LEFT_TO_GAIN = 0.04;

  /** That gain is the mean over this many models that fit the values about as well. */
  public static final int DRAWS = 8;

  /** This share of the budget is kept for the repeats that estimate the result's value. */
  public static final double CONFIRMING_SHARE = 0.08;

  /** They are no more than this many, for a standard error of a tenth of the noise. */
  public static final int MOST_CONFIRMING = 100;

  private RegressionTuning() {}
}
