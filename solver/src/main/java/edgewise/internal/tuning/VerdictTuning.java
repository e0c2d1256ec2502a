package edgewise.internal.tuning;

/**
 * The constants that decide what the values show, and what is tried when they do not show a local
 * optimum. V is the objective's variation: its typical change over a step of one scale.
 */
public final class VerdictTuning {
  /** V is taken from points at least this far away, since nearer ones may show only noise. */
  public static final double VARIATION_FROM = 0.02;

  /** And from points at most this far away, since the objective may be another beyond. */
  public static final double VARIATION_TO = 5;

  /** A further start takes V from its own values and this many before, ample for a quantile. */
  public static final int VALUES_FROM_OTHER_STARTS = 1000;

  /** A slope below this share of V is zero: at the default step a smooth minimum stays below it. */
  public static final double NEGLIGIBLE_SLOPE = 1e-5;

  /** At a longer step, slopes up to this many V for each unit of step are put down to curvature. */
  public static final double CURVATURE_ALLOWANCE = 100;

  /** A gain below this share of V is not worth another search. */
  public static final double NEGLIGIBLE_GAIN = 1e-10;

  /**
   * A rise of this many V for each unit of length is a jump to a penalty, and as bad as no value.
   */
  public static final double JUMP = 1e5;

  /** The last step is long enough for its changes to be this many times the noise. */
  public static final double SLOPE_CLARITY = 1e4;

  /** Above this share of V, noise can hide a real gain from a poll, and a wider stencil decides. */
  public static final double COARSE_NOISE = 1e-8;

  /** Noise below this share of V changes no result, and is neither measured nor reported. */
  public static final double NEGLIGIBLE_NOISE = 1e-12;

  /** The step for a value tolerance T is this share of sqrt(T / V), for a condition of 1e4. */
  public static final double VALUE_STEP_SHARE = 0.01;

  /** A prediction's error is suspect if curvature, as longer steps showed it, is this far off. */
  public static final double SUSPECT_ERROR = 30;

  /** After this many suspect errors in a row the noise is measured. */
  public static final int SUSPECT_TIMES = 3;

  /** After this many successes at the last step size, polls are crawling along something rough. */
  public static final int CRAWLING_POLLS = 6;

  /** A stencil's steps are this times the cube root of noise / V, which balances their errors. */
  public static final double STENCIL_WIDTH = 2.5;

  /**
   * A stencil measures cross terms in up to this many dimensions, at (d + 3) / 2 values for each.
   */
  public static final int FULL_STENCIL_DIMENSIONS = 24;

  /** Under noise, a point is optimal if no more than this many deviations are left to gain. */
  public static final double DEVIATIONS_LEFT = 10;

  /** Multipliers are given if the noise moves none by more than this share of the largest. */
  public static final double MULTIPLIER_ERROR = 0.025;

  /**
   * A guessed scale is corrected at the start if its step changes the value this much too little.
   */
  public static final double BLIND_SHARE = 1e-3;

  /** Or this much too much: the square of a hundred, as curvature dominates a long step. */
  public static final double OVERSIZED_SHARE = 1e4;

  /** A guessed scale grows once its variable has moved by this many of them. */
  public static final double OUTGROWN = 0x1p16;

  /** A logarithmic variable gets a new scale when it is this factor from its present one. */
  public static final double LOG_DRIFT = 64;

  /** Sizes within this factor of 1 say nothing about the unit of a variable. */
  public static final double ORDINARY_SIZE = 1e3;

  /** If nothing improves on the start, a search begins from the best of d and this many samples. */
  public static final int ESCAPE_SAMPLES = 8;

  /** The most searches and remedies from one start. Each must gain, so few runs need a fifth. */
  public static final int MOST_ROUNDS = 40;

  /** A face is active within the step tolerance, which noise raises to no more than this. */
  public static final double ACTIVE_RADIUS = 1e-6;

  /** After this many model steps, times d + 1, whose errors are those of a kink, it is one. */
  public static final int KINKED_STEPS = 2;

  /** A verdict on a point stands for a better one that gains no more than this share of V. */
  public static final double SETTLED_GAIN = 1e-6;

  /** Polls that confirm such a point grow by this factor if they keep succeeding. */
  public static final double CONFIRMATION_GROWTH = 64;

  /** They do so this often, which brings the default step to the square root of that gain. */
  public static final int LONGER_CONFIRMATIONS = 3;

  private VerdictTuning() {}
}
